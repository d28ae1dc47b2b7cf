/**
 * What the examination needs of the search beyond its result: the level of one entry, and the turn of a geometry to the
 * ground track.
 *
 * <p>Layer: Method. It may call the packages before it in docs/architecture.md, and no framework. It follows S.1503-3
 * E2. Read {@link org.epfd.worstcase.internal.TrackTurn} first.
 */
package org.epfd.worstcase.internal;
