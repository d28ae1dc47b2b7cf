package org.epfd.report;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.epfd.Numbers;
import org.epfd.design.Excess;
import org.epfd.xml.MaskHeader;

/**
 * What {@code mask check} prints.
 *
 * @param found for each mask, the worst point of each belt of latitudes
 */
public record ExcessReport(Map<MaskHeader, List<Excess>> found) {
    public Json json() {
        List<Json> masks = found.entrySet().stream()
                .map(mask -> new Json()
                        .put("mask", mask.getKey().id())
                        .put("kind", mask.getKey().kind().label())
                        .put("ref_bw_khz", mask.getKey().bandwidthKhz())
                        .put("excess_db", worst(mask.getValue()).map(Excess::db).orElse(null))
                        .put(
                                "points",
                                mask.getValue().stream().map(ExcessReport::json).toList()))
                .toList();
        return new Json()
                .put("exceeded", found.values().stream().flatMap(List::stream).anyMatch(Excess::exceeds))
                .put("masks", masks);
    }

    private static Json json(Excess excess) {
        Json json = new Json().put("lat", excess.latDeg());
        excess.angles().forEach((name, deg) -> json.put(name + "_deg", deg));
        return json.put("design_db", excess.designDb())
                .put("mask_db", excess.maskDb())
                .put("excess_db", excess.db());
    }

    public void print(PrintWriter out) {
        found.forEach((header, points) -> {
            String mask = header.kind().label() + " " + header.id();
            out.println(worst(points)
                    .map(worst -> worst.exceeds()
                            ? "The design EXCEEDS " + mask + ", by up to " + Numbers.fixed(worst.db(), 3) + " dB."
                            : "The design keeps within " + mask + " at every point tested, by "
                                    + Numbers.fixed(-worst.db(), 3) + " dB or more.")
                    .orElse("The design radiates nothing that " + mask + " covers."));
            if (!points.isEmpty()) {
                out.println("The worst point of each 10 degrees of latitude; angles in degrees, levels in "
                        + Numbers.plain(header.bandwidthKhz()) + " kHz:");
                table(points).print(out, "  ");
            }
        });
    }

    private static TextTable table(List<Excess> points) {
        List<String> headings = new ArrayList<>(List.of("lat"));
        points.get(0).angles().keySet().forEach(name -> headings.add(name.replace('_', ' ')));
        headings.addAll(List.of("design dB", "mask dB", "excess dB"));
        TextTable table = new TextTable(headings.toArray(String[]::new));
        points.forEach(point -> table.row(Stream.of(
                        List.of(point.latDeg()),
                        point.angles().values(),
                        List.of(point.designDb(), point.maskDb(), point.db()))
                .flatMap(Collection::stream)
                .map(value -> Numbers.fixed(value, 2))
                .toArray()));
        return table;
    }

    private static Optional<Excess> worst(List<Excess> points) {
        return points.stream().max(Comparator.comparingDouble(Excess::db));
    }
}
