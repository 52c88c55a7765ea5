tables:
  bearings:
    title: The table of center bearings
    source: bearing_loads
    keys: [design]
    columns:
      static_load: {label: static limit, unit: lb}
      dynamic_load: {label: dynamic limit, unit: lb}
    rows: [[hd_solid, 500, 500], [hd_slotted, 250, 250], [md_slotted, 100, 100]]

rules:
  - id: center-bearing-angle
    require: &square side_tilt <= max_side_tilt and plan_tilt <= max_mount_angle
    if_missed:
      - &medium_duty
        when: center_bearing.design == 'md_slotted'
        status: warning
        because: The limit is written for heavy-duty bearings, and this one is medium duty.
      - when: bearing_offset <= max_bearing_offset
        status: review
        because: The offset is within its limit, and this edition joins the two limits by "or".
    reading: &either >-
      The angle and offset limits are joined by "or": both exceeded fails, and one exceeded is for review.
      For a medium-duty bearing a miss is a warning.
    examples:
      - {case: exactly 3°, status: pass, set: {main.shaft-1.center_bearing.mount_angle: 3}}
      - {case: only the angle exceeded, status: review, set: {main.shaft-1.center_bearing.mount_angle: 4}}
      - &both {case: both exceeded, status: fail,
               set: {main.shaft-1.center_bearing: {design: hd_solid, mount_angle: 4, offset: 0.2 in}}}
      - {case: self-aligning at 10°, status: pass, set: {main.shaft-1.center_bearing: {self_aligning: true, mount_angle: 10}}}
      - &none {case: a coupling shaft with no bearing, status: missing, set: {main.shaft-1.center_bearing: null}}

  - id: center-bearing-offset
    if_missed:
      - *medium_duty
      - when: *square
        status: review
        because: The angle is within its limit, and this edition joins the two limits by "or".
    reading: *either
    examples:
      - {case: exactly 1/8 in, status: pass, set: {main.shaft-1.center_bearing.offset: 1/8 in}}
      - {case: only the offset exceeded, status: review, set: {main.shaft-1.center_bearing.offset: 0.2 in}}
      - *both
      - *none
