/**
 * The files that are kept and handed on: an examination's HTML page with its charts, its CSV tables, and a circular's
 * index. It prints nothing; package report does.
 *
 * <p>Layer: Output. It may call the packages before it in docs/architecture.md. It follows S.1503-3 D7.3. Read {@link
 * org.epfd.publication.Report} first.
 */
package org.epfd.publication;
