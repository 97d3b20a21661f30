"""The manual's examples, on runs that are cut short."""

import runpy
from pathlib import Path

import matplotlib
import pytest
from conftest import ROOT

import monami

pytestmark = pytest.mark.filterwarnings("ignore::monami.MonamiWarning")


def run_example(name, shorter, monkeypatch):
    start = monami.Simulation.__init__

    def shrunk(self, case, **options):
        start(self, case, **{**options, "set": {**options["set"], **shorter}})

    monkeypatch.setattr(monami.Simulation, "__init__", shrunk)
    file = ROOT / "python/examples" / name
    assert len(file.read_text().splitlines()) < 25
    return runpy.run_path(str(file))


def test_plots_a_field(monkeypatch):
    matplotlib.use("agg")
    run_example("plot_field.py", {"parameters.n": 6, "time.end": 2}, monkeypatch)
    assert Path("wake.png").stat().st_size > 10_000


def test_optimises_a_frequency(monkeypatch):
    best = run_example("optimise_frequency.py", {"parameters.n": 16, "time.end": 2}, monkeypatch)
    assert best["best"].success
    assert best["best"].fun < best["cost_of_transport"](0.3)


def test_damps_a_vibration(monkeypatch):
    run_example("damp_vibration.py", {"parameters.n": 8, "time.end": 50}, monkeypatch)
    free, damped = (monami.load(f"out/gain-{gain}").structure("cylinder").y for gain in (0, 4))
    assert damped.abs().max() < free.abs().max() / 3
