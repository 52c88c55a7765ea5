"""The JSON report, with one finding or value a line so that it streams and diffs."""

from typing import BinaryIO

from checker.report.base import TOOL, Report, Run, Summary, starts_with
from checker.report.data import dumps, problem_data, result_data
from checker.results import Result
from checker.version import __version__

_OPENING = b'{"report_version": 1,\n'


class JsonReport(Report[bytes]):
    def __init__(self, out: BinaryIO, run: Run) -> None:
        super().__init__(out, run)
        tool = dumps({"name": TOOL, "version": __version__, "engine": run.engine})
        out.write(_OPENING + b' "tool": ' + tool + b',\n "results": [')
        self._separator = b"\n"

    @staticmethod
    def fragment(result: Result, run: Run) -> bytes:
        members = []
        for key, value in result_data(result).items():
            is_long = isinstance(value, list) and value
            text = b"[\n    " + b",\n    ".join(map(dumps, value)) + b"]" if is_long else dumps(value)
            members.append(b'"%s": %s' % (key.encode(), text))
        return b"  {" + b",\n   ".join(members) + b"}"

    def add(self, fragment: bytes) -> None:
        self.out.write(self._separator + fragment)
        self._separator = b",\n"

    def finish(self, summary: Summary) -> None:
        totals = {
            "specs": summary.verdicts.total(),
            "verdicts": {verdict.value: count for verdict, count in summary.counts.items()},
            "failed_rules": dict(summary.failed_rules.most_common()),
        }
        unused = dumps(list(map(problem_data, summary.unused_approvals)))
        self.out.write(b'],\n "summary": ' + dumps(totals) + b',\n "unused_approvals": ' + unused + b"}\n")

    @staticmethod
    def wrote(file: str) -> bool:
        return starts_with(file, _OPENING)
