/**
 * The analytical method of S.1503-1 (Part D, section 6): the distribution of epfd from all the places that a rigid shell can
 * take, with no time step. Layer: method. Read {@link Analysis} first.
 */
package org.epfd.analytic.internal;
