/**
 * Shapes on the ground: the territory of a sweep, and the coastlines of the maps. Layer: formats. It has no
 * section in the Recommendation. Read {@link org.epfd.geography.internal.Territory} first.
 */
package org.epfd.geography.internal;
