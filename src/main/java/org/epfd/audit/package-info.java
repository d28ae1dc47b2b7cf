/**
 * Checks stored examinations against their hashes, their inputs and their own distributions.
 *
 * <p>Layer: Work. It may call the packages before it in docs/architecture.md. It follows S.1503-3 E4. Read {@link
 * org.epfd.audit.Audit} first.
 */
package org.epfd.audit;
