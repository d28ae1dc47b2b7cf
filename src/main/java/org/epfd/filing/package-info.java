/**
 * A non-GSO notice once it is validated: its configurations, bands, masks and operating parameters. Package srs makes
 * it from rows.
 *
 * <p>Layer: Model. It may call the packages before it in docs/architecture.md, and no framework. It follows S.1503-3
 * Part B. Read {@link org.epfd.filing.Filing} first.
 */
package org.epfd.filing;
