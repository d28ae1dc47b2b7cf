# The readings of Rec. ITU-R S.1503 that findings are made with. docs/examining.md explains each.
# An examination whose --set differs from these is stored as a study.
epfd:
  settings:
    edition: "3"
    decision: points      # or curve
    tracks: reduce        # or keep, or none
    dual-step: "off"      # or "on"
    precession: as-filed  # or physical
    f672: corrected       # or as-printed
