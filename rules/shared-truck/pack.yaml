pack_version: 1
id: shared-truck
kind: shared
extends: shared-basics
title: What the Meritor and Spicer truck guidelines have in common
