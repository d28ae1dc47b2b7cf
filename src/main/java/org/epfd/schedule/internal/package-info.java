/**
 * What the service tells the operator: its health, and mail.
 *
 * <p>Layer: Service. It may call the packages before it in docs/architecture.md. Read {@link
 * org.epfd.schedule.internal.Health} first.
 */
package org.epfd.schedule.internal;
