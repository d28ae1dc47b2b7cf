/**
 * The Spring Batch jobs: one examination, cut into partitions that any process may take, and the weekly job. They only
 * translate and delegate.
 *
 * <p>Layer: Work. It may call the packages before it in docs/architecture.md. Read {@link org.epfd.batch.Examiner}
 * first.
 */
package org.epfd.batch;
