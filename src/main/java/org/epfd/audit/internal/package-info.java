/**
 * The head of the chain as it is kept outside the database.
 *
 * <p>Layer: Work. It may call the packages before it in docs/architecture.md. Read {@link
 * org.epfd.audit.internal.KeptHead} first.
 */
package org.epfd.audit.internal;
