/**
 * The limits of Article 22 and Resolution 76 and the triggers of Appendix 5, as values. Package config reads them from
 * their files.
 *
 * <p>Layer: Model. It may call the packages before it in docs/architecture.md, and no framework. It follows S.1503-3 D2
 * and D7.1.3. Read {@link org.epfd.limits.Limit} first.
 */
package org.epfd.limits;
