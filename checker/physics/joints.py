"""A joint as a vector: its top-view angle on the real axis, its side-view angle on the imaginary one."""

import cmath
import math
from collections.abc import Sequence


def vectors(sides: Sequence[float], tops: Sequence[float]) -> list[complex]:
    return [complex(top, side) for side, top in zip(sides, tops, strict=True)]


def plane(side: float, top: float) -> float:
    """The plane of the joint in degrees, counterclockwise from the top-view axis, in (0, 360]."""
    return math.degrees(math.atan2(side, top)) % 360 or 360.0


def out_of_plane(sides: Sequence[float], tops: Sequence[float]) -> float:
    """The largest part of any joint's angle that lies outside the plane of the steepest joint."""
    joints = vectors(sides, tops)
    turn_back = cmath.rect(1, -cmath.phase(max(joints, key=abs)))
    # Rounded, so that joints in one plane give exactly 0.
    return round(max(abs((joint * turn_back).imag) for joint in joints), 9)
