package org.epfd.simulation;

import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import java.util.Arrays;
import java.util.Objects;
import org.epfd.geometry.AngleTable;
import org.epfd.geometry.Decibels;
import org.epfd.geometry.Earth;
import org.epfd.geometry.Vector;
import org.epfd.mask.EirpMask;
import org.epfd.mask.OffAxisMask;
import org.jspecify.annotations.Nullable;

/**
 * The links that one uplink station could make at one step, exactly and the best first, found only as far as they are asked
 * for: from its shortlist, then from its cone, then from its whole sky. One instance serves one thread.
 */
final class Choices {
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

    final Terminal terminal;
    private final Preference preference;
    private final Snapshot snapshot;
    private final Overpasses over;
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
    private double lastScale;

    Choices(Terminal terminal, Preference preference, Snapshot snapshot, Overpasses over, double bandwidthKhz) {
        this.terminal = terminal;
        this.preference = preference;
        this.snapshot = snapshot;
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
        outside = over.cone == Tile.WHOLE_SKY ? Double.NEGATIVE_INFINITY : preference.score(Tile.edgeCosine(over.cone));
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
        float key = list.place(min(place, list.filled() - 1))[snapshot.step()];
        if (key == Lanes.NONE) {
            return false;
        }
        int bits = Float.floatToRawIntBits(key);
        int low = (2 << list.tagBits()) - 1;
        float rounded = Float.intBitsToFloat(bits & ~low);
        int satellite = key < 4 ? over.satellite(over.size - 1 - ((bits & low) >> 1)) : -1;
        if (best != null && key < 4) {
            double bound = preference.score(rounded - 3 + list.slack());
            if (best.score > bound
                    || (best.score == bound
                            && rounded == list.leastKey()
                            && rounded - 3 + list.slack() < preference.levelCosine()
                            && best.satellite <= satellite)) {
                return false;
            }
        }
        if (place == list.filled() || key >= 4) {
            gather();
        } else {
            place++;
            add(satellite, !Lanes.doubtful(key));
        }
        return true;
    }

    /** Drops those that wait, and finds all of the next source that come after the last in order. */
    private void gather() {
        source = source == Source.SHORTLIST ? Source.CONE : Source.WHOLE_SKY;
        Overpasses passing = source == Source.CONE ? over : over.widened();
        if (source == Source.WHOLE_SKY) {
            outside = Double.NEGATIVE_INFINITY;
        }
        size = ordered;
        int[] satellites = snapshot.scratch(passing.size);
        int count = passing.at(snapshot.step(), satellites);
        for (int i = 0; i < count; i++) {
            add(satellites[i], false);
        }
    }

    private void add(int satellite, boolean eligible) {
        Vector position = snapshot.positionKm(satellite);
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
        if (preference.byAngle()) {
            link.score = preference.score(link.cosine);
        } else if (mayTrack(satellite)) {
            link.eligible = true;
            link.score = sightedDb(satellite);
        } else {
            return;
        }
        if (source == Source.SHORTLIST || ordered == 0 || links[ordered - 1].before(link)) {
            size++;
        }
    }

    private boolean mayTrack(int satellite) {
        aim(satellite);
        return terminal.mayTrack(satellite, snapshot.sight);
    }

    private void aim(int satellite) {
        Vector position = snapshot.positionKm(satellite);
        terminal.aim(snapshot.sight, position.x(), position.y(), position.z());
    }

    private double sightedDb(int satellite) {
        EirpMask mask = terminal.station.masks().of(satellite);
        return terminal.eirpDb(mask, snapshot.sight) + mask.scalingDb(bandwidthKhz) + terminal.station.couplingDb();
    }

    double epfdDb(Link link) {
        if (!preference.byAngle()) {
            return link.score;
        }
        aim(link.satellite);
        return sightedDb(link.satellite);
    }

    /** The same in W/m². */
    @SuppressWarnings("ReferenceEquality") // Masks are equal only to themselves.
    double epfd(Link link) {
        EirpMask mask = terminal.station.masks().of(link.satellite);
        if (!preference.byAngle() || !(mask instanceof OffAxisMask offAxis)) {
            return Decibels.toPower(epfdDb(link));
        }
        if (mask != lastMask || lastPowers == null) {
            lastMask = mask;
            lastPowers = offAxis.powers(terminal.sinLat);
            lastScale = Decibels.toPower(mask.scalingDb(bandwidthKhz) + terminal.station.couplingDb());
        }
        return lastScale * lastPowers.at(link.cosine);
    }
}
