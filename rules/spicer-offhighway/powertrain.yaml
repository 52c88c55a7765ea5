parameters:
  wheel_slip_constant: {value: 12 lb*in/lb-ft, label: inches in a foot, source: powertrain}

graphs:
  offhighway-truck-charts:
    title: the truck chart
    source: truck_charts
    given: {name: ratio, label: overall low-gear ratio}
    limit: {name: torque, label: curve's torque, unit: lb-ft}

values:
  has_powertrain:
    if_true: the spec gives gear ratios or an axle rating
    if_false: the spec gives no gear ratios or axle rating
    cases:
      - {when: given(transmission.forward_ratios) or given(axle.gawr), formula: true}
      - {formula: false, assume: "No gear ratios or axle rating are given, so engine output and wheel slip are not checked."}
  overall_low_gear_ratio:
    label: overall low-gear ratio
    formula: max(transmission.forward_ratios) * converter_ratio
    source: powertrain
  low_gear_torque:
    label: engine and transmission output
    unit: lb-ft
    formula: net_engine_torque * overall_low_gear_ratio * transmission.efficiency
    source: powertrain
  wheel_slip_torque:
    label: wheel-slip torque
    unit: lb-ft
    formula: axle.gawr * tires.friction * rolling_radius / (wheel_slip_constant * axle_ratio * axle.efficiency)
    source: powertrain
  application_torque: {unit: lb-ft, formula: "min(low_gear_torque, wheel_slip_torque)", source: powertrain}

rules:
  - id: torque-capacity
    title: The industrial rating covers the lesser of engine output and wheel slip
    topic: sizing
    meaning: A wheeled machine's shaft sees the engine's torque in low gear, or less where the wheels slip first.
    for_each: driveline
    when: has_powertrain
    require: application_torque <= industrial_rating
    source: powertrain
    reading: The catalog prints no efficiencies or friction, so the spec must give them.
    remedy: Choose a series with a higher industrial rating.
    examples:
      - {case: "an output of 1,800 lb-ft", status: pass, spec: hauler}
      - {case: "wheel slip of exactly 2,150 lb-ft", status: pass, spec: hauler, set: {engine.net_torque: 400 lb-ft}}
      - {case: the same on an SPL30, status: fail, spec: hauler, set: {engine.net_torque: 400 lb-ft, main.series: SPL30}}
      - {case: a pump, status: not_applicable}
      - {case: no friction, status: missing, spec: hauler, set: {tires.friction: null}}

  - id: sizing-chart
    title: The torque lies under the series' curve at the low-gear ratio
    topic: sizing
    meaning: The catalog's closing method selects a series from a chart of torque against low-gear ratio.
    for_each: driveline
    when: has_powertrain
    require: application_torque <= curve('offhighway-truck-charts', series, overall_low_gear_ratio)
    source: truck_charts
    reading: The charts are not shipped, so this is for review until their curves are supplied or an approval is recorded.
    remedy: Read the printed chart with Spicer's engineers. Then record an approval, or supply the curve with --charts.
    examples:
      - {case: no curve, status: review, spec: hauler}
      - {case: exactly on a made-up curve, status: pass, spec: hauler, curve: [[5, 1700], [15, 1900]]}
      - {case: above a made-up curve, status: fail, spec: hauler, curve: [[5, 1500], [15, 1700]]}
      - {case: no transmission efficiency, status: missing, spec: hauler, set: {transmission.efficiency: null}}
