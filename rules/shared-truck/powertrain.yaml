defaults:
  auxiliary: {assume: There is no auxiliary transmission.}
  transfer_case: {assume: There is no transfer case.}
  vehicle.market: {assume: "No market is stated, so the country decides it."}

parameters:
  net_torque_share: {source: low_gear}
  automatic_efficiency: {value: 0.8, label: efficiency of an automatic, source: low_gear}
  manual_efficiency:
    value: 0.85
    label: efficiency of a manual
    source: low_gear
    reading: An automated manual counts as a manual.
  gearbox_efficiency:
    value: 0.95
    label: efficiency of an auxiliary box or transfer case
    source: low_gear

values:
  stated_export:
    formula: given(vehicle.market) and vehicle.market == 'export'
    if_true: the spec's market is export
    if_false: the spec's market is not export
  gcw_is_below_gvw:
    label: GCW below GVW
    formula: given(vehicle.gvw) and vehicle.gcw < vehicle.gvw
    reading: A combination cannot weigh less than its truck, so a pass that rests on such a GCW is for review.
  transmission_efficiency:
    source: low_gear
    cases:
      - {when: transmission.type == 'automatic', formula: automatic_efficiency}
      - formula: manual_efficiency
  added_ratio:
    label: ratio of auxiliary box and transfer case
    source: low_gear
    reading: Each box adds its highest ratio.
    cases:
      - {when: not given(auxiliary) and not given(transfer_case), formula: 1}
      - {when: not given(auxiliary), formula: max(transfer_case.ratios)}
      - {when: not given(transfer_case), formula: max(auxiliary.ratios)}
      - formula: max(auxiliary.ratios) * max(transfer_case.ratios)
  added_efficiency:
    label: efficiency of auxiliary box and transfer case
    source: low_gear
    cases:
      - {when: not given(auxiliary) and not given(transfer_case), formula: 1}
      - {when: given(auxiliary) and given(transfer_case), formula: gearbox_efficiency ** 2}
      - formula: gearbox_efficiency
  added_overdrive:
    label: overdrive of auxiliary box and transfer case
    cases:
      - {when: not given(auxiliary) and not given(transfer_case), formula: 1}
      - {when: not given(auxiliary), formula: "min(min(transfer_case.ratios), 1)"}
      - {when: not given(transfer_case), formula: "min(min(auxiliary.ratios), 1)"}
      - formula: min(min(auxiliary.ratios), 1) * min(min(transfer_case.ratios), 1)
  low_gear_torque:
    label: low-gear torque
    unit: lb-ft
    formula: >-
      net_engine_torque * low_gear_ratio * transmission_efficiency * converter_ratio * added_ratio
      * added_efficiency
    source: low_gear
    report: true
  top_gear_speed:
    label: shaft speed in top gear
    unit: rpm
    formula: engine.max_speed / (min(transmission.forward_ratios) * added_overdrive)
    assume: Where a driveline has no max_speed, the shaft speed is the engine's maximum over the top gear's ratio.
  main_speed:
    for_each: driveline
    label: main shaft speed
    unit: rpm
    cases:
      - {when: given(max_speed), formula: max_speed}
      - formula: top_gear_speed
  shaft_speed:
    for_each: driveline
    unit: rpm
    report: true
    cases:
      - {when: given(max_speed), formula: max_speed}
      - {when: position == 'main', formula: top_gear_speed}
      - {formula: max(mains.main_speed), assume: An interaxle shaft turns at the main shaft's speed.}

rules:
  - id: axle-layout
    title: Each interaxle driveline has a place in the axle arrangement
    topic: sizing
    meaning: >-
      The interaxle rules go by the arrangement. A driveline that the arrangement has no place for
      could escape them.
    for_each: driveline
    when: position != 'main'
    require: axle.arrangement == 'tridem' or (axle.arrangement == 'tandem' and position == 'interaxle')
    otherwise: review
    at: position
    messages:
      met: A {axle.arrangement} has a place for this driveline.
      missed: A {axle.arrangement} axle has no {position} driveline, so the guideline does not size this one.
    source: interaxle
    remedy: Correct axle.arrangement or this driveline's position.
    example_subject: interaxle
    examples:
      - {case: a tandem's interaxle, status: pass}
      - {case: an interaxle on a single axle, status: review, set: {axle.arrangement: single}}
      - {case: a second interaxle on a tandem, status: review, subject: second_interaxle,
         set: {second_interaxle.high_angle: false}}
      - {case: no arrangement, status: missing, set: {axle.arrangement: null}}
