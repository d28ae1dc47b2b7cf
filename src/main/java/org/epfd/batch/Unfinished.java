package org.epfd.batch;

import static java.lang.Math.floor;

import java.util.List;
import java.util.Map;
import org.epfd.database.Database;
import org.jspecify.annotations.Nullable;

/**
 * An examination in progress, or broken off. It has no verdict.
 *
 * @param holder the machine and process in charge; absent if it was broken off
 */
public record Unfinished(
        int notice,
        String provision,
        String startedAt,
        double percentSimulated,
        @Nullable String holder) {

    public static List<Unfinished> all(Database database) {
        Map<String, String> holders = database.leases().holders();
        WorkStore store = new WorkStore(database);
        return store.items().stream()
                .map(item -> {
                    List<WorkStore.Piece> pieces = store.pieces(item.work());
                    double doneS = pieces.stream()
                            .filter(WorkStore.Piece::done)
                            .mapToDouble(WorkStore.Piece::costS)
                            .sum();
                    double percent = pieces.isEmpty()
                            ? 0
                            : floor(100
                                    * doneS
                                    / pieces.stream()
                                            .mapToDouble(WorkStore.Piece::costS)
                                            .sum());
                    return new Unfinished(
                            item.notice(),
                            item.provision(),
                            item.startedAt(),
                            percent,
                            holders.get(Examiner.lease(item.requestHash())));
                })
                .toList();
    }
}
