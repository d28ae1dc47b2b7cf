/**
 * The angles between an earth station, a satellite and the GSO arc (S.1503-3 D6.1, D6.4). Layer: model.
 * Read {@link org.epfd.geometry.Sight} first.
 */
package org.epfd.geometry;
