package org.epfd.plan;

import java.util.List;
import java.util.Set;
import org.epfd.filing.MaskKind;
import org.epfd.filing.MaskLink;

/**
 * The links of one kind that apply in a piece of band.
 *
 * @param groups the groups that use it; none if only a scenario lists it
 * @param elsewhere the links of each other scenario that lists it
 */
record BandLinks(MaskKind kind, List<MaskLink> links, Set<Integer> groups, List<List<MaskLink>> elsewhere) {}
