/**
 * Where the satellites are at any time (S.1503-3 D6.3), and which may pass over a region. Layer: model.
 * Read {@link org.epfd.orbit.Motion} first, and {@link org.epfd.orbit.Passes} for the quick way.
 */
package org.epfd.orbit;
