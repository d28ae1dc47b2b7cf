/**
 * Which runs a filing needs, and the time step and length of each.
 *
 * <p>Layer: Method. It may call the packages before it in docs/architecture.md, and no framework. It follows S.1503-3
 * D2 and D4. Read {@link org.epfd.plan.Runs} first.
 */
package org.epfd.plan;
