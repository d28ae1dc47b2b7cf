package org.epfd.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.epfd.config.DesignFile;
import org.epfd.design.Design;
import org.epfd.design.EirpEnvelope;
import org.epfd.design.PfdEnvelope;
import org.epfd.examination.Progress;
import org.epfd.report.Json;
import org.epfd.text.OutputFile;
import org.epfd.xml.MaskWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "generate",
        description = "Writes the pfd and e.i.r.p. masks of a design, as XML that import reads.",
        footer = "%nExample: epfd mask generate examples/design/design.yaml --out masks")
final class MaskGenerateCommand extends PrintingCommand {
    @Parameters(paramLabel = "DESIGN.yaml", description = "The design.")
    private Path file = Path.of("");

    @Option(names = "--out", paramLabel = "DIR", description = "Where to write them (default: here).")
    private Path folder = Path.of(".");

    @Override
    public Integer call() {
        Design design = DesignFile.read(file);
        Progress progress = epfd().progress();
        Map<Path, Supplier<String>> masks = new LinkedHashMap<>();
        Design.Downlink downlink = design.downlink();
        if (downlink != null) {
            masks.put(
                    path(design, downlink.heading().maskId(), "pfd_mask"),
                    () -> MaskWriter.pfd(design, downlink, PfdEnvelope.of(downlink, progress::advance)));
            Optional.ofNullable(downlink.satelliteMaskId())
                    .ifPresent(id -> masks.put(
                            path(design, id, "eirp_mask_ss"),
                            () -> MaskWriter.satellite(design, id, downlink.heading(), EirpEnvelope.of(downlink))));
        }
        Optional.ofNullable(design.earthStation())
                .ifPresent(station -> masks.put(
                        path(design, station.heading().maskId(), "eirp_mask_es"),
                        () -> MaskWriter.earthStation(design, station, EirpEnvelope.of(station))));
        masks.keySet().forEach(path -> OutputFile.requireOwn(path, MaskWriter.MARK));
        progress.begin("Generating the masks", 1);
        masks.forEach((path, xml) -> OutputFile.write(path, xml.get()));
        progress.end();
        epfd().wrote(masks.keySet(), new Json().put("notice", design.notice()), json);
        return 0;
    }

    private Path path(Design design, int id, String kind) {
        return folder.resolve(design.notice() + "-" + id + "-" + kind + ".xml");
    }
}
