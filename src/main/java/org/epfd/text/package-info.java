/**
 * Reads tables as spreadsheets save them, and knows any content by its hash.
 *
 * <p>Layer: Formats. It may call the packages before it in docs/architecture.md. Read {@link org.epfd.text.CsvFile}
 * first.
 */
package org.epfd.text;
