/**
 * Filed pfd and e.i.r.p. masks: their values, and bounds on them. Package xml reads them from their files.
 *
 * <p>Layer: Model. It may call the packages before it in docs/architecture.md, and no framework. It follows S.1503-3
 * C4, D5.1.5 and D5.2.7. Read {@link org.epfd.mask.PfdMask} first.
 */
package org.epfd.mask;
