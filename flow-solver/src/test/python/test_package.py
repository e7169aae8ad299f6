"""Tests the Python package as a user meets it. PythonPackageTest runs this, with KAPPAFLOW_LAUNCHER set."""

import contextlib
import gc
import html
import io
import json
import math
import multiprocessing
import os
import re
import shutil
import signal
import subprocess
import sys
import tempfile
import time
import unittest
import warnings
from pathlib import Path
from unittest import mock

import numpy
from numpy.testing import assert_allclose, assert_array_equal

import kappaflow
from kappaflow import _child

ROOT = Path(__file__).resolve().parents[4]
STORED = ROOT / "flow-solver/src/test/resources/format-1"
U_MIN = {"name": "u_min", "type": "min", "field": "u", "line": [(0.5, 0), (0.5, 1)]}
CAVITY = {
    "title": "A small cavity",
    "physics": {"model": "incompressible", "reynolds": 10},
    "mesh": {"type": "rectangle", "cells": [16, 8], "stretch": [0, 1.5]},
    "boundary": [
        {"side": ["west", "east", "south"], "type": "wall"},
        {"name": "lid", "side": "north", "type": "wall", "velocity": [1, 0]},
    ],
    "quantity": [U_MIN],
}
ENDLESS = {"time.step": 0.01, "time.end": 1e4}


class OnFirstCycle(io.StringIO):
    """Stands in for stderr, and acts once when the progress shows a cycle."""

    def __init__(self, act):
        super().__init__()
        self.act = act

    def write(self, text):
        if "cycle" in text and self.act:
            act, self.act = self.act, None
            act()
        return super().write(text)


def child_pid():
    return _child._child._process.pid


def is_running(pid):
    state = subprocess.run(["ps", "-o", "stat=", "-p", str(pid)], capture_output=True, text=True).stdout.strip()
    return state != "" and not state.startswith("Z")


def solve_cavity():
    return kappaflow.run(CAVITY)


def die_while_solving():
    def die():
        print(child_pid(), _child._child._scratch, flush=True)
        os.kill(os.getpid(), signal.SIGKILL)

    with contextlib.redirect_stderr(OnFirstCycle(die)):
        kappaflow.run(CAVITY, set=ENDLESS, progress=True)


class InAFolder(unittest.TestCase):
    """Each test has a current folder of its own, which is not the child's, and allows no warning unasked."""

    def setUp(self):
        self.enterContext(warnings.catch_warnings())
        warnings.simplefilter("error", RuntimeWarning)
        self.enterContext(contextlib.chdir(self.enterContext(tempfile.TemporaryDirectory())))

    def assert_same(self, one, other):
        self.assertEqual((one.status, one.quantities, one.warnings), (other.status, other.quantities, other.warnings))
        self.assertEqual(one.summary, other.summary)
        self.assertEqual(list(one.history), list(other.history))
        for name in one.history:
            assert_array_equal(one.history[name], other.history[name])
        assert_array_equal(one.field("u"), other.field("u"))
        assert_array_equal(one.sample("p", (0.3, 0.6)), other.sample("p", (0.3, 0.6)))


class Runs(InAFolder):
    def test_the_bar_covers_the_published_value(self):
        result = kappaflow.run(
            CAVITY, set={"mesh.cells": numpy.array([64, 64]), "physics.reynolds": numpy.float32(100)}, threads=1
        )
        u_min = result.quantities["u_min"]
        # Botella and Peyret, Computers & Fluids 27 (1998).
        self.assertLess(abs(u_min.value + 0.2140424), u_min.error)
        self.assertLess(abs(u_min.extrapolated + 0.2140424), abs(u_min.value + 0.2140424))
        self.assertEqual((result.status, result.warnings, os.listdir()), ("converged", [], []))
        self.assertEqual(result.history["cycle"][-1], result.summary["cycles"])
        self.assertAlmostEqual(result.history["u_min"][-1], u_min.value, 10)

    def test_fields_and_samples_are_those_of_an_exact_solution_in_3d(self):
        sides = ["west", "east", "south", "north", "back", "front"]
        result = kappaflow.run(
            {
                "physics": {"model": "scalar", "diffusivity": 1, "velocity": [0, 0, 0]},
                "mesh": {"type": "rectangle", "z": [0, 1], "cells": [8, 6, 4]},
                "boundary": [{"side": sides, "type": "value", "value": "x + 2*y + 4*z"}],
            }
        )
        (x,), (y,), (z,), (phi,) = (result.field(name) for name in ("x", "y", "z", "phi"))
        self.assertEqual(phi.shape, (5, 7, 9))
        assert_allclose(x[0, 0], numpy.linspace(0, 1, 9))
        assert_allclose(phi[1:-1, 1:-1, 1:-1], (x + 2 * y + 4 * z)[1:-1, 1:-1, 1:-1], atol=1e-4)
        assert_allclose(result.sample("phi", [[(0.5, 0.4, 0.3)], [(0.3, 0.4, 0.5)]]), [[2.5], [3.1]], atol=1e-4)
        with self.assertRaisesRegex(kappaflow.InputError, "needs its z"):
            result.sample("phi", [(0.5, 0.5)])

    def test_a_file_has_an_array_for_each_block_and_warns_of_a_missed_check(self):
        with self.assertWarnsRegex(RuntimeWarning, "Missed u_min"):
            result = kappaflow.run(ROOT / "cases/cavity/four-blocks.toml", set={"physics.reynolds": 100})
        self.assertEqual(len(result.field("u")), 4)

    def test_paths_in_a_dict_start_from_the_current_folder(self):
        Path("é.csv").write_text("y,u\n1,1\n")
        profile = {"name": "u", "field": "u", "line": U_MIN["line"], "columns": ["y", "u"], "tolerance": 1e-9}
        result = kappaflow.run({**CAVITY, "profile": [{**profile, "reference": Path("é.csv")}]})
        self.assertTrue(result.summary["profiles"]["u"]["passed"])

    def test_a_restart_continues_from_a_result_or_its_folder(self):
        first = kappaflow.run(CAVITY)
        self.assertGreater(first.summary["cycles"], 1)
        second = kappaflow.run(CAVITY, restart=first, output="out")
        for earlier in (second, "out", kappaflow.open("out")):
            self.assertEqual(kappaflow.run(CAVITY, restart=earlier).summary["cycles"], 1)
        self.assertEqual(second.summary["cycles"], 1)

    def test_a_march_has_a_row_for_each_step_and_goes_on_bit_for_bit(self):
        case = {**CAVITY, "time": {"step": 0.25, "end": 1}}
        whole = kappaflow.run(case, output="out")
        assert_array_equal(whole.history["time"], [0, 0.25, 0.5, 0.75, 1])
        self.assert_same(whole, kappaflow.open("out"))
        half = kappaflow.run(case, set={"time.end": 0.5})
        assert_array_equal(kappaflow.run(case, restart=half).field("u"), whole.field("u"))

    def test_a_run_that_does_not_converge_says_so(self):
        with self.assertWarnsRegex(RuntimeWarning, "stalled, so its numbers are not a solution"):
            result = kappaflow.run(CAVITY, set={"solver.max_cycles": 1}, output="out")
        self.assertEqual((result.status, result.quantities["u_min"].error), ("stalled", None))
        with self.assertWarnsRegex(RuntimeWarning, "stalled"):
            kappaflow.open("out")

    def test_the_solvers_warnings_are_pythons(self):
        with self.assertWarnsRegex(RuntimeWarning, "T .*is read as the time"):
            result = kappaflow.run(CAVITY, set={"boundary.lid.velocity": ["1 + T", 0], "time.step": 1, "time.end": 1})
        self.assertIn("is read as the time", result.warnings[0])

    def test_a_quantity_without_a_value_is_nan(self):
        result = kappaflow.run({**CAVITY, "quantity": [{**U_MIN, "type": "crossing", "level": 5}]})
        self.assertTrue(math.isnan(result.quantities["u_min"].value))

    def test_progress_shows_only_where_it_is_wanted(self):
        for wanted in (None, False, True):
            with contextlib.redirect_stderr(io.StringIO()) as said:
                kappaflow.run(CAVITY, progress=wanted)
            self.assertEqual(bool(re.search("(?s)cycle +0.*converged after", said.getvalue())), bool(wanted))

    def test_a_notebook_gets_the_report(self):
        frame = kappaflow.run(CAVITY)._repr_html_()
        self.assertIn("<h1>A small cavity</h1>", html.unescape(re.search('srcdoc="([^"]*)"', frame)[1]))

    def test_the_manuals_examples_run(self):
        shutil.copy(ROOT / "cases/cavity/re100.toml", "cavity.toml")
        Path("cavity.toml").write_text(Path("cavity.toml").read_text().split("expect =")[0].replace("128", "32"))
        names = {}
        with contextlib.redirect_stdout(io.StringIO()):
            for example in re.findall("(?s)```python\n(.*?)```", (ROOT / "docs/python.md").read_text()):
                exec(example, names)
        # Plane Poiseuille flow under a unit force peaks at Re / 8.
        self.assertAlmostEqual(names["reynolds"], 8, delta=0.05)


class Mistakes(InAFolder):
    def refused(self, pattern, call, *arguments, **keywords):
        with self.assertRaisesRegex(kappaflow.InputError, pattern):
            call(*arguments, **keywords)

    def test_a_mistake_names_its_place_and_leaves_the_child_alive(self):
        result, pid = kappaflow.run(CAVITY), child_pid()
        wrong = {**CAVITY, "boundary": [CAVITY["boundary"][0], {"side": "north", "type": "wal"}]}
        self.refused(r'(?s)^case\["boundary"\]\[1\]\["type"\]: .*wall', kappaflow.run, wrong)
        self.refused(r"(?s)^set physics.reynold=1: .*reynolds", kappaflow.run, CAVITY, set={"physics.reynold": 1})
        self.refused(r"^case: ", kappaflow.run, {})
        self.refused(r'^case\["physics"\]\["reynolds"\]: None', kappaflow.run, {"physics": {"reynolds": None}})
        self.refused("nan is not a finite", kappaflow.run, CAVITY, set={"physics.reynolds": math.nan})
        self.refused("threads", kappaflow.run, CAVITY, threads=0)
        Path("bad.toml").write_text("[physics]\nmodel = 'eular'\n")
        self.refused("(?s)bad.toml:2: .*euler", kappaflow.run, "bad.toml")
        self.refused("missing.toml", kappaflow.run, "missing.toml")
        self.refused("another model", kappaflow.run, CAVITY, restart=STORED / "euler-cell")
        self.refused("not an HDF5 file", kappaflow.open, "bad.toml")
        self.refused("no such file", kappaflow.open, ".")
        self.refused('no field "vorticty".*vorticity', result.field, "vorticty")
        self.refused("outside the mesh", result.sample, "u", [(0.5, 0.5), (2, 0.5)])
        self.refused("shape", result.sample, "u", [0.5])
        with self.assertRaisesRegex(kappaflow.Error, "bad.toml"):
            kappaflow.run(CAVITY, output="bad.toml")
        self.assertEqual((kappaflow.run(CAVITY).quantities, child_pid()), (result.quantities, pid))

    def test_a_launcher_that_will_not_serve_is_named(self):
        for script, pattern in [
            (None, "KAPPAFLOW_LAUNCHER is ./launcher, which is not a program"),
            ("echo 'Java was not found' >&2; exit 70", "(?s)exit status 70.*Java was not found"),
            ("""echo '@kappaflow {"protocol": 1, "release": "9.9"}'; exec cat""", "launcher is 9.9"),
            ("""echo '@kappaflow {"protocol": 0, "release": ""}'; exec cat""", "protocol 0"),
        ]:
            if script:
                Path("launcher").write_text("#!/bin/sh\n" + script)
                Path("launcher").chmod(0o700)
            with mock.patch.object(_child, "_child", None), mock.patch.dict(
                os.environ, KAPPAFLOW_LAUNCHER="./launcher"
            ):
                with self.assertRaisesRegex(kappaflow.Error, pattern), contextlib.redirect_stderr(io.StringIO()):
                    kappaflow.run(CAVITY)


class StoredResults(InAFolder):
    def test_a_stored_result_has_the_members_of_its_run(self):
        result = kappaflow.run(CAVITY, output="out")
        self.assertEqual(result.summary, json.loads(Path("out/summary.json").read_text()))
        self.assert_same(result, kappaflow.open("out"))
        self.assert_same(result, kappaflow.open("out/result.h5"))
        self.assertEqual(result._repr_html_(), kappaflow.open("out")._repr_html_())

    def test_a_file_without_its_own_summary_keeps_its_quantities(self):
        result = kappaflow.run({**CAVITY, "quantity": [{**U_MIN, "name": "u/é+1"}]}, output="out")
        kappaflow.run(CAVITY, set={"physics.reynolds": 1}, output="other")
        for copy in ("lone.h5", "other/result.h5"):
            stored = kappaflow.open(shutil.copy("out/result.h5", copy))
            self.assertEqual(stored.quantities, result.quantities)
            assert_array_equal(stored.history["u/é+1"], result.history["u/é+1"])
            self.assertIn("warnings and checks are unknown", stored.warnings[0])
            self.assertIsNone(stored._repr_html_())

    def test_the_results_of_the_first_release_open(self):
        warnings.simplefilter("ignore")
        files = sorted(STORED.glob("*/*.h5"))
        self.assertGreater(len(files), 15)
        for file in files:
            result = kappaflow.open(file)
            self.assertTrue(numpy.isfinite(result.field("phi" if "scalar" in str(file) else "u")[0]).all(), file)

    def test_results_that_leave_the_memory_are_still_themselves(self):
        gc.collect()
        kappaflow.run(CAVITY, output="out")
        opened, replaced, plain = kappaflow.open("out"), kappaflow.run(CAVITY, output="out"), kappaflow.run(CAVITY)
        u = plain.field("u")
        kappaflow.run(CAVITY, set={"physics.reynolds": 1}, output="out")
        assert_array_equal(opened.field("u"), u)
        # This one fills the budget of the tests' small heap, and the next run makes room.
        large = kappaflow.run(CAVITY, set={"mesh.cells": [80, 80], "solver.tolerance": 0.1})
        kappaflow.run(CAVITY)
        scratch = Path(_child._child._scratch)
        self.assertEqual(len(list(scratch.glob("*/result.h5"))), 3)
        for result in (replaced, plain):
            assert_array_equal(result.field("u"), u)
            self.assertIn("Converged", result._repr_html_())
        with self.assertRaisesRegex(kappaflow.InputError, "has been replaced"):
            opened.field("u")
        del result, replaced, plain, large
        kappaflow.run(CAVITY)
        self.assertEqual(list(scratch.iterdir()), [])


class TheChild(InAFolder):
    def test_ctrl_c_stops_the_run_which_writes_its_files(self):
        earlier, pid = kappaflow.run(CAVITY), child_pid()
        with contextlib.redirect_stderr(OnFirstCycle(lambda: signal.raise_signal(signal.SIGINT))):
            with self.assertRaises(KeyboardInterrupt):
                kappaflow.run(CAVITY, set=ENDLESS, output="out", progress=True)
        self.assertEqual(json.loads(Path("out/summary.json").read_text())["status"], "interrupted")
        assert_array_equal(kappaflow.run(CAVITY).field("u"), earlier.field("u"))
        self.assertEqual(child_pid(), pid)
        self.assertNotEqual(os.getpgid(pid), os.getpgid(0), "the terminal's Ctrl-C would reach it")

    def test_a_death_is_reported_and_the_child_replaced(self):
        earlier, scratch = kappaflow.run(CAVITY), _child._child._scratch
        with contextlib.redirect_stderr(OnFirstCycle(lambda: os.kill(child_pid(), signal.SIGKILL))):
            with self.assertRaisesRegex(kappaflow.Error, "killed by signal 9"):
                kappaflow.run(CAVITY, set=ENDLESS, progress=True)
        self.assertFalse(os.path.exists(scratch))
        self.assertEqual(kappaflow.run(CAVITY).quantities, earlier.quantities)
        with self.assertRaisesRegex(kappaflow.Error, "has ended"):
            earlier.field("u")
        _child._child._process.kill()
        _child._child._process.wait()
        with self.assertWarnsRegex(RuntimeWarning, "killed by signal 9"):
            self.assertEqual(kappaflow.run(CAVITY).quantities, earlier.quantities)

    def test_the_child_ends_with_a_parent_that_is_killed(self):
        script = "import test_package; test_package.die_while_solving()"
        said = subprocess.run(
            [sys.executable, "-c", script], cwd=Path(__file__).parent, stdout=subprocess.PIPE, text=True
        )
        pid, scratch = said.stdout.split()
        deadline = time.monotonic() + 60
        while is_running(pid) and time.monotonic() < deadline:
            time.sleep(0.05)
        self.assertFalse(is_running(pid))
        self.assertFalse(os.path.exists(scratch))

    def test_a_forked_worker_has_a_child_of_its_own(self):
        ours = kappaflow.run(CAVITY)
        with multiprocessing.get_context("fork").Pool(1) as pool:
            theirs = pool.apply(solve_cavity)
        self.assertEqual(theirs.quantities, ours.quantities)
        self.assertEqual(ours.field("u")[0].shape, (9, 17))
        with self.assertRaisesRegex(kappaflow.Error, "another Python"):
            theirs.field("u")


if __name__ == "__main__":
    unittest.main()
