/**
 * The one rule that tells a fault of the machine from a fault of a filing.
 *
 * <p>Layer: Basics. It calls nothing but the JDK. Read {@link org.epfd.internal.MachineFault} first.
 */
package org.epfd.internal;
