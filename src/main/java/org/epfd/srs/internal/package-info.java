/**
 * The rules on rows that the runs, the account and the import share: bands, exemptions, stations, and a notice in
 * several files.
 *
 * <p>Layer: Storage. It may call the packages before it in docs/architecture.md. It follows S.1503-3 Part B. Read
 * {@link org.epfd.srs.internal.NoticeParts} first.
 */
package org.epfd.srs.internal;
