/**
 * Shapes on the ground: the territory of a sweep, and the coastlines of the maps.
 *
 * <p>Layer: Formats. It may call the packages before it in docs/architecture.md. It has no section in the
 * Recommendation. Read {@link Territory} first.
 */
package org.epfd.geography.internal;
