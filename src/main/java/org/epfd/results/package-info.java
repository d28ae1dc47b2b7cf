/**
 * Stored examinations and the hash chain that links them.
 *
 * <p>Layer: Storage. It may call the packages before it in docs/architecture.md. It follows S.1503-3 D7.3. Read {@link
 * org.epfd.results.Results} first.
 */
package org.epfd.results;
