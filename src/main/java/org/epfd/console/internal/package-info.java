/**
 * The web server: the examiner's pages, the HTTP API, and health and metrics.
 *
 * <p>Layer: Service. It may call the packages before it in docs/architecture.md. Read {@link
 * org.epfd.console.internal.Console} first.
 */
package org.epfd.console.internal;
