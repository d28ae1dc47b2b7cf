package org.epfd.plan;

import java.util.List;
import java.util.Map;
import org.epfd.filing.Site;
import org.epfd.mask.EirpMask;
import org.epfd.mask.Mask;
import org.epfd.mask.OffAxisMask;
import org.epfd.mask.PfdMask;

/** The transmitters of one run, and their masks. */
public sealed interface Emitters {

    List<? extends Mask> masks();

    record Downlink(MaskAssignment<PfdMask> pfd) implements Emitters {
        @Override
        public List<PfdMask> masks() {
            return pfd.masks();
        }
    }

    record InterSatellite(MaskAssignment<OffAxisMask> eirp) implements Emitters {
        @Override
        public List<OffAxisMask> masks() {
            return eirp.masks();
        }
    }

    /** @param eirp the mask that a station uses while it tracks each satellite */
    record TypicalStations(MaskAssignment<EirpMask> eirp) implements Emitters {
        @Override
        public List<EirpMask> masks() {
            return eirp.masks();
        }
    }

    record SpecificStations(Map<Site, MaskAssignment<EirpMask>> eirp) implements Emitters {
        @Override
        public List<EirpMask> masks() {
            return eirp.values().stream()
                    .flatMap(masks -> masks.masks().stream())
                    .distinct()
                    .toList();
        }
    }
}
