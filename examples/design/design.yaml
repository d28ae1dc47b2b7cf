# An invented system: 36 satellites at 1,200 km, each with four steerable beams. docs/masks.md explains the keys.
notice: 926500020
name: DESIGN-LEO

orbit:
  height_km: 1200
  inclination_deg: 50

downlink:
  mask_id: 1
  satellite_mask_id: 2
  band_mhz: [10700, 11700]
  form: alpha
  steps_deg: {latitude: 10, b: 1, c: 10}
  resolution_deg: 1
  antenna:
    co_polar_dbi: {0: 35, 0.75: 34.25, 1.5: 32, 2.5: 26.5, 4: 10, 9: 5, 20: -2, 90: -12}
    cross_polar_dbi: {0: 10, 4: -5, 20: -15}
  power_dbw: {30: -47, 90: -51}     # more at low elevations, where the path is longer
  min_elevation_deg: 30
  exclusion: {zone_deg: 12, observance: cell-wide, cell_radius_deg: 1.5}
  beams:
    - {steering_deg: 50, count: 2, separation_deg: 8, polarisation: 1}
    - {steering_deg: 50, count: 2, separation_deg: 8, polarisation: 2}
  most_beams: {powered: 3}

earth_station:
  mask_id: 3
  band_mhz: [14000, 14500]
  antenna: {pattern: S.1428, gain_dbi: 37}
  power_dbw: -27
  min_elevation_deg: 30
  zone_deg: 12
