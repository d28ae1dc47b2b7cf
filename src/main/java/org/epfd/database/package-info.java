/**
 * Connections, the schema's version, leases, and documents kept by their hash. It knows nothing of filings or results,
 * but for the name of one callback of the migrations, which chains the records of release 0.1.0.
 *
 * <p>Layer: Storage. It may call the packages before it in docs/architecture.md. Read {@link
 * org.epfd.database.Database} first.
 */
package org.epfd.database;
