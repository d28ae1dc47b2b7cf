/**
 * The docket of findings in force, and what the jobs and commands need of an examination beyond its public types.
 *
 * <p>Layer: Work. It may call the packages before it in docs/architecture.md. It follows S.1503-3 E2. Read {@link
 * org.epfd.examination.internal.Docket} first.
 */
package org.epfd.examination.internal;
