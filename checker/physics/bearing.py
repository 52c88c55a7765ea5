"""The secondary couples of a two-piece driveline's three joints, summed at its center bearing.

Both results are per unit of half the torque; `ratio` is the coupling shaft's length over the other's.
"""

import cmath
import math
from collections.abc import Sequence

from checker.physics.joints import vectors

Angles = Sequence[float]


def _polar(sides: Angles, tops: Angles) -> list[tuple[float, float]]:
    return [(math.radians(abs(joint)), cmath.phase(joint)) for joint in vectors(sides, tops)]


def static_couple(sides: Angles, tops: Angles, ratio: float) -> float:
    (a, plane_a), (b, plane_b), (c, plane_c) = _polar(sides, tops)
    return abs(
        cmath.rect(math.sin(a), plane_a)
        + cmath.rect(math.tan(b) - ratio * math.sin(b), plane_b)
        - cmath.rect(ratio * math.tan(c), plane_c)
    )


def dynamic_couple(sides: Angles, tops: Angles, phases: Angles, ratio: float) -> float:
    (a, plane_a), (b, plane_b), (c, plane_c) = _polar(sides, tops)
    first, second = (2 * math.radians(phase) for phase in phases)
    return abs(
        cmath.rect(math.sin(a), -plane_a)
        + cmath.rect(math.tan(b) + ratio * math.sin(b), first - plane_b)
        + cmath.rect(ratio * math.tan(c), first + second - plane_c)
    )
