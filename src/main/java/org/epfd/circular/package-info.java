/**
 * From files, or an outside SRS database, to rows; and which form of a notice is stored.
 *
 * <p>Layer: Storage. It may call the packages before it in docs/architecture.md. Read {@link
 * org.epfd.circular.Circular} first.
 */
package org.epfd.circular;
