"""The solver's process and the pipes to it. `PythonServer.java` is the other end, and describes the protocol."""

from __future__ import annotations

import atexit
import collections
import contextlib
import io
import itertools
import json
import os
import queue
import shutil
import subprocess
import sys
import tempfile
import threading
import warnings
from typing import IO, Any, Callable, Iterator, cast

from ._errors import Error, InputError

PROTOCOL = 1
MARK = b"@kappaflow "
LAUNCHER = "KAPPAFLOW_LAUNCHER"
# Windows, and a signal that another thread takes, deliver Ctrl-C only between two waits.
WAIT_SECONDS = 0.1
# How long Python's exit waits for the child, which otherwise finishes its files alone.
EXIT_SECONDS = 5


def find_launcher() -> str:
    named = os.environ.get(LAUNCHER)
    found = shutil.which(os.path.expanduser(named) if named else "kappaflow")
    if found:
        return os.path.abspath(found)
    if named:
        raise Error(f"{LAUNCHER} is {named}, which is not a program. Point it at kappaflow's launcher, bin/kappaflow.")
    raise Error(f"kappaflow's launcher is not on the PATH. Add its folder to the PATH, or set {LAUNCHER} to its file.")


class Child:
    """One process of the solver. Threads read all that it says, so Ctrl-C can never cut a message in two."""

    def __init__(self) -> None:
        self.launcher = find_launcher()
        # The ids of results that Python has let go. Finalizers add to it, and the next request takes them along.
        self.released: collections.deque[int] = collections.deque()
        self._ids = itertools.count(1)
        self._greeted = False
        self._messages: queue.SimpleQueue[bytes | None] = queue.SimpleQueue()
        self._last_words: collections.deque[str] = collections.deque(maxlen=20)
        self._scratch = tempfile.mkdtemp(prefix="kappaflow-")
        try:
            # In a group of its own, the child does not get the terminal's Ctrl-C.
            self._process = subprocess.Popen(
                [self.launcher, "python-child", self._scratch],
                bufsize=0,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.PIPE,
                start_new_session=True,
                creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
            )
        except OSError as failure:
            os.rmdir(self._scratch)
            raise Error(f"{self.launcher} could not be started: {failure}") from None
        self._requests = cast(IO[bytes], self._process.stdin)
        self._error_reader = threading.Thread(target=self._read, args=(self._process.stderr, False), daemon=True)
        self._error_reader.start()
        threading.Thread(target=self._read, args=(self._process.stdout, True), daemon=True).start()

    @property
    def in_use(self) -> bool:
        """False once it has been stopped, or its death has been reported."""
        return not self._requests.closed

    def call(self, request: dict[str, Any], progress: Callable[[str], None] = lambda line: None) -> tuple[int, Any]:
        """Returns the request's id, by which a result that it made is known, and the reply."""
        if not self._greeted:
            self._check_version()
        number = next(self._ids)
        released = [self.released.popleft() for _ in range(len(self.released))]
        self._send({**request, "id": number, "release": released})
        answer = None
        try:
            answer = self._answer(number, progress)
        finally:
            if answer is None and self.in_use:
                self._cancel(number)
        if "refusal" in answer:
            raise (InputError if answer["refusal"]["badInput"] else Error)(answer["refusal"]["message"])
        return number, answer["reply"]

    def report_idle_death(self) -> None:
        """A death between two calls has cost no run, so it is only a warning."""
        if self.in_use and self._process.poll() is not None:
            warnings.warn(str(self._death()), RuntimeWarning, stacklevel=5)

    def stop(self, seconds: float) -> None:
        """Closes the child's input, which ends it, and waits so long for that."""
        self._requests.close()
        with contextlib.suppress(subprocess.TimeoutExpired):
            self._process.wait(seconds)
            shutil.rmtree(self._scratch, ignore_errors=True)

    def disown(self) -> None:
        """In a forked copy of Python, whose end of the pipe would keep the child alive after its parent."""
        self._requests.close()

    def _kill(self) -> None:
        self._process.kill()
        self.stop(EXIT_SECONDS)

    def _check_version(self) -> None:
        from . import __version__

        hello = self._receive()
        # Classes that are not in a jar, as in the project's tests, have no release.
        if hello.get("protocol") != PROTOCOL or hello.get("release") not in (__version__, ""):
            self._kill()
            raise Error(
                f"This package is kappaflow {__version__} (protocol {PROTOCOL}), but {self.launcher} is"
                f" {hello.get('release')} (protocol {hello.get('protocol')})."
                f" Install the python/ folder that came with that launcher, or set {LAUNCHER} to another."
            )
        self._greeted = True

    def _answer(self, number: int, progress: Callable[[str], None]) -> dict[str, Any]:
        while True:
            message = self._receive()
            if message["id"] == number:
                if "progress" not in message:
                    return message
                progress(message["progress"])

    def _cancel(self, number: int) -> None:
        """Waits until the run has stopped and written its files. A second Ctrl-C kills the child."""
        try:
            self._send({"do": "cancel"})
            self.released.append(number)
            # Requests are answered in turn. The answer to the run itself may have been taken just before Ctrl-C.
            after = next(self._ids)
            self._send({"do": "nothing", "id": after, "release": []})
            self._answer(after, lambda line: None)
        except BaseException:
            self._kill()
            raise

    def _send(self, message: dict[str, Any]) -> None:
        rest = memoryview(json.dumps(message).encode() + b"\n")
        try:
            while rest:
                rest = rest[self._requests.write(rest) :]
        except OSError:
            raise self._death() from None
        except BaseException:
            # It may have half a request.
            self._kill()
            raise

    def _receive(self) -> dict[str, Any]:
        while True:
            try:
                line = self._messages.get(timeout=WAIT_SECONDS)
            except queue.Empty:
                continue
            if line is None:
                raise self._death()
            try:
                return cast("dict[str, Any]", json.loads(line))
            except ValueError:
                self._kill()
                raise Error("A reply of kappaflow was garbled. Does a flag make Java print to stdout?") from None

    def _death(self) -> Error:
        self.stop(EXIT_SECONDS)
        self._error_reader.join(EXIT_SECONDS)
        status = self._process.returncode
        how = f"was killed by signal {-status}" if status and status < 0 else f"ended with exit status {status}"
        said = "\nIt said:\n" + "".join(self._last_words).rstrip() if self._last_words else ""
        if self._greeted:
            return Error(f"kappaflow's process {how}. A new one will take its place.{said}")
        return Error(f"{self.launcher} {how} before it was ready. It must be of this package's version.{said}")

    def _read(self, pipe: io.RawIOBase, has_messages: bool) -> None:
        """What is no message, such as the launcher's notice of a build, is passed on to the user."""
        with io.BufferedReader(pipe) as lines:
            for line in lines:
                if not (has_messages and line.startswith(MARK)):
                    text = line.decode(errors="replace")
                    self._last_words.append(text)
                    with contextlib.suppress(OSError, ValueError):
                        print(text, end="", file=sys.stderr)
                elif line.endswith(b"\n"):
                    self._messages.put(line[len(MARK) :])
        if has_messages:
            self._messages.put(None)


_lock = threading.RLock()
_child: Child | None = None


@contextlib.contextmanager
def turn(holder: Child | None = None) -> Iterator[Child]:
    """The child for one thread's use: the one that holds a result, or else the present one, started if need be."""
    global _child
    with _lock:
        if _child is not None:
            _child.report_idle_death()
        if holder is None and (_child is None or not _child.in_use):
            _child = Child()
        yield holder or cast(Child, _child)


@atexit.register
def _stop() -> None:
    if _child is not None and _child.in_use:
        _child.stop(EXIT_SECONDS)


def _start_afresh() -> None:
    global _lock
    _lock = threading.RLock()
    if _child is not None:
        _child.disown()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_start_afresh)
