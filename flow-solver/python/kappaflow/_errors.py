"""The exceptions. Their messages are the solver's own."""


class Error(Exception):
    """The solver could not be started, has died, or could not write its files."""

    __module__ = "kappaflow"


class InputError(Error, ValueError):
    """A mistake in a case, a stored result, a field's name or a point."""

    __module__ = "kappaflow"
