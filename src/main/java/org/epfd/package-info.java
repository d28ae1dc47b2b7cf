/**
 * The product's version, how it writes numbers, and the exception for bad input. docs/architecture.md has the layers,
 * and the types that a Java caller should use.
 *
 * <p>Layer: Basics. It calls nothing but the JDK. Read {@link org.epfd.BadInputException} first.
 */
package org.epfd;
