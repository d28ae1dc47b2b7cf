<?xml version="1.0"?>
<satellite_system ntc_id="926500030" sat_name="FIRST-RING">
  <pfd_mask mask_id="1" low_freq_mhz="18400" high_freq_mhz="18800" refbw_khz="40"
            type="alpha_deltaLongitude" a_name="latitude" b_name="alpha" c_name="deltaLongitude">
    <by_a a="0">
      <by_b b="-6"><pfd c="0">-152</pfd></by_b>
      <by_b b="-2"><pfd c="0">-160</pfd></by_b>
      <by_b b="2"><pfd c="0">-160</pfd></by_b>
      <by_b b="6"><pfd c="0">-152</pfd></by_b>
    </by_a>
  </pfd_mask>
</satellite_system>
