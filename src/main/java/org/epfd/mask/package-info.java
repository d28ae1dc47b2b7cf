/**
 * Filed pfd and e.i.r.p. masks: their values, and bounds on them (S.1503-3 C4, D5.1.5, D5.2.7). Layer: model.
 * Read {@link org.epfd.mask.PfdMask} first.
 */
package org.epfd.mask;
