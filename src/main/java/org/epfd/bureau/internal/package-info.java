/**
 * What an exported file must say when its result is no plain finding.
 *
 * <p>Layer: Output. It may call the packages before it in docs/architecture.md. Read {@link
 * org.epfd.bureau.internal.Reservations} first.
 */
package org.epfd.bureau.internal;
