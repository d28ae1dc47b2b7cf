/**
 * A notice as rows of the SRS tables: where they are kept, and how they become a filing.
 *
 * <p>Layer: Storage. It may call the packages before it in docs/architecture.md. It follows S.1503-3 Part B. Read
 * {@link org.epfd.srs.FilingReader} first.
 */
package org.epfd.srs;
