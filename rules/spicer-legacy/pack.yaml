pack_version: 1
id: spicer-legacy
kind: edition
extends: shared-dsag
title: Dana Spicer DSAG-0200, the older edition that sizes from graphs
publication: Spicer DSAG-0200 (legacy edition)
maker: Dana Spicer
series:
  10 Series: ["1610", "1710", 1710HD, "1760", 1760HD, "1810", 1810HD]
  SPL: [SPL55, SPL70, SPL90, SPL100, SPL140, SPL140HD, SPL170, SPL170 I/A, SPL170HD, SPL250, SPL250HD]
other_series:
  Other: [3R, "7260"]
