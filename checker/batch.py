"""Many specs, in order, on any executor. Only a few chunks are in flight, so results stream."""

import os
import signal
import sys
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from itertools import islice
from typing import TYPE_CHECKING, TypeVar

from checker.checking import Checker
from checker.errors import DrivelineError, EngineError
from checker.results import Result
from checker.spec.sources import File, Source

if TYPE_CHECKING:
    from concurrent.futures import Executor, Future

T = TypeVar("T")
CHUNK = 32


def split(sources: Iterable[Source]) -> Iterator[Source]:
    """Large files as their rows or documents; small ones whole, for a worker to read."""
    for source in sources:
        if isinstance(source, File) and not source.is_small():
            yield from source.parts()
        else:
            yield source


def check_chunk(checker: Checker, chunk: list[Source], convert: Callable[[Result], T]) -> list[T]:
    return [convert(checker.check_document(document)) for source in chunk for document in source.documents()]


def check_batch(
    checker: Checker,
    sources: Iterable[Source],
    convert: Callable[[Result], T],
    executor: "Executor | None" = None,
    in_flight: int = 16,
) -> Iterator[T]:
    """`convert` runs beside the check, so that only what a report needs comes back from a worker."""
    remaining = iter(sources)
    if executor is None:
        for source in remaining:
            for document in source.documents():
                yield convert(checker.check_document(document))
        return
    pending: deque[Future[list[T]]] = deque()
    try:
        while True:
            while len(pending) < in_flight and (chunk := list(islice(remaining, CHUNK))):
                with _worker_faults():
                    pending.append(executor.submit(check_chunk, checker, chunk, convert))
            if not pending:
                return
            with _worker_faults():
                done = pending.popleft().result()
            yield from done
    finally:
        for future in pending:
            future.cancel()


@contextmanager
def _worker_faults() -> Iterator[None]:
    try:
        yield
    except DrivelineError:
        raise
    except Exception as error:
        message = f"A worker stopped before it had checked its specs, so the run is not complete: {error!r}"
        raise EngineError(message) from error


def usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@contextmanager
def process_pool(jobs: int) -> Iterator["Executor"]:
    import multiprocessing
    from concurrent.futures import ProcessPoolExecutor

    # A fork inherits the packs that are already compiled.
    context = multiprocessing.get_context("fork" if sys.platform == "linux" else None)
    pool = ProcessPoolExecutor(jobs, context, initializer=_follow_parent)
    try:
        yield pool
    finally:
        pool.shutdown(cancel_futures=True)


def _follow_parent() -> None:
    """Leave Ctrl-C to the parent, and end if the parent is killed."""
    import multiprocessing
    import threading

    def watch() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    threading.Thread(target=watch, daemon=True).start()
