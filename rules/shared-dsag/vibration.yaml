parameters:
  max_torsional_acceleration: {value: 300 rad/s², label: limit, stricter: lower, source: excitation}
  max_inertial_acceleration: {value: 1000 rad/s², label: limit, stricter: lower, source: excitation}
  most_joints: {value: 4, label: most joints that the formulas cover, stricter: lower, source: excitation}

rules:
  - id: torsional-acceleration
    if_met: &many_joints
      - when: joint_count > most_joints
        status: review
        because: Spicer Engineering analyses a driveline of {joint_count} joints itself.
  - {id: drive-inertia, if_met: *many_joints}
  - {id: coast-inertia, if_met: *many_joints}
