package org.epfd.srs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.epfd.BadInputException;
import org.epfd.filing.Configuration;
import org.epfd.orbit.Constellation;
import org.epfd.orbit.Plane;
import org.epfd.orbit.Satellite;
import org.jspecify.annotations.Nullable;

/** The planes and satellites of a notice, each configuration apart. */
final class Constellations {
    private Constellations() {}

    static List<Configuration> read(Notice notice, Consumer<String> warnings) {
        notice.only(Table.ORBIT);
        List<String> faults = new ArrayList<>(NoticeChecks.phases(notice));
        Map<Integer, List<Row>> phases = notice.by(Table.PHASE, "orb_id");
        Map<Row, List<Satellite>> planes = new LinkedHashMap<>();
        for (Row row : notice.rows(Table.ORBIT)) {
            try {
                Plane plane = new PlaneReader(row, warnings).read();
                planes.put(
                        row,
                        phases.getOrDefault(plane.id(), List.of()).stream()
                                .map(phase -> new Satellite(
                                        plane, phase.id("orb_sat_id"), phase.required("phase_ang", -720, 720)))
                                .toList());
            } catch (BadInputException e) {
                faults.add(e.getMessage());
            }
        }
        BadInputException.throwIfAny(new LinkedHashSet<>(faults));
        Set<Integer> sets = notice.by(Table.ORBIT, "orbit_set_id").keySet();
        boolean exclusive = notice.only(Table.NON_GEO).is("multi_config_type", "M");
        Integer number = notice.only(Table.NON_GEO).integer("config_no");
        if (exclusive && number != null && sets.size() <= 1) {
            return List.of(configuration(number, null, planes));
        }
        if (!exclusive || sets.isEmpty()) {
            if (exclusive) {
                warnings.accept(
                        "multi_config_type is M, but no plane has an orbit_set_id; all planes are examined together.");
            }
            return List.of(configuration(null, null, planes));
        }
        warnings.accept("The notice has alternative configurations " + sets + ", which are examined apart.");
        return sets.stream().map(set -> configuration(set, set, planes)).toList();
    }

    /** A plane that names no configuration flies in all of them. */
    private static Configuration configuration(
            @Nullable Integer id, @Nullable Integer set, Map<Row, List<Satellite>> planes) {
        List<Row> rows = planes.keySet().stream()
                .filter(row -> set == null || row.value("orbit_set_id") == null || row.is("orbit_set_id", set))
                .toList();
        Constellation constellation = new Constellation(rows.stream()
                .flatMap(row -> planes.getOrDefault(row, List.of()).stream())
                .toList());
        boolean repeating = constellation.repeating();
        for (Row row : rows) {
            if (repeating && !row.is("f_stn_keep", "Y") && !row.is("inclin_ang", 0.0)) {
                throw row.fault(
                        "f_stn_keep", "this plane's track does not repeat while others do; all must be alike (B5.1)");
            }
        }
        return new Configuration(
                id,
                constellation,
                rows.stream()
                        .mapToDouble(row -> new PlaneReader(row, warning -> {}).apogeeKm())
                        .max()
                        .orElseThrow());
    }
}
