/**
 * The search for the geometry at which a run is made.
 *
 * <p>Layer: Method. It may call the packages before it in docs/architecture.md, and no framework. It follows S.1503-3
 * D3. Read {@link org.epfd.worstcase.WorstCase} first.
 */
package org.epfd.worstcase;
