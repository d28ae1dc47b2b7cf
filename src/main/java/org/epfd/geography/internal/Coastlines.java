package org.epfd.geography.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;

/** The world's coasts, for the maps only. No result depends on them. */
public final class Coastlines {
    public static final String CREDIT = "Coastlines: Natural Earth, public domain.";

    private static final List<LineString> COASTS = read();

    private Coastlines() {}

    /** Without the detail that is finer than some degrees. None crosses the 180th meridian. */
    public static List<List<Position>> lines(double toleranceDeg) {
        return COASTS.stream()
                .map(coast -> Territory.simplified(coast, toleranceDeg))
                .filter(line -> line.stream().distinct().count() > 1)
                .toList();
    }

    private static List<LineString> read() {
        GeometryFactory factory = new GeometryFactory();
        try (InputStream in = Objects.requireNonNull(Coastlines.class.getResourceAsStream("/coastlines.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.US_ASCII)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> Stream.of(line.split(" ", -1))
                            .mapToInt(Integer::parseInt)
                            .toArray())
                    .map(tenths -> factory.createLineString(IntStream.range(0, tenths.length / 2)
                            .mapToObj(i -> new Coordinate(tenths[2 * i] / 10.0, tenths[2 * i + 1] / 10.0))
                            .toArray(Coordinate[]::new)))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
