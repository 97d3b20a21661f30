"""Runs a case in this process, whole or step by step."""

import os
import warnings
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from types import TracebackType
from typing import Any, Self, TypedDict, Unpack

import numpy as np
from numpy.typing import NDArray

from monami._cases import as_yaml
from monami._errors import InputError, MonamiError, MonamiWarning
from monami._java import in_java, java_class
from monami._results import Result

FilePath = str | os.PathLike[str]
CaseLike = FilePath | Mapping[str, Any]


class Options(TypedDict, total=False):
    """As the options of ``monami run``. A text in ``set`` is read as YAML; None removes a key."""

    set: Mapping[str, Any]
    out: FilePath
    overwrite: bool
    resume: bool
    threads: int
    plugins: Sequence[FilePath]


class Structure:
    """A live view of a body's centre or a rod's tip. Vectors have three entries, also in 2D."""

    def __init__(self, state: Any) -> None:
        self._state = state

    @property
    def position(self) -> NDArray[np.float64]:
        return _vector(self._state.motion().position())

    @property
    def velocity(self) -> NDArray[np.float64]:
        return _vector(self._state.motion().velocity())

    @property
    def angular_velocity(self) -> NDArray[np.float64]:
        return _vector(self._state.motion().angularVelocity())

    @property
    def force(self) -> NDArray[np.float64]:
        """Of the fluid, averaged over the last step."""
        return _vector(self._state.force())

    @property
    def moment(self) -> NDArray[np.float64]:
        return _vector(self._state.moment())

    @property
    def quantities(self) -> dict[str, float]:
        """Its orientation, contact force, powers, energies and own quantities, by column."""
        return {str(one.name()): float(one.value()) for one in self._state.quantities()}


class Inputs(Mapping[str, float]):
    """The case's ``inputs``. A value that is assigned holds from the next step on."""

    def __init__(self, java_run: Any) -> None:
        self._run = java_run

    def __getitem__(self, name: str) -> float:
        value = self._run.inputs().get(name)
        if value is None:
            raise KeyError(name)
        return float(value)

    def __setitem__(self, name: str, value: float) -> None:
        with in_java():
            self._run.setInput(name, float(value))

    def __iter__(self) -> Iterator[str]:
        return (str(name) for name in self._run.inputs().keySet())

    def __len__(self) -> int:
        return int(self._run.inputs().size())


class Simulation:
    """A case that is being simulated into a result folder. Closing it completes the results.

    ``case`` is a file, the name of a sample, or a dict with the keys of a case file.
    """

    def __init__(self, case: CaseLike, **options: Unpack[Options]) -> None:
        unknown = options.keys() - Options.__annotations__.keys()
        if unknown:
            raise TypeError(f"no option is called {', '.join(sorted(unknown))}")
        with in_java():
            spec = _configured(case, options)
            self.folder = Path(options.get("out", f"out/{spec.name()}")).absolute()
            builder = java_class("org.monami.runtime.Run").builder(spec, _path(self.folder))
            if options.get("overwrite"):
                builder.overwrite()
            if options.get("resume"):
                builder.resume()
            if "threads" in options:
                builder.threads(options["threads"])
            self._run = builder.start()
        self._simulation = self._run.simulation()
        self._structures = {str(one.name()): one for one in self._simulation.structures()}
        self._closed = False
        self.inputs = Inputs(self._run)
        self._warned = [str(warning) for warning in self._run.warnings()]
        try:
            _warn(self._warned)
        except MonamiWarning:
            self._run.close()
            raise

    @property
    def time(self) -> float:
        """The simulated time. At the end it is at least ``time.end``, whatever the round-off."""
        time, end = float(self._simulation.time()), self.end_time
        return max(time, end) if self._simulation.reached(end) else time

    @property
    def end_time(self) -> float:
        return float(self._run.endTime())

    @property
    def steps(self) -> int:
        return int(self._simulation.steps())

    @property
    def ended(self) -> bool:
        """Whether it has reached ``time.end``, has failed, or has been closed."""
        return bool(self._run.ended())

    def step(self) -> None:
        """Takes one time step, and writes whatever is due."""
        with in_java():
            self._run.step()

    def structure(self, name: str) -> Structure:
        """The copies of an array are called NAME-0, NAME-1 and so on."""
        if name not in self._structures:
            known = ", ".join(list(self._structures)[:20])
            raise InputError(f"no structure is called '{name}'. Known: {known}")
        return Structure(self._structures[name])

    def probe(self, name: str) -> dict[str, float]:
        """u, v, w and p at one of ``output.probes``."""
        with in_java():
            return dict(zip("uvwp", map(float, self._run.probe(name)), strict=True))

    def checkpoint(self) -> None:
        """Writes a checkpoint at the next multiple of ten steps, which may be now."""
        with in_java():
            self._run.checkpoint()

    def close(self) -> Result:
        """Completes the results and the report. A run that has not ended can be resumed."""
        if self._closed:
            return Result(self.folder)
        self._closed = True
        with in_java():
            self._run.close()
        if self._run.wantsReport():
            answer = java_class("org.monami.cli.Monami").execute("report", str(self.folder))
            if answer.status() != 0:
                raise MonamiError(str(answer.err()).strip())
        result = Result(self.folder)
        doubts = [check["message"] for check in result.summary["checks"] if check.get("message")]
        told = dict.fromkeys(result.summary["warnings"] + doubts)
        _warn([message for message in told if message not in self._warned])
        return result

    def __enter__(self) -> Self:
        return self

    def __exit__(
        self,
        kind: type[BaseException] | None,
        error: BaseException | None,
        trace: TracebackType | None,
    ) -> None:
        self.close()


def run(case: CaseLike, **options: Unpack[Options]) -> Result:
    """Runs a case to its end. Ctrl-C stops it at a checkpoint, within ten steps."""
    with Simulation(case, **options) as simulation:
        try:
            while not simulation.ended:
                simulation.step()
        except KeyboardInterrupt:
            simulation._run.stop("stopped by Ctrl-C; go on with resume=True")
            while not simulation.ended:
                simulation.step()
            raise
    return simulation.close()


def _configured(case: CaseLike, options: Options) -> Any:
    cases = java_class("org.monami.runtime.Case")
    if isinstance(case, Mapping):
        spec = cases.parse("case", as_yaml(dict(case)), _path("."))
    else:
        spec = cases.load(os.fspath(_absolute(case)))
    for key, value in options.get("set", {}).items():
        spec = spec.set(key, value if isinstance(value, str) else as_yaml(value), f"set['{key}']")
    jars = java_class("java.util.ArrayList")([_path(jar) for jar in options.get("plugins", [])])
    return spec.using(java_class("org.monami.coupler.Plugins").discover(jars))


def _absolute(case: FilePath) -> FilePath:
    """Java's working folder stays that of its start, whatever Python's becomes."""
    return Path(case).absolute() if Path(case).is_file() else case


def _path(file: FilePath) -> Any:
    return java_class("java.io.File")(str(Path(file).absolute())).toPath()


def _vector(vector: Any) -> NDArray[np.float64]:
    return np.array([vector.x(), vector.y(), vector.z()])


def _warn(messages: list[str]) -> None:
    for message in messages:
        warnings.warn(message, MonamiWarning, stacklevel=3)
