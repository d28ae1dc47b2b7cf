/**
 * Turns a request into runs and an account, and the runs' results into a verdict. It reads only a dossier, so that any
 * process at any time comes to the same.
 *
 * <p>Layer: Work. It may call the packages before it in docs/architecture.md. It follows S.1503-3 D2 and D7. Read
 * {@link org.epfd.examination.Casework} first.
 */
package org.epfd.examination;
