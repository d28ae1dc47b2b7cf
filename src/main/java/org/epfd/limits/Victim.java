package org.epfd.limits;

import org.epfd.antenna.Antenna;
import org.epfd.antenna.Antennas;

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
}
