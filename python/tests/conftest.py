import os
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]


@pytest.fixture(autouse=True)
def in_a_folder_of_its_own(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def environment():
    """For a second Python that imports the checkout's package."""
    return {**os.environ, "PYTHONPATH": str(ROOT / "python"), "MPLBACKEND": "agg"}


@pytest.fixture
def vortex():
    """Taylor and Green's vortex, on a box whose sides differ so that no axes can be mixed up."""
    return {
        "domain": {"size": ["2*pi", "4*pi"], "cells": [32, 64]},
        "fluid": {
            "density": 2,
            "kinematic-viscosity": 0.1,
            "initial-velocity": ["sin(x)*cos(y)", "-cos(x)*sin(y)"],
        },
        "time": {"end": 1, "step": 0.05},
        "output": {"fields-every": 0.5, "probes": {"a/b": [1, 2]}, "mean-fields": {"from": 0}},
    }


@pytest.fixture
def pushed():
    """A mass of 2 kg in vacuum, under a force that is an input."""
    body = {"name": "ball", "model": "rigid", "shape": {"type": "sphere", "diameter": 1}}
    return {
        "inputs": {"push": "0 N"},
        "fluid": "none",
        "time": {"end": 3, "step": 0.1},
        "structures": [{**body, "mass": 2, "force": ["$push", 0, 0]}],
    }
