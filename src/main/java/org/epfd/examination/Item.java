package org.epfd.examination;

import java.util.List;
import org.epfd.geometry.Geometry;
import org.epfd.limits.Band;
import org.epfd.limits.Direction;
import org.epfd.plan.Agenda;
import org.epfd.plan.Run;
import org.epfd.results.Pairing;
import org.epfd.results.Placement;
import org.jspecify.annotations.Nullable;

/**
 * One simulation that a provision calls for.
 *
 * @param notice of the non-GSO system
 * @param bands the pieces of band that it stands for
 * @param placement absent if the geometry is to be searched for
 * @param joint in an aggregate or a modification study
 */
public record Item(
        Run run,
        int notice,
        List<Band> bands,
        @Nullable Placement placement,
        @Nullable Pairing pairing,
        @Nullable Joint joint) {
    /**
     * @param number shared by the simulations that are added up or compared
     * @param lead the one among them whose worst case is the geometry of all
     */
    public record Joint(int number, Item lead) {}

    static Item of(Run run, int notice, Agenda agenda) {
        return new Item(run, notice, agenda.bandsOf(run), null, null, null);
    }

    Item at(Geometry geometry, Placement.By by) {
        return new Item(run, notice, bands, new Placement(geometry, by, null), pairing, joint);
    }

    /** At another frequency of its band. An uplink's time step goes by the non-GSO station's beam, which stays. */
    Item at(double frequencyMhz) {
        Run moved = run.direction() == Direction.UP
                ? new Run(
                        run.configuration(),
                        run.limit(),
                        frequencyMhz,
                        run.beamwidthDeg(),
                        run.emitters(),
                        run.parameters(),
                        run.edition())
                : run.at(frequencyMhz);
        return new Item(moved, notice, bands, placement, pairing, joint);
    }

    /** Whether it is at a place of a sweep. */
    boolean swept() {
        return placement != null && placement.swept();
    }

    Item paired(Pairing parties) {
        return new Item(run, notice, bands, placement, parties, joint);
    }

    Item joined(Joint others) {
        return new Item(run, notice, bands, placement, pairing, others);
    }
}
