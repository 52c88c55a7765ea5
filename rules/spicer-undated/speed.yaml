parameters:
  outboard_coupling_factor:
    {value: 0.75, label: correction for a coupling shaft with outboard slip, stricter: lower, source: safe_speed}
  inboard_coupling_factor:
    {value: 0.92, label: correction for a coupling shaft with inboard slip, stricter: lower, source: safe_speed}

tables:
  speed_limits:
    title: The speed column of Table 3
    source: ratings
    keys: [series]
    columns: {fastest: {label: series' maximum speed, unit: rpm}}
    reading: Variants have their base series' limit, which covers the I/A shafts that the table leaves out.
    rows:
      - [1610, 4500]
      - [1710, 4500]
      - [1760, 4500]
      - [1810, 4500]
      - [SPL55, 5000]
      - [SPL70, 5000]
      - [SPL100, 5000]
      - [SPL140, 5000]
      - [SPL170, 5000]
      - [SPL250, 5000]
      - [SPL350, 3900]
      - [C2030, 6000]
      - [C2035, 5600]
      - [C2040, 5000]
      - [C2045, 4700]
      - [C2047, 4500]
      - [C2055, 4500]
      - [C2060, 4100]
      - [C2065, 3900]

values:
  slip_factor:
    for_each: shaft
    label: slip correction factor
    source: safe_speed
    cases:
      - {when: slip == 'outboard' and coupling, formula: outboard_coupling_factor}
      - {when: slip == 'outboard', formula: outboard_slip_factor}
      - {when: slip == 'inboard' and coupling, formula: inboard_coupling_factor}
      - {when: slip == 'inboard', formula: inboard_slip_factor}
      - formula: no_slip_factor

rules:
  - id: series-speed
    title: The shaft turns no faster than its series allows
    topic: speed
    meaning: Each joint size has a top speed, however short the shaft.
    for_each: driveline
    require: shaft_speed <= speed_limits[joint_series].fastest
    source: safe_speed
    remedy: Choose a series with a higher speed limit, or lower the shaft speed with less overdrive.
    examples:
      - {case: "an SPL170 at 2,000 rpm", status: pass}
      - {case: "an SPL350 at exactly 3,900 rpm", status: pass, set: {main.series: SPL350, main.max_speed: 3900}}
      - {case: "an SPL350HD at 4,000 rpm in overdrive", status: fail,
         set: {main.series: SPL350HD, transmission.forward_ratios: [10, 0.5]}}
      - {case: an unlisted series, status: review, set: {main.series: RPL25}}
      - {case: no engine speed, status: missing, set: {engine.max_speed: null}}
