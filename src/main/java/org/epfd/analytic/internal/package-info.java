/**
 * The analytical method: the distribution of epfd from all the places that a rigid shell can take, with no time step.
 *
 * <p>Layer: Method. It may call the packages before it in docs/architecture.md, and no framework. It follows S.1503-1,
 * Part D, section 6. Read {@link Analysis} first.
 */
package org.epfd.analytic.internal;
