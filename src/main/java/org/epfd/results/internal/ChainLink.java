package org.epfd.results.internal;

import org.epfd.database.Fields;

/** The columns of an examination's own row that tie it into the chain, as stored and not yet checked. */
public record ChainLink(long examination, String previousHash, String rowHash) {
    public static ChainLink of(Fields row) {
        return new ChainLink(row.whole("exam_id"), row.text("previous_hash"), row.text("row_hash"));
    }
}
