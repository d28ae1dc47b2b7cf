/**
 * Writes and reads results in the layout of the Bureau's software, and sets two programs' runs side by side.
 *
 * <p>Layer: Output. It may call the packages before it in docs/architecture.md. Read {@link
 * org.epfd.bureau.ResultsFile} first.
 */
package org.epfd.bureau;
