/**
 * What a command prints: text for a terminal, and JSON. It writes no file; package publication does.
 *
 * <p>Layer: Output. It may call the packages before it in docs/architecture.md. It follows S.1503-3 D7.3. Read {@link
 * org.epfd.report.ExaminationText} first.
 */
package org.epfd.report;
