/**
 * Bands taken as sets of frequencies.
 *
 * <p>Layer: Model. It may call the packages before it in docs/architecture.md, and no framework. Read {@link
 * org.epfd.limits.internal.BandSets} first.
 */
package org.epfd.limits.internal;
