package org.epfd.simulation.internal.uplink;

import static java.lang.Math.min;
import static java.lang.Math.sqrt;
import static java.lang.Math.toDegrees;

import java.util.Arrays;
import java.util.Objects;
import org.epfd.geometry.AngleTable;
import org.epfd.geometry.Angles;
import org.epfd.geometry.Decibels;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Vector;
import org.epfd.mask.EirpMask;
import org.epfd.mask.OffAxisMask;
import org.epfd.simulation.internal.ranking.GroupPasses;
import org.epfd.simulation.internal.ranking.OffAxisRanking;
import org.epfd.simulation.internal.ranking.Shortlist;
import org.epfd.simulation.internal.ranking.StationGroup;
import org.epfd.simulation.internal.ranking.UplinkStation;
import org.jspecify.annotations.Nullable;

/**
 * The links that one uplink station could make at one step, exactly and the best first, found only as far as they are asked
 * for: from its shortlist, then from its cone, then from its whole sky. One instance serves one thread.
 */
final class CandidateLinks {
    /** A station's link to a satellite. The objects are used again at the next step. */
    static final class Link {
        int satellite;

        /** The unit vector to the satellite, and the cosine of its off-axis angle. */
        double x;

        double y;
        double z;
        double cosine;

        /** Links are in the order of this, the highest first, and then of their satellites. */
        private double score;

        private boolean eligible;

        /** NaN until it is asked for. */
        private double epfdDb;

        double cosineTo(Link other) {
            return x * other.x + y * other.y + z * other.z;
        }

        private boolean before(Link other) {
            return score > other.score || (score == other.score && satellite < other.satellite);
        }
    }

    private enum Source {
        SHORTLIST,
        CONE,
        WHOLE_SKY
    }

    final UplinkStation terminal;
    private final LinkOrder order;
    private final SatellitePositions positions;
    private final GroupPasses over;
    private final double bandwidthKhz;

    /** The first are the best, in order. The rest have been found, and wait. */
    private Link[] links = new Link[0];

    private int ordered;
    private int size;
    private Source source = Source.CONE;
    private @Nullable Shortlist shortlist;
    private int place;

    /** No satellite outside the passes in hand has a higher score. */
    private double outside;

    private @Nullable EirpMask lastMask;
    private @Nullable AngleTable lastPowers;
    private double lastScalingDb;
    private double lastScale;

    CandidateLinks(
            UplinkStation terminal,
            LinkOrder order,
            SatellitePositions positions,
            GroupPasses over,
            double bandwidthKhz) {
        this.terminal = terminal;
        this.order = order;
        this.positions = positions;
        this.over = over;
        this.bandwidthKhz = bandwidthKhz;
    }

    /** At the snapshot's step. A shortlist must have tags. */
    void begin(@Nullable Shortlist list) {
        shortlist = list;
        ordered = 0;
        size = 0;
        place = 0;
        source = Source.SHORTLIST;
        outside = over.cone == StationGroup.WHOLE_SKY
                ? Double.NEGATIVE_INFINITY
                : order.score(StationGroup.edgeCosine(over.cone));
        if (list == null) {
            gather();
        }
    }

    /** The link of this rank, if there are so many. Ask for the ranks in order. */
    @Nullable
    Link link(int rank) {
        while (ordered <= rank) {
            int best = ordered;
            for (int i = ordered + 1; i < size; i++) {
                best = links[i].before(links[best]) ? i : best;
            }
            Link link = best < size ? links[best] : null;
            if (source == Source.SHORTLIST && readAhead(link)) {
                continue;
            }
            if (link == null || link.score <= outside) {
                if (outside == Double.NEGATIVE_INFINITY) {
                    return null;
                }
                source = Source.CONE;
                gather();
            } else {
                int to = link.eligible || mayTrack(link.satellite) ? ordered++ : --size;
                if (to != best) {
                    links[best] = links[to];
                    links[to] = link;
                }
            }
        }
        return links[rank];
    }

    /** Finds more, unless nothing further down the shortlist can come before a link. */
    private boolean readAhead(@Nullable Link best) {
        Shortlist list = Objects.requireNonNull(shortlist);
        if (place == list.filled() && !list.full()) {
            return false;
        }
        // Past the end, the last key bounds those that were pushed off.
        float key = list.place(min(place, list.filled() - 1))[positions.step()];
        if (key == OffAxisRanking.NONE) {
            return false;
        }
        int bits = Float.floatToRawIntBits(key);
        int low = (2 << list.tagBits()) - 1;
        float rounded = Float.intBitsToFloat(bits & ~low);
        int satellite = key < 4 ? over.satellite(over.size - 1 - ((bits & low) >> 1)) : -1;
        if (best != null && key < 4) {
            double bound = order.score(rounded - 3 + list.slack());
            if (best.score > bound
                    || (best.score == bound
                            && rounded == list.leastKey()
                            && rounded - 3 + list.slack() < order.levelCosine()
                            && best.satellite <= satellite)) {
                return false;
            }
        }
        if (place == list.filled() || key >= 4) {
            gather();
        } else {
            place++;
            add(satellite, !OffAxisRanking.doubtful(key));
        }
        return true;
    }

    /** Drops those that wait, and finds all of the next source that come after the last in order. */
    private void gather() {
        source = source == Source.SHORTLIST ? Source.CONE : Source.WHOLE_SKY;
        GroupPasses passing = source == Source.CONE ? over : over.widened();
        if (source == Source.WHOLE_SKY) {
            outside = Double.NEGATIVE_INFINITY;
        }
        size = ordered;
        int[] satellites = positions.scratch(passing.size);
        int count = passing.at(positions.step(), satellites);
        for (int i = 0; i < count; i++) {
            add(satellites[i], false);
        }
    }

    private void add(int satellite, boolean eligible) {
        Vector position = positions.positionKm(satellite);
        Vector at = terminal.stationKm;
        double x = position.x() - at.x();
        double y = position.y() - at.y();
        double z = position.z() - at.z();
        double inverse = 1 / sqrt(x * x + y * y + z * z);
        if (!eligible
                && (x * at.x() + y * at.y() + z * at.z()) * inverse < (terminal.sinLowest - 1e-9) * Earth.RADIUS_KM) {
            return;
        }
        if (size == links.length) {
            links = Arrays.copyOf(links, 2 * size + 4);
            for (int i = size; i < links.length; i++) {
                links[i] = new Link();
            }
        }
        Link link = links[size];
        Vector axis = terminal.towardsGso;
        link.satellite = satellite;
        link.x = x * inverse;
        link.y = y * inverse;
        link.z = z * inverse;
        link.cosine = link.x * axis.x() + link.y * axis.y() + link.z * axis.z();
        link.eligible = eligible;
        link.epfdDb = Double.NaN;
        if (order.byAngle()) {
            link.score = order.score(link.cosine);
        } else if (mayTrack(satellite)) {
            link.eligible = true;
            link.score = sightedDb(satellite);
            link.epfdDb = link.score;
        } else {
            return;
        }
        if (source == Source.SHORTLIST || ordered == 0 || links[ordered - 1].before(link)) {
            size++;
        }
    }

    private boolean mayTrack(int satellite) {
        aim(satellite);
        return terminal.mayTrack(satellite, positions.sight);
    }

    private void aim(int satellite) {
        Vector position = positions.positionKm(satellite);
        terminal.aim(positions.sight, position.x(), position.y(), position.z());
    }

    private double sightedDb(int satellite) {
        EirpMask mask = terminal.station.masks().of(satellite);
        return terminal.eirpDb(mask, positions.sight) + mask.scalingDb(bandwidthKhz) + terminal.station.couplingDb();
    }

    double epfdDb(Link link) {
        if (Double.isNaN(link.epfdDb) && terminal.station.masks().of(link.satellite) instanceof OffAxisMask mask) {
            prepare(mask);
            link.epfdDb = mask.tables().atSine(terminal.sinLat).at(toDegrees(Angles.acos(link.cosine)))
                    + lastScalingDb
                    + terminal.station.couplingDb();
        } else if (Double.isNaN(link.epfdDb)) {
            aim(link.satellite);
            link.epfdDb = sightedDb(link.satellite);
        }
        return link.epfdDb;
    }

    /** The same in W/m². */
    double epfd(Link link) {
        if (order.byAngle() && terminal.station.masks().of(link.satellite) instanceof OffAxisMask mask) {
            return prepare(mask).at(link.cosine) * lastScale;
        }
        return Decibels.toPower(epfdDb(link));
    }

    @SuppressWarnings("ReferenceEquality") // Masks are equal only to themselves.
    private AngleTable prepare(OffAxisMask mask) {
        if (mask != lastMask || lastPowers == null) {
            lastMask = mask;
            lastScalingDb = mask.scalingDb(bandwidthKhz);
            lastScale = Decibels.toPower(lastScalingDb + terminal.station.couplingDb());
            lastPowers = mask.powers(terminal.sinLat);
        }
        return lastPowers;
    }
}
