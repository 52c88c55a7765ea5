"""Decides each rule for each subject. What it cannot decide is never a pass."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from checker.engine.conditions import Condition, Reading
from checker.engine.logic import Leaf, deciding
from checker.engine.matchers import Engine, Matcher
from checker.engine.pack import Exemption, Pack, Rule
from checker.engine.subjects import Subject
from checker.results import Status
from checker.trace import Unknown, Value, unknown_among
from checker.units import rounded


class Answer(NamedTuple):
    condition: Condition
    reading: Reading
    holds: bool | None

    @property
    def deciding(self) -> list[Leaf]:
        return deciding(self.condition.shape, self.reading.operands, self.holds)

    @property
    def unknown(self) -> Unknown | None:
        if self.holds is not None:
            return None
        return unknown_among(side for leaf in self.deciding for side in self.reading.sides[leaf.test])


class Measure(NamedTuple):
    """One numeric test in held units. `limit` is None where the guideline's figure is unknown."""

    leaf: Leaf
    actual: float
    limit: float | None

    @property
    def margin(self) -> float:
        if self.limit is None or rounded(self.limit) == rounded(self.actual):
            return 0.0
        return self.limit - self.actual if self.leaf.relation in ("<", "<=") else self.actual - self.limit

    @property
    def relative_margin(self) -> float:
        return self.margin / abs(self.limit or 1)


@dataclass(slots=True)
class Decision:
    rule: Rule
    subject: Subject
    status: Status
    when: Answer | None = None
    require: Answer | None = None
    exemption: Exemption | None = None
    unknown: Unknown | None = None
    also_read: list[Value] = field(default_factory=list)

    @property
    def is_met(self) -> bool:
        return self.require is not None and self.require.holds is True

    @property
    def inputs(self) -> list[Value]:
        answers = filter(None, (self.require, self.when))
        return [value for answer in answers for value in answer.reading.inputs] + self.also_read

    @property
    def measure(self) -> Measure | None:
        """The numeric test with the least room, of those that decided the requirement."""
        if self.require is None or self.status is Status.MISSING:
            return None
        measures = [
            Measure(leaf, left, right if type(right) is float else None)
            for leaf in self.require.deciding
            for left, right in [self.require.reading.sides[leaf.test]]
            if leaf.relation not in (None, "==", "!=") and type(left) is float
        ]
        return min(measures, key=lambda measure: measure.relative_margin, default=None)


def judge(
    subjects: Iterable[Subject], rules: Iterable[Rule], pack: Pack, engine: Engine
) -> Iterator[Decision]:
    by_kind: dict[str, list[Rule]] = {}
    for rule in rules:
        by_kind.setdefault(rule.for_each, []).append(rule)
    for subject in subjects:
        if subject.kind in by_kind:
            yield from _judge_subject(subject, by_kind[subject.kind], pack.matcher(engine, subject.kind))


def _ask(conditions: list[Condition], subject: Subject, matcher: Matcher) -> dict[int, Answer]:
    if not conditions:
        return {}
    readings = [(condition, condition.read(subject)) for condition in conditions]
    holds = matcher.decide(
        {condition.number: (condition.shape, each.operands) for condition, each in readings}
    )
    return {
        condition.number: Answer(condition, each, holds[condition.number]) for condition, each in readings
    }


def _judge_subject(subject: Subject, rules: list[Rule], matcher: Matcher) -> Iterator[Decision]:
    # In two rounds, so that nothing is derived or assumed for a rule that does not apply.
    answers = _ask([rule.when for rule in rules if rule.when], subject, matcher)
    applicable = [rule for rule in rules if not rule.when or answers[rule.when.number].holds is not False]
    answers |= _ask([rule.require for rule in applicable], subject, matcher)
    for rule in rules:
        when = answers[rule.when.number] if rule.when else None
        decision = Decision(rule, subject, Status.NOT_APPLICABLE, when, answers.get(rule.require.number))
        if decision.require:
            _settle(decision, decision.require, matcher)
        yield decision


def _settle(decision: Decision, require: Answer, matcher: Matcher) -> None:
    rule, subject = decision.rule, decision.subject
    open_points = [decision.when.unknown if decision.when else None, require.unknown]
    if subject.absent:
        open_points.insert(0, Unknown((subject.absent,)))
    decision.unknown = unknown_among(open_points)
    if decision.unknown is None:
        decision.status = Status.PASS if require.holds else rule.otherwise
        for exemption in rule.if_met if require.holds else rule.if_missed:
            answer = _ask([exemption.when], subject, matcher)[exemption.when.number]
            decision.also_read += answer.reading.inputs
            if answer.holds is not False:
                decision.unknown = answer.unknown
                decision.status, decision.exemption = exemption.status, exemption if answer.holds else None
                break
    if decision.unknown is not None:
        decision.status = Status.MISSING if decision.unknown.needs else Status.REVIEW
