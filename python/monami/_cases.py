"""Python's values as the text of a case file."""

import json
import os
from collections.abc import Callable
from typing import Any

import numpy as np

from monami._errors import InputError

_SAMPLES_PER_CELL = 256
_WIDEST_SUPPORT = 16


def kernel(phi: Callable[[float], float], support: int | None = None) -> dict[str, Any]:
    """The value for ``coupling.kernel`` that stands for a function.

    ``phi(r)`` is asked for distances r >= 0 in cells. ``support`` is its full width in cells, by
    default the least outside which it is zero. The function is tabulated here and now, so it may
    be slow, and the run's case.yaml holds all of it.
    """
    reach = _WIDEST_SUPPORT if support is None else support
    count = reach * _SAMPLES_PER_CELL // 2 + 1
    values = [float(phi(n / _SAMPLES_PER_CELL)) for n in range(count)]
    if support is None:
        last = max((n for n, value in enumerate(values) if not abs(value) < 1e-14), default=0)
        support = last // (_SAMPLES_PER_CELL // 2) + 1
        if support > _WIDEST_SUPPORT:
            raise InputError(
                f"the kernel is not zero {_WIDEST_SUPPORT // 2} cells from its centre; "
                "give its width, as in monami.kernel(phi, support=4)"
            )
    values = values[: support * _SAMPLES_PER_CELL // 2 + 1]
    return {"name": "tabulated", "support": support, "values": values}


def as_yaml(value: object) -> str:
    """JSON, which YAML includes. Each key has a line, which messages about it can name."""
    return json.dumps(value, default=_plain, ensure_ascii=False, indent=1)


def _plain(value: object) -> object:
    if isinstance(value, np.ndarray | np.generic):
        return value.tolist()
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    if callable(value):
        return kernel(value)
    raise InputError(f"a case cannot hold a {type(value).__name__}")
