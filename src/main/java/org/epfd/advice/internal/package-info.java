/**
 * What would mend a failing downlink run, proved by simulating it again. Layer: method. It builds on the
 * masks of S.1503-3 C4.2 and the simulation of D5.1. Read {@link org.epfd.advice.internal.Adviser} first.
 */
package org.epfd.advice.internal;
