import subprocess
import sys

import numpy as np
import pytest
from conftest import ROOT

import monami

RELEASED = sorted((ROOT / "samples/src/test/releases").glob("*/results/*/stopped/summary.json"))


def test_fields_are_those_of_the_exact_vortex(vortex):
    result = monami.run(vortex)
    flow = result.fields()
    assert flow.u.dims == ("t", "x", "y", "z")
    assert flow.t.values == pytest.approx([0, 0.5, 1])
    decay = np.exp(-0.2 * flow.t)
    assert abs(flow.u - np.sin(flow.x) * np.cos(flow.y) * decay).max() < 0.01
    assert abs(flow.v + np.cos(flow.x) * np.sin(flow.y) * decay).max() < 0.01
    pressure = (np.cos(2 * flow.x) + np.cos(2 * flow.y)) * decay**2 / 2
    assert abs(flow.p - pressure).isel(t=-1).max() < 0.02
    assert result.fields(-1).equals(flow.isel(t=[-1]))
    mean = result.mean_fields()
    assert abs(mean.u - np.sin(flow.x) * np.cos(flow.y) * (1 - np.exp(-0.2)) / 0.2).max() < 0.03
    assert list(result.probe("a/b").columns) == ["t", "u", "v", "w", "p"]


def test_a_row_that_is_still_being_written_is_left_out(pushed):
    result = monami.run(pushed)
    with (result.folder / "structures/ball.csv").open("a") as file:
        file.write("3.1,0.2")
    assert len(result.structure("ball")) == 30


def test_what_is_missing_is_named(pushed):
    with pytest.raises(monami.InputError, match="holds no results"):
        monami.load("nowhere")
    with pytest.raises(monami.InputError, match="no file structures/bal.csv; beside .* ball.csv"):
        monami.run(pushed).structure("bal")


def test_a_run_without_a_frame_yet_has_no_last_one(tmp_path):
    (tmp_path / "summary.json").write_text("{}")
    (tmp_path / "fields.pvd").write_text("<VTKFile><Collection/></VTKFile>")
    with pytest.raises(monami.InputError, match="no such fields yet"):
        monami.load(tmp_path).fields(-1)


def test_folders_of_earlier_releases_load_without_java(environment):
    script = """
import sys
sys.modules["jpype"] = None
import monami
for folder in sys.argv[1:]:
    result = monami.load(folder)
    for name, figures in result.summary["structures"].items():
        assert result.structure(name).t.iloc[-1] == result.summary["time"]
    if (result.folder / "vtk").exists():
        assert result.fields().u.size == result.summary["cells"]
"""
    folders = [file.parent for file in RELEASED]
    assert any((folder / "vtk").exists() for folder in folders)
    subprocess.run([sys.executable, "-c", script, *folders], env=environment, check=True)
