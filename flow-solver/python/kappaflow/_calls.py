"""The two ways to a result."""

from __future__ import annotations

import contextlib
import math
import operator
import os
import warnings
from collections.abc import Mapping
from typing import Any

import numpy

from ._child import turn
from ._errors import InputError
from ._progress import Progress
from ._result import Handle, Result

# As on the command line.
MOST_THREADS = 1024


def run(
    case: str | os.PathLike[str] | Mapping[str, Any],
    *,
    set: Mapping[str, Any] | None = None,
    restart: Result | str | os.PathLike[str] | None = None,
    output: str | os.PathLike[str] | None = None,
    threads: int | None = None,
    progress: bool | None = None,
) -> Result:
    """Solves a case. A stall, a missed check and each of the solver's warnings give a RuntimeWarning.

    Args:
        case: A case file, or a dict of its sections.
        set: Keys to change, named as for --set, such as {"physics.reynolds": 400}.
        restart: An earlier result to start from, or its file or folder.
        output: A folder for the files of `kappaflow run`. By default nothing is written.
        threads: The result does not depend on it. The default is all cores.
        progress: Whether to show it. By default a terminal or a notebook does, after the first second.

    Raises:
        InputError: For a mistake in the case, or a restart that does not fit.
        Error: If the solver cannot be started, dies, or cannot write.
    """
    request = {"do": "run", "set": _plain(dict(set or {}), "set")}
    if isinstance(case, Mapping):
        # Paths in a case start from the folder of its file.
        request.update(file=_absolute("case"), sections=_plain(case, "case"))
    else:
        request["file"] = _absolute(case)
    if output is not None:
        request["output"] = _absolute(output)
    if threads is not None:
        if not 1 <= operator.index(threads) <= MOST_THREADS:
            raise InputError(f"threads: {threads} is not from 1 to {MOST_THREADS}")
        request["threads"] = operator.index(threads)
    if isinstance(restart, Result):
        request["result"] = restart._handle.number
    elif restart is not None:
        request["restart"] = _absolute(restart)

    with restart._handle.holder() if isinstance(restart, Result) else turn() as child:
        with contextlib.closing(Progress(progress)) as display:
            number, reply = child.call(request, display.show)
        result = Result(Handle(child, number), reply)
    for doubt in reply["doubts"]:
        warnings.warn(doubt, RuntimeWarning, stacklevel=2)
    return result


def open(path: str | os.PathLike[str]) -> Result:
    """Reads a stored result: a run's folder, or an HDF5 file that it wrote.

    Raises:
        InputError: If the file is missing, foreign, newer or damaged.
    """
    with turn() as child:
        number, reply = child.call({"do": "open", "path": _absolute(path)})
        result = Result(Handle(child, number), reply)
    if result.status != "converged":
        warnings.warn(f"The run's status is {result.status}, so this is not a solution.", RuntimeWarning, stacklevel=2)
    return result


def _absolute(path: str | os.PathLike[str]) -> str:
    """The child stays in the folder where it started. A `..` is kept, since a link may come before it."""
    return os.path.join(os.getcwd(), os.fspath(path))


def _plain(value: Any, key: str) -> Any:
    """A value in the types that JSON and TOML share. `key` says where it stands."""
    if isinstance(value, (numpy.ndarray, numpy.generic)):
        value = value.tolist()
    if isinstance(value, Mapping):
        return {str(name): _plain(item, f'{key}["{name}"]') for name, item in value.items()}
    if isinstance(value, (list, tuple, range)):
        return [_plain(item, f"{key}[{index}]") for index, item in enumerate(value)]
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    if isinstance(value, (str, int)) or (isinstance(value, float) and math.isfinite(value)):
        return value
    raise InputError(f"{key}: {value!r} is not a finite number, a boolean, a text, a path, a list or a dict")
