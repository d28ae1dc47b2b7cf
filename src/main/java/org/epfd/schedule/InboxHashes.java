package org.epfd.schedule;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.epfd.circular.Circular;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;

/** The table inbox_entry: what each entry of a job's inbox holds, so that one that has not changed is not read again. */
final class InboxHashes {
    /** Some file systems keep times no finer than this, so a change within it might not show. */
    private static final Duration TICK = Duration.ofSeconds(2);

    record Entry(String listingHash, String contentHash) {}

    private static final RowMapper<Entry> ENTRY = ConstructorMapper.of(Entry.class);

    private final Jdbi jdbi;
    private final String job;
    private final Map<String, String> stored = new HashMap<>();
    private final Set<String> met = new HashSet<>();

    /** The caller holds the job's lease. */
    InboxHashes(Jdbi jdbi, String job) {
        this.jdbi = jdbi;
        this.job = job;
        jdbi.withHandle(handle -> handle.select(
                                "SELECT listing_hash, content_hash FROM inbox_entry WHERE job_key = ?", job)
                        .map(ENTRY)
                        .list())
                .forEach(entry -> stored.put(entry.listingHash, entry.contentHash));
    }

    String of(Path entry, Inbox.Listing listing) {
        met.add(listing.hash());
        String known = stored.get(listing.hash());
        if (known != null) {
            return known;
        }
        boolean quiet = listing.changed().isBefore(Instant.now().minus(TICK));
        String hash = Circular.hash(entry);
        if (quiet && Inbox.listing(entry).equals(listing)) {
            jdbi.useHandle(handle -> handle.execute(
                    "INSERT INTO inbox_entry (job_key, listing_hash, content_hash) VALUES (?, ?, ?)",
                    job,
                    listing.hash(),
                    hash));
            stored.put(listing.hash(), hash);
        }
        return hash;
    }

    /** Of entries that have changed or gone. */
    void forgetTheRest() {
        stored.keySet().stream()
                .filter(listing -> !met.contains(listing))
                .forEach(listing -> jdbi.useHandle(handle -> handle.execute(
                        "DELETE FROM inbox_entry WHERE job_key = ? AND listing_hash = ?", job, listing)));
    }
}
