pack_version: 1
id: spicer-offhighway
kind: edition
extends: shared-basics
title: Spicer Off-Highway Driveshaft Standard Product Catalog
publication: Spicer Off-Highway Catalog
maker: Dana Spicer
default_for: machine
series:
  10 Series: ["1310", "1350", "1410", "1480", "1550", "1610", "1710", 1710HD, "1760", 1760HD, "1810", 1810HD, "1880"]
  Wing: [2C, 4C, 5C, 6C, 7C, 8C, 8.5C, 9C, 10C, 11C, 11.5C, 12.5C, 14.5C]
  SPL: [SPL22, SPL25, SPL30, SPL36, SPL55, SPL70, SPL100, SPL140, SPL170, SPL170HD, SPL250, SPL250HD]
part_numbers:
  - {family: 10 Series, match: '[0-9A-Z]{4,}-([0-9]{2})([0-2][0-9]|3[01])', lengths: [1 in, 0.03125 in]}
  - {family: SPL, match: '[0-9A-Z]{4,}-([0-9]{4})M', lengths: [1 mm]}
