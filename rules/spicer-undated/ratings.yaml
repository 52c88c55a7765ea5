# Only what differs from the 2022 edition.
parameters:
  rolling_radius_factor: {source: metric}

tables:
  application_factors:
    rows:
      - {vocation: school_bus, factor: 0.375}
  main_ratings:
    rows:
      - {series: SPL350, bearing_factor: 9787}
      - {series: SPL350 Lite HT, bearing_factor: 9787}
      - {series: SPL350HD, bearing_factor: 9787}
      - {series: C2030, rating: 4794, bearing_factor: 1660}
      - {series: C2040, bearing_factor: 4300}
      - {series: C2045, bearing_factor: 5620}
      - {series: C2047, bearing_factor: 5620}
      - {series: C2055, bearing_factor: 7206}
      - {series: C2060, bearing_factor: 8386}
      - {series: C2065, bearing_factor: 9787}
  interaxle_ratings:
    rows:
      - {series: C2040, bearing_factor: 4300}
      - {series: C2045, bearing_factor: 5620}
      - {series: C2047, bearing_factor: 5620}
      - {series: C2055, bearing_factor: 7206}
  bearings:
    rows:
      - {design: md_slotted, fits: [SPL55, SPL70, SPL100, SPL140, 1610, 1710, C2030, C2035, C2040]}
