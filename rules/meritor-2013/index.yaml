defaults:
  vehicle.annual_distance: {assume: "No annual distance is given, so it is taken to fit the vocation."}
  vehicle.distance_between_stops: {assume: "No distance between stops is given, so it is taken to fit the vocation."}

parameters:
  index_constant: {value: 1000000 lb*in, source: index}
  linehaul_vocations:
    value: [linehaul, general_freight, refrigerated, liquid_bulk]
    label: linehaul vocations
    source: definitions
  linehaul_annual_distance: {value: 60000 mi, label: linehaul minimum, source: definitions}
  linehaul_stop_distance: {value: 30 mi, label: linehaul minimum, source: definitions}

graphs:
  meritor-graph-1:
    title: Graph 1 (linehaul, RPL)
    source: index
    given: &power {name: power, label: engine power, unit: hp}
    limit: &index {name: index, label: curve's index}
  meritor-graph-2: {title: "Graph 2 (linehaul, MXL)", source: index, given: *power, limit: *index}
  meritor-graph-3:
    title: Graph 3 (non-linehaul, RPL)
    source: index
    given: &torque {name: torque, label: engine torque, unit: lb-ft}
    limit: *index
  meritor-graph-4: {title: "Graph 4 (non-linehaul, MXL)", source: index, given: *torque, limit: *index}

values:
  driveline_index:
    label: Driveline Index
    formula: axle_ratio * index_constant / (vehicle.gcw * loaded_radius)
    source: index
    report: true
  is_linehaul:
    label: linehaul service
    formula: >-
      vehicle.vocation in linehaul_vocations
      and (not given(vehicle.annual_distance) or vehicle.annual_distance > linehaul_annual_distance)
      and (not given(vehicle.distance_between_stops) or vehicle.distance_between_stops > linehaul_stop_distance)
    source: definitions
  curve_index:
    for_each: driveline
    label: curve's index
    source: index
    cases:
      - {when: series not in ratings, review: "Meritor's graphs have no curve for the {series}."}
      - {when: is_linehaul and family(series) == 'MXL', formula: "curve('meritor-graph-2', series, engine.power)"}
      - {when: is_linehaul, formula: "curve('meritor-graph-1', series, engine.power)"}
      - {when: family(series) == 'MXL', formula: "curve('meritor-graph-4', series, gross_engine_torque)"}
      - formula: curve('meritor-graph-3', series, gross_engine_torque)

rules:
  - id: driveline-index
    title: The Driveline Index lies to the right of the series' curve
    topic: sizing
    meaning: >-
      The index weighs axle ratio against weight and tire size. A low one means high torque for long
      periods, which calls for a larger series.
    for_each: driveline
    when: position == 'main'
    require: driveline_index > curve_index
    if_met:
      - when: gcw_is_below_gvw and driveline_index * vehicle.gcw / vehicle.gvw <= curve_index
        status: review
        because: The GCW is below the GVW, and at the GVW this would fail. Check both weights.
    source: index
    reading: >-
      The graphs are not shipped, so this is for review until their curves are supplied or an approval is
      recorded. Linehaul service is read against engine power, and any other against engine torque.
    remedy: >-
      Find the point on the printed graph, and go up a series if it is not to the right of the curve.
      Then record an approval, or supply the curve with --charts.
    examples:
      - {case: no curve, status: review}
      - {case: 1.583 against a made-up 1.5, status: pass, curve: [[400, 1.0], [600, 2.0]]}
      - {case: 1.583 against a made-up 2, status: fail, curve: [[400, 1.5], [600, 2.5]]}
      - {case: exactly on the curve, status: fail, curve: [[400, 1.5], [600, 2.5]], set: {axle.ratio: 3.12}}
      - {case: power beyond the points, status: review, curve: [[300, 1.0], [450, 1.2]]}
      - {case: a refuse truck is read by torque, status: fail, curve: [[400, 1.0], [2000, 2.0]],
         set: {vehicle.vocation: refuse}}
      - {case: so is a linehaul truck that stops often, status: fail, curve: [[400, 1.0], [2000, 2.0]],
         set: {vehicle.distance_between_stops: 10 mi}}
      - {case: "only a GCW below the GVW of 90,000 lb clears the curve", status: review,
         curve: [[400, 1.0], [600, 2.0]], set: {vehicle.gvw: 90000 lb}}
      - {case: no GCW, status: missing, set: {vehicle.gcw: null}}

  - id: vocation-definition
    title: A linehaul vocation meets the linehaul definition
    topic: approval
    meaning: A truck that runs too little or stops too often is sized on the non-linehaul graphs.
    for_each: vehicle
    when: vehicle.vocation in linehaul_vocations
    require: >-
      (vehicle.annual_distance > linehaul_annual_distance or not given(vehicle.annual_distance))
      and (vehicle.distance_between_stops > linehaul_stop_distance or not given(vehicle.distance_between_stops))
    otherwise: warning
    if_missed:
      - {when: not is_linehaul, status: warning, because: The truck is sized as non-linehaul.}
    at: vehicle.vocation
    messages: {met: Nothing that the spec states contradicts linehaul service.}
    source: definitions
    reading: >-
      Linehaul, general freight, refrigerated and liquid bulk count as linehaul unless a stated figure
      contradicts it. A miss is no fault: it moves the truck to the non-linehaul graphs.
    remedy: Check the vocation and the distances, and use the non-linehaul graphs if they are right.
    examples:
      - {case: long runs, status: pass,
         set: {vehicle.annual_distance: 120000 mi, vehicle.distance_between_stops: 200 mi}}
      - {case: no distances stated, status: pass}
      - {case: "exactly 60,000 miles a year", status: warning, set: {vehicle.annual_distance: 60000 mi}}
      - {case: exactly 30 miles between stops, status: warning, set: {vehicle.distance_between_stops: 30 mi}}
      - {case: a refuse truck, status: not_applicable, set: {vehicle.vocation: refuse}}
      - {case: no vocation, status: missing, set: {vehicle.vocation: null}}
