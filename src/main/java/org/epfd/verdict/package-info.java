/**
 * Sets a distribution against its limit, and adds up the distributions of several systems.
 *
 * <p>Layer: Method. It may call the packages before it in docs/architecture.md, and no framework. It follows S.1503-3
 * D7. Read {@link org.epfd.verdict.Judgement} first.
 */
package org.epfd.verdict;
