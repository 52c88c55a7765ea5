"""One spec against one pack."""

from collections.abc import Sequence
from typing import NamedTuple

from checker.engine.charts import Charts
from checker.engine.findings import to_finding
from checker.engine.judge import Decision, judge
from checker.engine.matchers import Engine
from checker.engine.pack import Pack, Rule
from checker.engine.subjects import Evaluation, build_subjects
from checker.results import Result
from checker.spec.model import Spec
from checker.units import System


class Examiner(NamedTuple):
    """A pack, the rules selected from it, and all else that deciding them takes."""

    pack: Pack
    rules: Sequence[Rule]
    charts: Charts
    engine: Engine

    def decide(self, spec: Spec, driveline: str | None = None) -> list[Decision]:
        """Statuses and figures without the words, for searches that try many specs."""
        subjects = build_subjects(Evaluation(spec, "us", self.charts))
        if driveline is not None:
            subjects = [each for each in subjects[1:] if (*each.ancestors, each)[1].name == driveline]
        return list(judge(subjects, self.rules, self.pack, self.engine))

    def examine(self, spec: Spec, result: Result, units: System) -> None:
        """Add this pack's findings, values and assumptions to a result."""
        evaluation = Evaluation(spec, units, self.charts)
        subjects = build_subjects(evaluation)
        result.findings += map(to_finding, judge(subjects, self.rules, self.pack, self.engine))
        for name in self.pack.reported:
            symbol = self.pack.names.symbols[name]
            for subject in subjects:
                if subject.kind == symbol.owner and subject.absent is None:
                    symbol.get(subject)
        known = {(value.name, value.subject, value.term.formula) for value in result.values}
        result.values += [
            each for each in evaluation.values if (each.name, each.subject, each.term.formula) not in known
        ]
        for text, names in evaluation.assumptions.items():
            assumption = f"{text} [{', '.join(_shortened(names))}]" if names else text
            if assumption not in result.assumptions:
                result.assumptions.append(assumption)


def _shortened(subjects: list[str]) -> list[str]:
    """A joint's assumption is listed under its condition."""
    return list(dict.fromkeys(name.partition("/joint-")[0] for name in subjects))
