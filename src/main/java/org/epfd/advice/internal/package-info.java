/**
 * What would mend a failing downlink run, proved by simulating it again.
 *
 * <p>Layer: Method. It may call the packages before it in docs/architecture.md, and no framework. It builds on the
 * masks of S.1503-3 C4.2 and the simulation of D5.1. Read {@link Adviser} first.
 */
package org.epfd.advice.internal;
