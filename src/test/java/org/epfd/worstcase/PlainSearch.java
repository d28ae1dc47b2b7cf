package org.epfd.worstcase;

import java.util.Optional;
import org.epfd.plan.Emitters;
import org.epfd.plan.Run;

/** WCGA_Down of S.1503-3 D3.1.2 as it is written: every point of the grid and every bisection, on one thread. */
public final class PlainSearch {
    private PlainSearch() {}

    static Optional<Candidate> find(DownlinkSearch search) {
        WorstSoFar leader = new WorstSoFar();
        for (DownlinkSource source : search.sources) {
            for (double latDeg : source.latitudesDeg()) {
                search(new Footprint(source, latDeg, leader));
            }
            Footprint.checkExtremes(source, leader);
        }
        return leader.worst();
    }

    /** WCGD_CalcAtLat. */
    static void search(Footprint footprint) {
        if (!footprint.transmits()) {
            return;
        }
        footprint.check(0, 0);
        footprint.checkMaskPoints();
        for (int ring = 1; ring <= footprint.rings(); ring++) {
            for (int step = 0; step <= footprint.thetaSteps(ring); step++) {
                footprint.checkGridPoint(ring, step);
            }
            for (int side = 0; side < footprint.sides(); side++) {
                footprint.checkZoneCrossings(ring, side);
            }
        }
        for (int side = 0; side < footprint.sides(); side++) {
            footprint.checkEdgeCrossings(side);
        }
    }

    /** For a timing: searches every nth latitude, and returns the share of all latitudes that this is. */
    public static double sample(Run run, int every) {
        WorstSoFar leader = new WorstSoFar();
        double searched = 0;
        int latitudes = 0;
        for (DownlinkSource source : new DownlinkSearch(run, ((Emitters.Downlink) run.emitters()).pfd()).sources) {
            for (double latDeg : source.latitudesDeg()) {
                if (latitudes++ % every == every / 2) {
                    search(new Footprint(source, latDeg, leader));
                    searched++;
                }
            }
        }
        return searched / latitudes;
    }
}
