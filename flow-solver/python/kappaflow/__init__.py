"""Runs the kappaflow flow solver from Python.

    result = kappaflow.run("cavity.toml", set={"physics.reynolds": 400})
    print(result.quantities["u_min"].value)

The solver is a separate program: the launcher that KAPPAFLOW_LAUNCHER names, or else `kappaflow` on the PATH.
"""

from ._calls import open, run
from ._errors import Error, InputError
from ._result import Quantity, Result

__version__ = "0.1.0"

__all__ = ["Error", "InputError", "Quantity", "Result", "open", "run"]
