pack_version: 1
id: spicer-2022
kind: edition
extends: shared-dsag
title: Dana Spicer Driveshaft Application Guidelines, DSAG-0200, May 2022
publication: Spicer DSAG-0200 (May 2022)
maker: Dana Spicer
default_for: vehicle
series:
  10 Series: ["1610", 1710 I/A, "1710", 1710HD, "1760", 1760HD, "1810", 1810HD]
  SPL: [SPL55, SPL70, SPL100, SPL140, SPL140HD, SPL170 I/A, SPL170, SPL170HD, SPL250 I/A, SPL250, SPL250HD,
        SPL250 Lite HT, SPL350, SPL350 Lite HT, SPL350HD]
  Compact: [C2035, C2040, C2045, C2047, C2055, C2060, C2065]
other_series:
  Compact: [C2030]
