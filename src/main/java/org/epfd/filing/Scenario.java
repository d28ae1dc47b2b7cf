package org.epfd.filing;

import java.util.List;

/**
 * Bands that share one way of operating. A notice in the v9 layout is a single scenario.
 *
 * @param tabled the operating parameters in the SRS tables, which serve where no XML set gives them
 */
public record Scenario(List<Emission> emissions, List<MaskLink> links, FiledParameters tabled) {}
