"""The single-joint angles, in degrees, that would excite as much as a whole chain of joints does."""

import cmath
import math
from collections.abc import Sequence

from checker.physics.joints import vectors

Angles = Sequence[float]


def _squares(sides: Angles, tops: Angles, phases: Angles) -> list[complex]:
    """Each joint turned back by a quarter turn plus the phase for every shaft ahead, then squared."""
    turned, squares = 0.0, []
    for joint, phase in zip(vectors(sides, tops), (*phases, 0.0), strict=True):
        squares.append((joint * cmath.rect(1, -math.radians(turned))) ** 2)
        turned += 90 + phase
    return squares


def torsional_angle(sides: Angles, tops: Angles, phases: Angles) -> float:
    return math.sqrt(abs(sum(_squares(sides, tops, phases))))


def drive_angle(sides: Angles, tops: Angles, phases: Angles) -> float:
    """With a steady input, each joint shakes every shaft behind it."""
    squares = reversed(_squares(sides, tops, phases))
    return math.sqrt(abs(sum(behind * square for behind, square in enumerate(squares))))


def coast_angle(sides: Angles, tops: Angles, phases: Angles) -> float:
    """With a steady output, each joint shakes every shaft ahead of it."""
    squares = _squares(sides, tops, phases)
    return math.sqrt(abs(sum(ahead * square for ahead, square in enumerate(squares))))
