parameters:
  single_use_fasteners: {value: [bearing_strap, bearing_plate, quick_disconnect]}

tables:
  yokes:
    rows:
      - [half_round, SPL90, 154 mm, 126 mm, 41 mm, 115 mm, 59 mm, 6 mm, 0.375-24]
  bolts:
    title: The table of attaching hardware
    source: hardware
    keys: [type, series]
    columns:
      least: {label: least torque, unit: lb-ft}
      most: {label: greatest torque, unit: lb-ft}
      joint_kit: {type: text}
      hardware: {label: kit or bolt, type: text}
    rows:
      - [u_bolt, 1210, null, null, 5-443X, null]
      - [u_bolt, 1310, 14, 17, &k1310 "5-153X, 5-785X or SPL22-1X", 2-94-28X]
      - [u_bolt, SPL22, 14, 17, *k1310, 2-94-28X]
      - [u_bolt, 1330, 14, 17, &k1330 "5-213X, 5-790X or SPL25-1X", 2-94-28X]
      - [u_bolt, SPL25, 14, 17, *k1330, 2-94-28X]
      - [u_bolt, 1350, 20, 24, &k1350 "5-178X, 5-799X or SPL30-1X", 3-94-18X]
      - [u_bolt, SPL30, 20, 24, *k1350, 3-94-18X]
      - [u_bolt, 1410, 20, 24, &k1410 "5-160X, 5-801X or SPL36-1X", 3-94-18X]
      - [u_bolt, SPL36, 20, 24, *k1410, 3-94-18X]
      - [u_bolt, 1480, 32, 37, &k1480 "5-188X, 5-803X or SPL55X", 3-94-28X]
      - [u_bolt, SPL55, 32, 37, *k1480, 3-94-28X]
      - [u_bolt, 1550, 32, 37, &k1550 "5-155X, 5-808X or SPL70X", 3-94-28X]
      - [u_bolt, SPL70, 32, 37, *k1550, 3-94-28X]
      - [u_bolt, 3R, 17, 24, &k3r "5-3147X, 5-795X or SPL25-6X", 2-94-58X]
      - [bearing_strap, SPL90, 45, 60, SPL90X, 90-70-28X]
      - [bearing_strap, SPL100, 45, 60, SPL100-1X, 90-70-28X]
      - [bearing_strap, 1210, 13, 18, 5-443X, 2-70-18X]
      - [bearing_strap, 1310, 13, 18, *k1310, 2-70-18X]
      - [bearing_strap, SPL22, 13, 18, *k1310, 2-70-18X]
      - [bearing_strap, 1330, 13, 18, *k1330, 2-70-18X]
      - [bearing_strap, SPL25, 13, 18, *k1330, 2-70-18X]
      - [bearing_strap, 1350, 30, 35, *k1350, 3-70-28X]
      - [bearing_strap, SPL30, 30, 35, *k1350, 3-70-28X]
      - [bearing_strap, 1410, 30, 35, *k1410, 3-70-28X]
      - [bearing_strap, SPL36, 30, 35, *k1410, 3-70-28X]
      - [bearing_strap, 1480, 30, 35, *k1480, 3-70-28X]
      - [bearing_strap, SPL55, 30, 35, *k1480, 3-70-28X]
      - [bearing_strap, 1550, 30, 35, *k1550, 3-70-28X]
      - [bearing_strap, SPL70, 30, 35, *k1550, 3-70-28X]
      - [bearing_strap, 1610, 45, 60, 5-674X, 5-70-28X]
      - [bearing_strap, 1710, 115, 135, 5-675X, 6.5-70-18X]
      - [bearing_strap, 1760, 115, 135, 5-677X, 6.5-70-18X]
      - [bearing_strap, 1810, 115, 135, 5-676X, 6.5-70-18X]
      - [bearing_strap, 3R, 30, 35, *k3r, 2-70-48X]
      - [bearing_strap, 7260, 13, 18, "5-1306X, 5-789X or SPL22-8X", 2-70-38X]
      - [cap_and_bolt, 1650, 77, 103, 5-165X, 5-70-18X]
      - [cap_and_bolt, 1850, 110, 147, 5-185X, 8-70-18X (discontinued)]
      - [cap_and_bolt, 2050, 744, 844, 5-340X, 9-70-28X (discontinued)]
      - [bearing_plate, 1610, 26, 35, null, 5-73-709 (with lock strap 5-73-109)]
      - [bearing_plate, 1710, 38, 48, null, 6-73-209 (with lock strap 6-73-109)]
      - [bearing_plate, 1760, 38, 48, null, 6-73-209 (with lock strap 6-73-109)]
      - [bearing_plate, 1810, 38, 48, null, 6-73-209 (with lock strap 6-73-109)]
      - [bearing_plate, 1880, 60, 70, null, 7-73-315 (with lock strap 7-73-115)]
      - [quick_disconnect, SPL90, 45, 60, null, 6-73-412]
      - [quick_disconnect, 1610, 45, 60, null, 6-73-412]
      - [quick_disconnect, 1710, 115, 135, null, 8-73-316]
      - [quick_disconnect, 1760, 115, 135, null, 8-73-316]
      - [quick_disconnect, 1810, 115, 135, null, 8-73-316]
      - [bearing_retainer, SPL140, 115, 135, SPL140X, 140-70-18X (bolt 5007417)]
      - [bearing_retainer, SPL170, 115, 135, SPL170X, 170-70-18X (bolt 5007417)]
      - [bearing_retainer, SPL250, 115, 135, SPL250X, 250-70-18X (bolt 5007417)]
      - [spring_tab, SPL140, 25, 30, SPL140X, 211941X (bolt 8-73-114M)]
      - [spring_tab, SPL170, 25, 30, SPL170X, 211941X (bolt 8-73-114M)]
      - [spring_tab, SPL250, 25, 30, SPL250X, 211941X (bolt 8-73-114M)]

rules:
  - id: fastener-reuse
    if_missed:
      - when: type == 'quick_disconnect'
        status: review
        because: The guideline lists these under its warning on self-locking bolts, without calling them so.
