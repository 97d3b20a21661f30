import math
import signal
import subprocess
import sys
import time
from pathlib import Path

import numpy as np
import pytest

import monami
from monami._java import find_launcher

pytestmark = pytest.mark.filterwarnings("ignore::monami.MonamiWarning")

SHORT = {"parameters.n": 4, "time.end": 0.03}


def command(*arguments):
    return subprocess.run(
        [find_launcher(), *arguments], capture_output=True, text=True, check=False
    )


def test_a_stepped_run_has_the_bits_of_the_command():
    settings = [f"--set={key}={value}" for key, value in SHORT.items()]
    assert command("run", "wall-ramm", *settings, "--out", "theirs").returncode == 0
    with monami.Simulation("wall-ramm", set=SHORT, out="ours") as sim:
        while sim.time < 0.03:
            sim.step()
            tip = sim.structure("flap").position
    for file in Path("theirs").rglob("*.csv"):
        assert Path("ours", *file.parts[1:]).read_bytes() == file.read_bytes()
    assert monami.load("theirs").structure("flap").y.iloc[-1] == tip[1]
    assert Path("ours/report.html").exists()


def test_an_input_acts_from_the_next_step_on(pushed):
    with monami.Simulation(pushed) as sim:
        while not sim.ended:
            sim.inputs["push"] = 4 if sim.steps >= 10 else 0
            sim.step()
        # 2 m/s² for two seconds.
        assert sim.structure("ball").velocity == pytest.approx([4, 0, 0])
        assert sim.structure("ball").quantities["kinetic"] == pytest.approx(16)
        assert dict(sim.inputs) == {"push": 4}
    assert list(sim.close().table("inputs.csv").push) == [0] * 10 + [4] * 20


def test_a_resumed_run_has_its_inputs(pushed):
    with monami.Simulation(pushed) as sim:
        sim.inputs["push"] = 4
        while sim.steps < 20:
            sim.step()
    result = monami.run(pushed, resume=True)
    assert result.structure("ball").vx.iloc[-1] == pytest.approx(6)


def test_a_function_serves_as_the_kernel():
    def cosine(r):
        return (1 + math.cos(math.pi * r / 2)) / 4 if r < 2 else 0

    forces = [
        monami.run("wall-ramm", set={**SHORT, "coupling.kernel": kernel}, overwrite=True)
        .structure("square")
        .fx
        for kernel in ("cosine4", cosine)
    ]
    np.testing.assert_allclose(forces[1], forces[0], rtol=1e-4)
    with pytest.raises(monami.InputError, match="give its width"):
        monami.kernel(lambda r: 1 / (1 + r))
    with pytest.warns(monami.MonamiWarning, match="miss a sum of one"):
        monami.run(
            "wall-ramm", set={**SHORT, "coupling.kernel": lambda r: 0.9 * cosine(r)}, out="c"
        )


def test_errors_have_the_messages_of_the_command():
    file = Path("bad.yaml").absolute()
    file.write_text("fluid: none\ntime: {end: 1, stop: 0.1}\n")
    with pytest.raises(monami.InputError) as refusal:
        monami.run("bad.yaml")
    assert command("run", file).stderr == f"error: {refusal.value}\n"

    too_long = {"parameters.n": 4, "time.step": 0.05}
    with pytest.raises(monami.SimulationError) as failure:
        monami.run("wall-ramm", set=too_long)
    assert monami.load("out/wall-ramm").summary["message"] == str(failure.value)


def test_mistakes_in_calls_are_named(pushed):
    with pytest.raises(TypeError, match="overwrit"):
        monami.run(pushed, overwrit=True)
    with monami.Simulation(pushed, set={"time.end": np.float32(0.5)}) as sim:
        with pytest.raises(monami.InputError, match="did you mean 'push'"):
            sim.inputs["psuh"] = 1
        with pytest.raises(monami.InputError, match="finite"):
            sim.inputs["push"] = math.nan
        with pytest.raises(monami.InputError, match="Known: ball"):
            sim.structure("bal")
        with pytest.raises(monami.MonamiError, match="has ended"):
            while True:
                sim.step()
    with pytest.raises(monami.InputError, match="holds earlier results"):
        monami.run(pushed)


def test_ctrl_c_leaves_a_run_that_resumes(environment):
    script = """
import monami, signal
signal.signal(signal.SIGINT, signal.default_int_handler)
monami.run("wall-ramm", set={"parameters.n": 4, "time.end": 1000})
"""
    table = Path("out/wall-ramm/fluid.csv")
    with subprocess.Popen(
        [sys.executable, "-c", script], env=environment, stderr=subprocess.PIPE, text=True
    ) as process:
        while process.poll() is None and not (table.exists() and table.stat().st_size > 1000):
            time.sleep(0.1)
        process.send_signal(signal.SIGINT)
        assert "KeyboardInterrupt" in process.communicate(timeout=120)[1]
    stopped = monami.load("out/wall-ramm").summary
    assert stopped["status"] == "interrupted"
    later = {"parameters.n": 4, "time.end": stopped["time"] + 0.005}
    assert monami.run("wall-ramm", set=later, resume=True).summary["steps"] == stopped["steps"] + 5
