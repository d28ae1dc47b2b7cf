package org.epfd.limits;

import org.epfd.antenna.Antenna;
import org.epfd.antenna.Antennas;
import org.epfd.antenna.FiledAntennas;
import org.jspecify.annotations.Nullable;

/** The reference antenna that a limit protects. */
public sealed interface Victim {

    Antenna antenna(double frequencyMhz);

    record Dish(String pattern, double diameterM) implements Victim {
        @Override
        public Antenna antenna(double frequencyMhz) {
            return Antennas.dish(pattern, diameterM, frequencyMhz);
        }
    }

    record SatelliteBeam(double beamwidthDeg, double sideLobeDb) implements Victim {
        @Override
        public Antenna antenna(double frequencyMhz) {
            return Antennas.satelliteBeam(beamwidthDeg, sideLobeDb);
        }
    }

    /** A very large earth station, as its own notice describes it. */
    record Filed(String pattern, double gainDbi, @Nullable Double beamwidthDeg) implements Victim {
        @Override
        public Antenna antenna(double frequencyMhz) {
            Antenna antenna = FiledAntennas.of(pattern, gainDbi);
            return beamwidthDeg == null ? antenna : antenna.withBeamwidth(beamwidthDeg);
        }
    }
}
