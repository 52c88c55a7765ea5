tables:
  yokes:
    rows:
      - [snap_ring, SPL350, [8.11, 206.0 mm], 6.97, 2.56, null, null, null, null]
      - [half_round, SPL350, 219 mm, 171.8 mm, 65 mm, 142 mm, 100 mm, 0 mm, M14 x 1.25]
      - {design: full_round, series: SPL170, swing: [7.28, 185 mm]}
      - {design: full_round, series: SPL250, swing: [7.24, 184 mm]}
  bolts:
    title: The table of attaching hardware
    source: hardware
    keys: [type, series]
    columns:
      least: {label: least torque, unit: lb-ft, either: min}
      most: {label: greatest torque, unit: lb-ft, either: max}
      joint_kit: {type: text}
      hardware: {label: kit or bolt, type: text}
    reading: >-
      A torque within either the lb-ft or the Nm range is in range. The strap rows for the 1310 to 1550 end
      in a comma; they are taken to cover the same SPL series as the U-bolt rows, whose kits they share.
    rows:
      - [u_bolt, 1310, [14, 19 Nm], [17, 23 Nm], 5-1310X or 5-1310-1X, 2-94-28X]
      - [u_bolt, SPL22, [14, 19 Nm], [17, 23 Nm], 5-1310X or 5-1310-1X, 2-94-28X]
      - [u_bolt, 1330, [14, 19 Nm], [17, 23 Nm], 5-1330X or 5-1330-1X, 2-94-28X]
      - [u_bolt, SPL25, [14, 19 Nm], [17, 23 Nm], 5-1330X or 5-1330-1X, 2-94-28X]
      - [u_bolt, 1350, [20, 27 Nm], [24, 32 Nm], 5-1350X or 5-1350-1X, 3-94-18X]
      - [u_bolt, SPL30, [20, 27 Nm], [24, 32 Nm], 5-1350X or 5-1350-1X, 3-94-18X]
      - [u_bolt, 1410, [20, 27 Nm], [24, 32 Nm], 5-1410X or 5-1410-1X, 3-94-18X]
      - [u_bolt, SPL36, [20, 27 Nm], [24, 32 Nm], 5-1410X or 5-1410-1X, 3-94-18X]
      - [u_bolt, 1480, [32, 43 Nm], [37, 50 Nm], SPL55X or SPL55-1X, 3-94-28X]
      - [u_bolt, SPL55, [32, 43 Nm], [37, 50 Nm], SPL55X or SPL55-1X, 3-94-28X]
      - [u_bolt, 1550, [32, 43 Nm], [37, 50 Nm], SPL70X or SPL70-1X, 3-94-28X]
      - [u_bolt, SPL70, [32, 43 Nm], [37, 50 Nm], SPL70X or SPL70-1X, 3-94-28X]
      - [bearing_strap, SPL90, [45, 61 Nm], [60, 81 Nm], SPL90X, 90-70-28X]
      - [bearing_strap, SPL100, [45, 61 Nm], [60, 81 Nm], SPL100X, 90-70-28X]
      - [bearing_strap, 1210, [13, 18 Nm], [18, 24 Nm], 5-443X, 2-70-18X]
      - [bearing_strap, 1310, [13, 18 Nm], [18, 24 Nm], 5-1310X or 5-1310-1X, 2-70-18X]
      - [bearing_strap, SPL22, [13, 18 Nm], [18, 24 Nm], 5-1310X or 5-1310-1X, 2-70-18X]
      - [bearing_strap, 1330, [13, 18 Nm], [18, 24 Nm], 5-1330X or 5-1330-1X, 2-70-18X]
      - [bearing_strap, SPL25, [13, 18 Nm], [18, 24 Nm], 5-1330X or 5-1330-1X, 2-70-18X]
      - [bearing_strap, 1350, [30, 41 Nm], [35, 47 Nm], 5-1350X or 5-1350-1X, 3-70-28X]
      - [bearing_strap, SPL30, [30, 41 Nm], [35, 47 Nm], 5-1350X or 5-1350-1X, 3-70-28X]
      - [bearing_strap, 1410, [30, 41 Nm], [35, 47 Nm], 5-1410X or 5-1410-1X, 3-70-28X]
      - [bearing_strap, SPL36, [30, 41 Nm], [35, 47 Nm], 5-1410X or 5-1410-1X, 3-70-28X]
      - [bearing_strap, 1480, [45, 61 Nm], [60, 81 Nm], SPL55X or SPL55-1X, 3-70-38X]
      - [bearing_strap, SPL55, [45, 61 Nm], [60, 81 Nm], SPL55X or SPL55-1X, 3-70-38X]
      - [bearing_strap, 1550, [45, 61 Nm], [60, 81 Nm], SPL70X or SPL70-1X, 3-70-38X]
      - [bearing_strap, SPL70, [45, 61 Nm], [60, 81 Nm], SPL70X or SPL70-1X, 3-70-38X]
      - [bearing_strap, 1610, [45, 61 Nm], [60, 81 Nm], 5-674X, 5-70-28X]
      - [bearing_strap, 1710, [115, 156 Nm], [135, 183 Nm], 5-675X, 6.5-70-18X]
      - [bearing_strap, 1760, [115, 156 Nm], [135, 183 Nm], 5-677X, 6.5-70-18X]
      - [bearing_strap, 1810, [115, 156 Nm], [135, 183 Nm], 5-676X, 6.5-70-18X]
      - [cap_and_bolt, 1650, 77, 103, 5-165X, 5-70-18X]
      - [cap_and_bolt, 1850, 110, 147, 5-185X, 8-70-18X]
      - [cap_and_bolt, 2050, 744, 844, 5-340X, 9-70-28X]
      - [bearing_plate, 1610, [26, 36 Nm], [35, 47 Nm], null, 5-73-709 (with lock strap 5-73-109)]
      - [bearing_plate, 1710, [38, 52 Nm], [48, 65 Nm], null, 6-73-209 (with lock strap 6-73-109)]
      - [bearing_plate, 1760, [38, 52 Nm], [48, 65 Nm], null, 6-73-209 (with lock strap 6-73-109)]
      - [bearing_plate, 1810, [38, 52 Nm], [48, 65 Nm], null, 6-73-209 (with lock strap 6-73-109)]
      - [bearing_plate, 1880, [60, 82 Nm], [70, 95 Nm], null, 7-73-315 (with lock strap 7-73-115)]
      - [bearing_retainer, SPL140, [100, 136 Nm], [125, 169 Nm], SPL140X, 140-70-18X (bolt 5007417)]
      - [bearing_retainer, SPL170, [100, 136 Nm], [125, 169 Nm], SPL170-4X, 170-70-18X (bolt 5007417)]
      - [bearing_retainer, SPL250, [100, 136 Nm], [125, 169 Nm], SPL250-3X, 250-70-18X (bolt 5007417)]
      - [bearing_retainer, SPL350, [177, 240 Nm], [199, 270 Nm], SPL350X, 350-70-18X (bolt 5019836)]
      - [spring_tab, SPL140, [25, 34 Nm], [30, 40 Nm], SPL140X, 211941X (bolt 8-73-114M)]
      - [spring_tab, SPL170, [25, 34 Nm], [30, 40 Nm], SPL170X, 211941X (bolt 8-73-114M)]
      - [spring_tab, SPL250, [25, 34 Nm], [30, 40 Nm], SPL250X, 211941X (bolt 8-73-114M)]
