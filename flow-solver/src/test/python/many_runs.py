"""Prints the resident memory of Python and of the solver over 1000 runs of a case: many_runs.py CASE [--keep]."""

import os
import subprocess
import sys

import kappaflow
from kappaflow import _child


def megabytes(pid):
    return int(subprocess.check_output(["ps", "-o", "rss=", "-p", str(pid)])) / 1024


kept = []
for count in range(1, 1001):
    result = kappaflow.run(sys.argv[1], set={"mesh.cells": [64, 64], "physics.reynolds": 100 + count / 10}, threads=1)
    assert result.status == "converged" and result.field("u")[0].shape == (65, 65)
    if "--keep" in sys.argv:
        kept.append(result)
    if count % 100 == 0:
        solver = megabytes(_child._child._process.pid)
        print(f"{count:5} runs: Python {megabytes(os.getpid()):.0f} MB, solver {solver:.0f} MB", flush=True)
