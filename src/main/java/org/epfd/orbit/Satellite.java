package org.epfd.orbit;

/** @param phaseDeg its angle from the ascending node at t = 0 */
public record Satellite(Plane plane, int id, double phaseDeg) {}
