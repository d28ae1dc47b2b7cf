package org.epfd.examination.internal;

import org.epfd.results.Examination;
import org.epfd.results.internal.Findings;
import org.epfd.results.internal.Provision;
import org.jspecify.annotations.Nullable;

/** Sets what a finding was made from against what would be used now. */
public interface Staleness {
    /** Identifies the limits and settings that an examination under a provision would now use. */
    String basis(Provision provision);

    /**
     * @param earlier its last review, if its notice is known not to have changed since
     * @param revision of the filings
     */
    Findings.State review(Examination finding, Findings.@Nullable State earlier, long revision);
}
