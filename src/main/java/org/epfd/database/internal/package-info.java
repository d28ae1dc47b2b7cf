/**
 * Words for the database's faults, and raising each only once.
 *
 * <p>Layer: Storage. It may call the packages before it in docs/architecture.md. Read {@link
 * org.epfd.database.internal.Failures} first.
 */
package org.epfd.database.internal;
