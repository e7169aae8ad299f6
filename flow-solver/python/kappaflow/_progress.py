"""Shows how a run goes, on stderr."""

from __future__ import annotations

import sys
import time

# A loop of quick runs stays quiet unless progress is asked for.
QUIET_SECONDS = 1.0


class Progress:
    """Takes notes, which end in a newline, and lines of the solver's state, each of which replaces the one before."""

    def __init__(self, wanted: bool | None) -> None:
        self._redraws = "ipykernel" in sys.modules or (sys.stderr is not None and sys.stderr.isatty())
        self._shown = self._redraws if wanted is None else wanted
        self._begins = time.monotonic() + (QUIET_SECONDS if wanted is None else 0)
        self._width = 0

    def show(self, line: str) -> None:
        if not self._shown or time.monotonic() < self._begins:
            return
        stays = line.endswith("\n") or not self._redraws
        text = line.rstrip("\n")
        start = "\r" if self._width else ""
        print(start + text.ljust(self._width), end="\n" if stays else "", file=sys.stderr, flush=True)
        self._width = 0 if stays else len(text)

    def close(self) -> None:
        if self._width:
            print(file=sys.stderr)
