pack_version: 1
id: shared-basics
kind: shared
title: Joint geometry and powertrain figures that every guideline uses
publication: Spicer DSAG-0200 (May 2022)
