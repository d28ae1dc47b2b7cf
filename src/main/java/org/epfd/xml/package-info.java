/**
 * Reads and writes the XML of masks and operating parameters.
 *
 * <p>Layer: Formats. It may call the packages before it in docs/architecture.md. It follows S.1503-3 B3.3 and C4. Read
 * {@link org.epfd.xml.MaskXml} first.
 */
package org.epfd.xml;
