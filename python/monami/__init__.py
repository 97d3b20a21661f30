"""Runs Monami's fluid-structure simulations, and reads their results. All is in SI units."""

from monami._cases import kernel
from monami._errors import InputError, MonamiError, MonamiWarning, SimulationError
from monami._results import Result, load
from monami._simulation import Simulation, Structure, run

__all__ = [
    "InputError",
    "MonamiError",
    "MonamiWarning",
    "Result",
    "Simulation",
    "SimulationError",
    "Structure",
    "kernel",
    "load",
    "run",
]
