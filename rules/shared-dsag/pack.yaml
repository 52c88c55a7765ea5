pack_version: 1
id: shared-dsag
kind: shared
extends: shared-truck
title: What the editions of Spicer's DSAG-0200 have in common
maker: Dana Spicer
other_series:
  10 Series: ["1210", "1280", "1310", "1330", "1350", "1410", "1480", "1550", "1650", "1850", "1880", "2050"]
  SPL: [SPL22, SPL25, SPL30, SPL36, SPL90]
variants:
  "1710": [1710HD, 1710 I/A]
  "1760": [1760HD]
  "1810": [1810HD]
  SPL140: [SPL140HD]
  SPL170: [SPL170HD, SPL170 I/A]
  SPL250: [SPL250HD, SPL250 I/A, SPL250 Lite HT]
  SPL350: [SPL350HD, SPL350 Lite HT]
spellings:
  - match: '(SPL[0-9]+)(HD|IA)?XL(HD|IA)?'
    read_as: '\1\2\3'
    because: XL names the extended lubrication interval, and the guidelines give it no rating of its own.
