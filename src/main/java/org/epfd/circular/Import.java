package org.epfd.circular;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.epfd.database.Contents;
import org.epfd.database.Database;
import org.epfd.srs.Notice;
import org.epfd.srs.Row;
import org.epfd.srs.SrsStore;
import org.epfd.srs.Table;
import org.jdbi.v3.core.Handle;

/**
 * Stores a circular in one transaction.
 *
 * @param notices those stored, or given new masks
 * @param rejected the faults of each notice that was left as it was
 */
public record Import(
        List<Integer> notices, int masks, SortedMap<Integer, List<String>> rejected, List<String> warnings) {

    public static Import of(Circular circular, Database database) {
        return database.inTurn(handle -> {
            List<Integer> stored = new ArrayList<>();
            SortedMap<Integer, List<String>> rejected = new TreeMap<>();
            List<String> warnings = new ArrayList<>();
            int masks = 0;
            SrsStore.replacePatterns(handle, circular.patterns());
            for (int id : circular.notices()) {
                Circular.Arrival arrival = circular.arrival(id);
                if (!arrival.faults().isEmpty()) {
                    rejected.put(id, arrival.faults());
                    SrsStore.reject(handle, id, String.join("\n", arrival.faults()));
                } else {
                    store(handle, circular, arrival, warnings);
                    stored.add(id);
                    masks += arrival.rows().rows(Table.MASKS).size();
                }
            }
            return new Import(stored, masks, rejected, warnings);
        });
    }

    /** Masks that came earlier stay, unless the circular replaces them or the notice no longer declares them. */
    private static void store(Handle handle, Circular circular, Circular.Arrival arrival, List<String> warnings) {
        Notice notice = arrival.rows();
        Map<Integer, Row> masks = new TreeMap<>();
        Set<Integer> declared =
                new HashSet<>(notice.by(Table.MASK_INFO, "mask_id").keySet());
        declared.addAll(notice.by(Table.MASK_LNK3, "param_id").keySet());
        for (Row earlier : SrsStore.rows(handle, Table.MASKS, notice.id())) {
            if (arrival.masksOnly() || declared.contains(earlier.id("mask_id"))) {
                masks.put(earlier.id("mask_id"), earlier);
            }
        }
        for (Row mask : notice.rows(Table.MASKS)) {
            Contents.put(handle, circular.xml(mask.text("xml_hash")));
            masks.put(mask.id("mask_id"), mask);
        }
        if (!arrival.masksOnly()) {
            SrsStore.replace(handle, notice.with(Table.MASKS, masks.values()));
            return;
        }
        SrsStore.replace(handle, Table.MASKS, notice.id(), List.copyOf(masks.values()));
        if (SrsStore.rows(handle, Table.NOTICE, notice.id()).isEmpty()) {
            warnings.add("Masks for notice " + notice.id() + " are kept, but the notice itself has not been imported.");
        }
    }
}
