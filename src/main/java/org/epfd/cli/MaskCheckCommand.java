package org.epfd.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.epfd.BadInputException;
import org.epfd.config.DesignFile;
import org.epfd.design.Design;
import org.epfd.design.Excess;
import org.epfd.design.MaskCheck;
import org.epfd.examination.Progress;
import org.epfd.filing.MaskKind;
import org.epfd.mask.EirpMask;
import org.epfd.mask.Mask;
import org.epfd.mask.OffAxisMask;
import org.epfd.mask.PfdMask;
import org.epfd.report.ExcessReport;
import org.epfd.xml.MaskHeader;
import org.epfd.xml.MaskXml;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description = "Says where, and by how much, a design exceeds a filed mask.",
        footer = "%nExample: epfd mask check examples/design/design.yaml masks/926500020-1-pfd_mask.xml")
final class MaskCheckCommand extends PrintingCommand {
    @Parameters(index = "0", paramLabel = "DESIGN.yaml", description = "The design.")
    private Path designFile = Path.of("");

    @Parameters(index = "1", paramLabel = "MASK.xml", description = "The filed mask or masks.")
    private Path maskFile = Path.of("");

    @Override
    public Integer call() {
        Design design = DesignFile.read(designFile);
        MaskXml xml = new MaskXml(maskFile.toString(), () -> Files.newInputStream(maskFile));
        List<MaskHeader> headers = xml.check().stream()
                .filter(header -> header.kind() != MaskKind.PARAMETERS)
                .toList();
        if (headers.isEmpty()) {
            throw new BadInputException(maskFile + ": holds operating parameters, and no mask");
        }
        Progress progress = epfd().progress();
        progress.begin("Checking", headers.size());
        Map<MaskHeader, List<Excess>> found = new LinkedHashMap<>();
        headers.forEach(header -> found.put(header, check(design, header, xml.mask(header), progress)));
        progress.end();
        ExcessReport report = new ExcessReport(found);
        print(report::json, report::print);
        return 0;
    }

    private List<Excess> check(Design design, MaskHeader header, Mask mask, Progress progress) {
        if (header.kind() == MaskKind.EARTH_STATION) {
            Design.EarthStation station = required(design.earthStation(), "earth_station", header);
            compare(design, station.heading(), header);
            return MaskCheck.of(station, (EirpMask) mask);
        }
        Design.Downlink downlink = required(design.downlink(), "downlink", header);
        compare(design, downlink.heading(), header);
        return mask instanceof PfdMask pfd
                ? MaskCheck.of(downlink, pfd, progress::advance)
                : MaskCheck.of(downlink, (OffAxisMask) mask, progress::advance);
    }

    private <T> T required(@Nullable T part, String key, MaskHeader header) {
        if (part == null) {
            throw new BadInputException(
                    designFile + ", key " + key + ": is missing, so there is nothing to set against "
                            + header.kind().label() + " " + header.id());
        }
        return part;
    }

    private void compare(Design design, Design.Heading heading, MaskHeader header) {
        if (header.notice() != design.notice() || !header.band().overlaps(heading.band())) {
            epfd().warn(List.of("Mask %d is of notice %d in %s, but the design of notice %d in %s."
                    .formatted(header.id(), header.notice(), header.band(), design.notice(), heading.band())));
        }
    }
}
