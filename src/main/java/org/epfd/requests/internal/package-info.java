/**
 * Requests for examinations, which wait in a table until the service carries them out.
 *
 * <p>Layer: Service. It may call the packages before it in docs/architecture.md. Read {@link
 * org.epfd.requests.internal.RequestRunner} first.
 */
package org.epfd.requests.internal;
