package org.epfd.circular;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.epfd.BadInputException;
import org.epfd.database.Contents;
import org.epfd.database.Database;
import org.epfd.srs.Notice;
import org.epfd.srs.Row;
import org.epfd.srs.SrsStore;
import org.epfd.srs.Table;
import org.epfd.srs.internal.NoticeParts;
import org.epfd.srs.internal.Rejections;
import org.jdbi.v3.core.Handle;

/**
 * Stores a circular in one transaction. A notice's form is that of the latest circular, whatever the order of arrival.
 *
 * @param notices those stored, or given new masks
 * @param rejected the faults of each notice that was left as it was
 * @param outdated those left as they were because a later form is stored
 */
public record Import(
        List<Integer> notices,
        int masks,
        SortedMap<Integer, List<String>> rejected,
        List<String> warnings,
        List<Integer> outdated) {
    public Import(List<Integer> notices, int masks, SortedMap<Integer, List<String>> rejected, List<String> warnings) {
        this(notices, masks, rejected, warnings, List.of());
    }

    public static Import of(Circular circular, Database database) {
        return of(circular, database, false);
    }

    /** @param replace drops whatever is stored of each sound notice, even if it is later */
    public static Import of(Circular circular, Database database, boolean replace) {
        return database.inTurn(handle -> {
            Import done = new Import(new ArrayList<>(), 0, new TreeMap<>(), new ArrayList<>(), new ArrayList<>());
            int masks = 0;
            for (int id : circular.notices()) {
                masks += done.store(handle, circular, id, replace);
            }
            storePatterns(handle, circular.patterns(), done.outdated.isEmpty());
            return new Import(
                    done.notices,
                    masks,
                    done.rejected,
                    Stream.concat(circular.warnings().stream(), done.warnings.stream())
                            .distinct()
                            .toList(),
                    done.outdated);
        });
    }

    /** Returns the number of masks stored. */
    private int store(Handle handle, Circular circular, int id, boolean replace) {
        Circular.Arrival arrival = circular.arrival(id);
        List<Notice> arriving =
                NoticeParts.split(arrival.rows(), hash -> circular.xml(hash).bytes());
        List<String> faults = new ArrayList<>(arrival.faults());
        Rejections rejections = new Rejections(handle);
        StoredForm form = replace && faults.isEmpty() && !arrival.masksOnly()
                ? new StoredForm(id, List.of(), List.of(), warnings::add)
                : new StoredForm(
                        id,
                        NoticeParts.split(stored(handle, id), hash -> Rejections.content(handle, hash)),
                        rejections.of(id),
                        warnings::add);
        List<Notice> taken = List.of();
        try {
            if (faults.isEmpty() && arrival.masksOnly()) {
                form.addMasks(arrival.rows().rows(Table.MASKS), circular.configurationOfMasks(id));
                taken = arriving;
            } else if (faults.isEmpty()) {
                taken = form.add(arriving);
            }
        } catch (BadInputException e) {
            faults.add(e.getMessage());
        }
        List<Row> masks =
                taken.stream().flatMap(file -> file.rows(Table.MASKS).stream()).toList();
        if (!faults.isEmpty()) {
            rejected.put(id, faults);
            arriving.forEach(file -> form.reject(file, String.join("\n", faults)));
        } else if (taken.isEmpty()) {
            outdated.add(id);
        } else {
            masks.forEach(mask -> Contents.put(handle, circular.xml(mask.text("xml_hash"))));
            SrsStore.replace(handle, NoticeParts.join(form.files(), rows -> Contents.put(handle, rows)));
            notices.add(id);
        }
        rejections.set(id, form.rejections());
        return masks.size();
    }

    private static Notice stored(Handle handle, int id) {
        boolean known = !SrsStore.rows(handle, Table.NOTICE, id).isEmpty();
        return new Notice(
                id,
                Arrays.stream(Table.values())
                        .filter(table -> known ? table != Table.ANT_TYPE : table == Table.MASKS)
                        .flatMap(table -> SrsStore.rows(handle, table, id).stream())
                        .toList());
    }

    /** The patterns of a circular that is seen to be old only fill gaps. */
    private static void storePatterns(Handle handle, Collection<Row> patterns, boolean latest) {
        Set<Integer> kept = latest
                ? Set.of()
                : handle.select("SELECT pattern_id FROM ant_type")
                        .mapTo(int.class)
                        .set();
        SrsStore.replacePatterns(
                handle,
                patterns.stream()
                        .filter(row -> !kept.contains(row.id("pattern_id")))
                        .toList());
    }
}
