/**
 * Where the satellites are at any time, and which may pass over a region.
 *
 * <p>Layer: Model. It may call the packages before it in docs/architecture.md, and no framework. It follows S.1503-3
 * D6.3. Read {@link Motion} first, and {@link Passes} for the quick way.
 */
package org.epfd.orbit;
