package org.epfd.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.epfd.Product;
import org.epfd.examination.Task;
import org.epfd.filing.MinElevation;
import org.epfd.mask.Axis;
import org.epfd.mask.ByLatitude;
import org.epfd.mask.Curve;
import org.epfd.mask.Mask;
import org.epfd.mask.OffAxisMask;
import org.epfd.mask.PfdMask;
import org.epfd.mask.PointingMask;
import org.epfd.mask.Pointings;
import org.epfd.mask.Surface;
import org.epfd.orbit.Constellation;
import org.epfd.orbit.Plane;
import org.epfd.plan.MaskAssignment;
import org.epfd.results.Placement;
import org.jspecify.annotations.Nullable;

/**
 * The hash of all that one run depends on, by content: its orbits, masks, parameters, limit and antenna, its time plan, any
 * given geometry, the settings and the build. Records are taken whole, so that a component added to one cannot be missed.
 */
final class RunKeys {
    /** Of what is large or occurs often. */
    private final IdentityHashMap<Object, byte[]> known = new IdentityHashMap<>();

    private final ByteBuffer number = ByteBuffer.allocate(Long.BYTES);

    String of(Task task) {
        return HexFormat.of()
                .formatHex(digest(
                        Arrays.asList(
                                Product.version(),
                                task.request().settings().values(),
                                task.run(),
                                task.plan(),
                                task.givenPlacement().map(Placement::geometry).orElse(null)),
                        task.run().constellation().size()));
    }

    /** @param satellites how many the run has */
    private byte[] digest(List<?> parts, int satellites) {
        MessageDigest digest;
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
        add(digest, parts, satellites);
        return digest.digest();
    }

    /** A tag or a length goes before each value, so that none can run into the next. */
    private void add(MessageDigest digest, @Nullable Object value, int satellites) {
        if (value == null) {
            digest.update((byte) 'N');
        } else if (value instanceof Double real) {
            add(digest, 'D', Double.doubleToLongBits(real));
        } else if (value instanceof List<?> items) {
            add(digest, 'L', items.size());
            items.forEach(item -> add(digest, item, satellites));
        } else if (value instanceof String
                || value instanceof Number
                || value instanceof Boolean
                || value instanceof Enum<?>) {
            byte[] text = value.toString().getBytes(UTF_8);
            add(digest, 'T', text.length);
            digest.update(text);
        } else if (value instanceof Mask
                || value instanceof MaskAssignment<?>
                || value instanceof Constellation
                || value instanceof Plane) {
            byte[] own = known.get(value);
            if (own == null) {
                own = digest(List.of(value.getClass().getName(), parts(value, satellites)), satellites);
                known.put(value, own);
            }
            digest.update((byte) 'H');
            digest.update(own);
        } else {
            add(digest, value instanceof Map<?, ?> ? "map" : value.getClass().getName(), satellites);
            add(digest, parts(value, satellites), satellites);
        }
    }

    private void add(MessageDigest digest, char tag, long value) {
        digest.update((byte) tag);
        digest.update(number.putLong(0, value).array());
    }

    private static List<?> parts(Object value, int satellites) {
        if (value instanceof Record whole) {
            return components(whole);
        }
        if (value instanceof Map<?, ?> map) {
            // Planes are only looked up by number. The order of stations breaks ties.
            Map<?, ?> ordered = map.keySet().stream().allMatch(Integer.class::isInstance) ? new TreeMap<>(map) : map;
            return List.of(List.copyOf(ordered.keySet()), List.copyOf(ordered.values()));
        }
        if (value instanceof Constellation constellation) {
            return IntStream.range(0, constellation.size())
                    .mapToObj(constellation::satellite)
                    .toList();
        }
        if (value instanceof MaskAssignment<?> masks) {
            return IntStream.range(0, satellites)
                    .<Object>mapToObj(satellite -> masks.has(satellite) ? masks.of(satellite) : "none")
                    .toList();
        }
        if (value instanceof PfdMask mask) {
            return List.of(mask.id(), mask.bandwidthKhz(), mask.form(), mask.tables());
        }
        if (value instanceof OffAxisMask mask) {
            return List.of(mask.id(), mask.bandwidthKhz(), mask.tables());
        }
        if (value instanceof PointingMask mask) {
            return List.of(mask.id(), mask.bandwidthKhz(), mask.tables());
        }
        return tableParts(value);
    }

    private static List<?> tableParts(Object value) {
        if (value instanceof Axis axis) {
            return IntStream.range(0, axis.size()).mapToObj(axis::point).toList();
        }
        if (value instanceof Curve curve) {
            return List.of(
                    curve.axis(),
                    IntStream.range(0, curve.axis().size())
                            .mapToObj(curve::value)
                            .toList());
        }
        if (value instanceof Surface surface) {
            return List.of(
                    surface.axis(),
                    IntStream.range(0, surface.axis().size())
                            .mapToObj(surface::row)
                            .toList());
        }
        if (value instanceof ByLatitude<?> table) {
            return List.of(table.starts(), table.values());
        }
        if (value instanceof Pointings pointings) {
            return pointings.entries();
        }
        if (value instanceof MinElevation elevation) {
            return List.of(elevation.byAzimuth());
        }
        throw new IllegalStateException("a run's key does not know the content of " + value.getClass());
    }

    private static List<?> components(Record whole) {
        List<@Nullable Object> values = new ArrayList<>();
        for (RecordComponent component : whole.getClass().getRecordComponents()) {
            try {
                Method accessor = component.getAccessor();
                accessor.setAccessible(true);
                values.add(accessor.invoke(whole));
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }
        return values;
    }
}
