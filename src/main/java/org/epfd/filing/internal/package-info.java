/**
 * Which satellites carry which beams.
 *
 * <p>Layer: Model. It may call the packages before it in docs/architecture.md, and no framework. Read {@link
 * org.epfd.filing.internal.Beams} first.
 */
package org.epfd.filing.internal;
