defaults:
  axle.wheel_end_ratio: {value: 1, assume: The axle has no wheel-end reduction.}

parameters:
  net_torque_share:
    value: 0.95
    label: net share of gross torque
    source: {section: Driveline Sizing, heading: Low Gear Torque Calculation, page: 6}
  rolling_radius_factor:
    value: 1.04
    label: rolling radius over static loaded radius
    source: {section: Driveline Sizing, heading: Universal Joint Bearing Life, page: 4}

values:
  gross_engine_torque:
    unit: lb-ft
    reading: Of a dual rating the greater counts.
    cases:
      - when: given(engine.net_torque) and not given(engine.gross_torque)
        formula: max(engine.net_torque) / net_torque_share
        assume: Gross engine torque is taken as the net torque divided by {net_torque_share}.
      - formula: max(engine.gross_torque)
  net_engine_torque:
    unit: lb-ft
    reading: Of a dual rating the greater counts.
    cases:
      - {when: given(engine.net_torque), formula: max(engine.net_torque)}
      - formula: max(engine.gross_torque) * net_torque_share
        assume: Net engine torque is taken as {net_torque_share} of the gross torque.
  loaded_radius:
    label: static loaded radius
    unit: in
    cases:
      - when: given(tires.rolling_radius) and not given(tires.static_loaded_radius)
        formula: tires.rolling_radius / rolling_radius_factor
        assume: The static loaded radius is taken as the rolling radius divided by {rolling_radius_factor}.
      - formula: tires.static_loaded_radius
  rolling_radius:
    unit: in
    cases:
      - when: given(tires.static_loaded_radius) and not given(tires.rolling_radius)
        formula: tires.static_loaded_radius * rolling_radius_factor
        assume: The rolling radius is taken as {rolling_radius_factor} times the static loaded radius.
      - formula: tires.rolling_radius
  axle_ratio:
    label: total axle ratio
    formula: min(axle.ratio) * axle.wheel_end_ratio
    reading: Of a multi-ratio axle the lowest total ratio counts, as the worst case for torque and life.
  converter_ratio:
    label: converter stall ratio
    cases:
      - {when: given(transmission.stall_ratio) or transmission.type == 'automatic', formula: transmission.stall_ratio}
      - {formula: 1, assume: The transmission has no torque converter.}
