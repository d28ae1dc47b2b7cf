/**
 * What can be told of a mask without holding its tables.
 *
 * <p>Layer: Formats. It may call the packages before it in docs/architecture.md. It follows S.1503-3 C4. Read {@link
 * org.epfd.xml.internal.MaskTraits} first.
 */
package org.epfd.xml.internal;
