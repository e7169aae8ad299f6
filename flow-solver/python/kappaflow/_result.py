"""A result: its numbers are here, and its fields stay with the solver until they are asked for."""

from __future__ import annotations

import base64
import contextlib
import html
import math
import weakref
from dataclasses import dataclass
from typing import Any, Iterator

import numpy
from numpy.typing import ArrayLike, NDArray

from ._child import Child, turn
from ._errors import Error, InputError


@dataclass(frozen=True)
class Quantity:
    """The number that a [[quantity]] asks for."""

    value: float
    """NaN where there is none, as for a level that is never crossed."""
    error: float | None
    """Bounds the value's distance from the grid-converged one. None where no honest estimate exists."""
    extrapolated: float | None
    """The best guess at the grid-converged value, where there is one."""


class Handle:
    """Names a result in the child, which drops it when this object goes. A pickled copy names nothing."""

    def __init__(self, child: Child | None = None, number: int = 0) -> None:
        self._child = child
        self.number = number
        if child is not None:
            weakref.finalize(self, child.released.append, number)

    def __reduce__(self) -> tuple[type[Handle], tuple[()]]:
        return Handle, ()

    def __deepcopy__(self, memo: object) -> Handle:
        return self

    @contextlib.contextmanager
    def holder(self) -> Iterator[Child]:
        if self._child is not None:
            with turn(self._child) as child:
                if child.in_use:
                    yield child
                    return
        raise Error(
            "The fields of this result were in a process of kappaflow that has ended, or that belongs to another"
            " Python. To keep them, give the run an output folder, and read that with kappaflow.open."
        )

    def ask(self, action: str, **details: Any) -> Any:
        with self.holder() as child:
            return child.call({"do": action, "result": self.number, **details})[1]


def _array(sent: dict[str, Any]) -> NDArray[numpy.float64]:
    return numpy.frombuffer(base64.b64decode(sent["data"]), "<f8").astype(numpy.float64).reshape(sent["shape"])


class Result:
    """The state in which a run ended, from `kappaflow.run` or `kappaflow.open`."""

    status: str
    """One of "converged", "stalled", "diverged" and "interrupted". Only the first means a solution."""
    quantities: dict[str, Quantity]
    warnings: list[str]
    """What is doubtful in the case or in its answer."""
    history: dict[str, NDArray[numpy.float64]]
    """The columns of history.csv: a row for each cycle on the finest grid, or for each time step."""
    summary: dict[str, Any]
    """All of summary.json."""

    def __init__(self, handle: Handle, reply: dict[str, Any]) -> None:
        self._handle = handle
        self.summary = reply["summary"]
        self.status = self.summary["status"]
        self.warnings = list(self.summary.get("warnings", []))
        self.history = {name: _array(column) for name, column in reply["history"].items()}
        self.quantities = {
            name: Quantity(
                math.nan if found["value"] is None else found["value"], found["error"], found["extrapolated"]
            )
            for name, found in self.summary["quantities"].items()
        }

    def field(self, name: str) -> list[NDArray[numpy.float64]]:
        """A field, or "x", "y" or "z", at the points of each block, indexed [j, i] or [k, j, i]."""
        return [_array(block) for block in self._handle.ask("field", name=str(name))]

    def sample(self, name: str, points: ArrayLike) -> NDArray[numpy.float64]:
        """A field at each of the points, whose last axis is (x, y) or (x, y, z). The other axes are kept."""
        places = numpy.asarray(points, "<f8")
        if places.shape == (0,):
            return numpy.empty(0)
        if places.shape[-1:] not in ((2,), (3,)):
            raise InputError(f"sample: points are (x, y) or (x, y, z), but these have the shape {places.shape}")
        packed = base64.b64encode(places.tobytes()).decode()
        values = self._handle.ask("sample", name=str(name), dimension=places.shape[-1], points=packed)
        return _array(values).reshape(places.shape[:-1])

    def __repr__(self) -> str:
        parts = [self.status]
        for name, quantity in self.quantities.items():
            parts.append(
                f"{name} = {quantity.value:.7g}" + ("" if quantity.error is None else f" +- {quantity.error:.2g}")
            )
        return f"<kappaflow.Result: {', '.join(parts)}>"

    def _repr_html_(self) -> str | None:
        """The report, for a notebook. A frame keeps its styles from those of the page."""
        try:
            report = self._handle.ask("report")
        except Error as lost:
            return f"<pre>{html.escape(repr(self))}</pre><p>There is no report. {html.escape(str(lost))}</p>"
        if not report:
            return None
        style = "width: 100%; height: 40em; border: 0; resize: vertical"
        return f'<iframe title="kappaflow report" sandbox style="{style}" srcdoc="{html.escape(report)}"></iframe>'
