/**
 * The service: fires the jobs of jobs/*.yaml through Quartz, and takes up again what was left undone.
 *
 * <p>Layer: Service. It may call the packages before it in docs/architecture.md. Read {@link org.epfd.schedule.Service}
 * first.
 */
package org.epfd.schedule;
