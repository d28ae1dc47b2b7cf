/**
 * Derives masks from a system's beams, and checks a filed mask against them.
 *
 * <p>Layer: Method. It may call the packages before it in docs/architecture.md, and no framework. It follows S.1503-3
 * Part C and E3. Read {@link org.epfd.design.Design} first.
 */
package org.epfd.design;
