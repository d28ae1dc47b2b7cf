/**
 * The wording and tables that the terminal, the HTML files and the console share.
 *
 * <p>Layer: Output. It may call the packages before it in docs/architecture.md. Read {@link
 * org.epfd.report.internal.AccountReport} first.
 */
package org.epfd.report.internal;
