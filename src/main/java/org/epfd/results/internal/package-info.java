/**
 * What is stored beside an examination's runs: its provision, its account, how it stands today, its notes, and the
 * weekly job's records.
 *
 * <p>Layer: Storage. It may call the packages before it in docs/architecture.md. Read {@link
 * org.epfd.results.internal.FilingAccount} first.
 */
package org.epfd.results.internal;
