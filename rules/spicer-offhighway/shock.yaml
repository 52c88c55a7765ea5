defaults:
  machine.high_cyclic: {value: false, assume: The machine does not have high cyclic loading.}

tables:
  service_factors:
    title: Table 5
    source: service_factors
    keys: [load_class]
    columns:
      least: {label: least service factor}
      most: {label: greatest service factor}
      rank: {label: severity}
    reading: Our copy lacks the heavy and extreme factors, so the spec must give one. Of a range the top is used.
    rows:
      - [continuous, 1.2, 1.5, 1]
      - [light_shock, 1.5, 2.0, 2]
      - [medium_shock, 2.5, 2.5, 3]
      - [heavy_shock, null, null, 4]
      - [extreme_shock, null, null, 5]
  equipment_classes:
    title: The equipment of Table 5
    source: service_factors
    keys: [equipment]
    columns:
      lightest: {label: lightest load class, type: text}
      heaviest: {label: heaviest load class, type: text}
    reading: Equipment that stands in two classes takes the heavier, unless the spec gives its class.
    rows:
      - [centrifugal_pump, continuous, light_shock]
      - [generator, continuous, light_shock]
      - [conveyor, continuous, light_shock]
      - [ventilator, continuous, light_shock]
      - [machine_tool, light_shock, light_shock]
      - [printing_machine, light_shock, light_shock]
      - [wood_handling_machine, light_shock, light_shock]
      - [paper_machine, light_shock, light_shock]
      - [textile_machine, light_shock, light_shock]
      - [multi_cylinder_pump, medium_shock, medium_shock]
      - [multi_cylinder_compressor, medium_shock, medium_shock]
      - [large_ventilator, medium_shock, medium_shock]
      - [marine_transmission, medium_shock, medium_shock]
      - [calender, medium_shock, medium_shock]
      - [transport_rolling_table, medium_shock, medium_shock]
      - [rod_and_bar_mill, medium_shock, medium_shock]
      - [small_pitch_roll, medium_shock, medium_shock]
      - [small_tube_mill, medium_shock, medium_shock]
      - [locomotive_primary_drive, medium_shock, medium_shock]
      - [heavy_paper_mill, medium_shock, medium_shock]
      - [heavy_textile_mill, medium_shock, medium_shock]
      - [irrigation_pump, medium_shock, medium_shock]
      - [blower, medium_shock, medium_shock]
      - [one_cylinder_pump, heavy_shock, heavy_shock]
      - [mixer, heavy_shock, heavy_shock]
      - [crane_travel_drive, heavy_shock, heavy_shock]
      - [bucket_wheel_reclaimer, heavy_shock, heavy_shock]
      - [presser, heavy_shock, heavy_shock]
      - [rotary_drill_rig, heavy_shock, heavy_shock]
      - [locomotive_secondary_drive, heavy_shock, heavy_shock]
      - [continuous_working_roller_table, heavy_shock, heavy_shock]
      - [medium_section_mill, heavy_shock, heavy_shock]
      - [continuous_slabbing_and_blooming_mill, heavy_shock, heavy_shock]
      - [continuous_heavy_tube_mill, heavy_shock, heavy_shock]
      - [heavy_duty_blower, heavy_shock, heavy_shock]
      - [breast_roller_drive, extreme_shock, extreme_shock]
      - [wrapper_roller_drive, extreme_shock, extreme_shock]
      - [reversing_working_roller_table, extreme_shock, extreme_shock]
      - [reversing_slabbing_and_blooming_mill, extreme_shock, extreme_shock]
      - [scale_breaker, extreme_shock, extreme_shock]
      - [vibration_conveyor, extreme_shock, extreme_shock]

values:
  load_class:
    source: service_factors
    cases:
      - {when: not given(machine.equipment), formula: machine.load_class}
      - when: >-
          given(machine.load_class) and service_factors[machine.load_class].rank
          >= service_factors[equipment_classes[machine.equipment].lightest].rank
        formula: machine.load_class
      - formula: equipment_classes[machine.equipment].heaviest
        assume: The load class is {equipment_classes[machine.equipment].heaviest}, the heaviest listed for this equipment.
  service_factor:
    source: service_factors
    cases:
      - when: >-
          not given(machine.service_factor) and (given(machine.load_class) or given(machine.equipment))
          and given(service_factors[load_class].most)
        formula: service_factors[load_class].most
        assume: The service factor is {service_factors[load_class].most}, the top of the {load_class} class.
      - formula: machine.service_factor
  highest_torque:
    for_each: driveline
    label: maximum torque
    unit: lb-ft
    source: mobile
    cases:
      - {when: has_duty_cycle and given(machine.max_torque), formula: "max(machine.max_torque, max(duty_steps.torque))"}
      - when: has_duty_cycle
        formula: max(duty_steps.torque)
        assume: No maximum torque is given, so it is taken as the duty cycle's highest.
      - when: has_powertrain and not given(machine.max_torque)
        formula: application_torque
        assume: No maximum torque is given, so it is taken as the lesser of engine output and wheel slip.
      - formula: machine.max_torque
  shock_torque:
    for_each: driveline
    label: peak torque
    unit: lb-ft
    source: shock
    cases:
      - {when: is_mobile, formula: highest_torque}
      - {when: given(machine.max_torque) or has_duty_cycle, formula: "max(service_factor * nominal_torque, highest_torque)"}
      - formula: service_factor * nominal_torque
        assume: No maximum torque is given, so the peak is the nominal torque times the service factor.
  industrial_rating: {for_each: driveline, unit: lb-ft, formula: "ratings[series].industrial", source: ratings}

rules:
  - id: shock-load
    title: The peak torque is under the industrial rating
    topic: sizing
    meaning: A shock above this rating can yield the shaft, however long its bearings would last.
    for_each: driveline
    require: shock_torque <= industrial_rating and (is_mobile or shock_torque != industrial_rating)
    source: shock
    reading: >-
      A stationary or agricultural machine's peak is its nominal torque times the service factor, or a stated
      maximum if that is higher, and must be below the rating. A mobile machine's maximum torque may equal it.
    remedy: Choose a series with a higher industrial rating.
    examples:
      - {case: "the catalog's pump peaks at 252 Nm", status: pass}
      - {case: "exactly 2,150 lb-ft on a stationary machine", status: fail,
         set: {machine.power: 107.5 hp, machine.speed: 525.2, machine.service_factor: 2}}
      - {case: "exactly 2,150 lb-ft on a mobile one", status: pass, spec: loader, set: {machine.max_torque: 2150 lb-ft}}
      - {case: a stated maximum above the rating, status: fail, set: {machine.max_torque: 2200 lb-ft}}
      - {case: "a blower's factor of 2.5 on 1,000 lb-ft", status: fail,
         set: {machine.power: 100 hp, machine.speed: 525.2, machine.service_factor: null, machine.equipment: blower}}
      - {case: light shock's factor of 2 on the same, status: pass,
         set: {machine.power: 100 hp, machine.speed: 525.2, machine.service_factor: null, machine.load_class: light_shock}}
      - {case: heavy shock with no factor, status: missing, set: {machine.service_factor: null, machine.load_class: heavy_shock}}

  - id: moh-torque
    title: Under high cyclic loading the maximum torque is within the MOH rating
    topic: sizing
    meaning: On a machine such as a front loader, every part must stay under its fatigue limit.
    for_each: driveline
    when: machine.high_cyclic
    require: highest_torque <= ratings[series].moh
    source: mobile
    remedy: Choose a series with a higher MOH rating.
    examples:
      - {case: "exactly 1,400 lb-ft on an SPL36", status: pass, spec: loader, set: {machine.high_cyclic: true}}
      - {case: "1,401 lb-ft", status: fail, spec: loader, set: {machine.high_cyclic: true, machine.max_torque: 1401 lb-ft}}
      - {case: steady loading, status: not_applicable, spec: loader}
      - {case: no maximum torque, status: missing, spec: loader, set: {machine.high_cyclic: true, machine.max_torque: null}}
