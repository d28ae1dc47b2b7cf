/**
 * Connections, the schema's version, leases, and documents kept by their hash. It knows nothing of filings or results.
 *
 * <p>Layer: Storage. It may call the packages before it in docs/architecture.md. Read {@link
 * org.epfd.database.Database} first.
 */
package org.epfd.database;
