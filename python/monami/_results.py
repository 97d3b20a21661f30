"""Result folders of this or an earlier release. Nothing here needs Java."""

import io
import json
import os
import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import xarray as xr

from monami import _vtk
from monami._errors import InputError

_COMPONENTS = {
    ("velocity", 3): ["u", "v", "w"],
    ("pressure", 1): ["p"],
    ("vorticity", 1): ["vorticity"],
    ("vorticity", 3): ["vorticity_x", "vorticity_y", "vorticity_z"],
    ("reynolds_stress", 6): ["uu", "vv", "ww", "uv", "vw", "uw"],
}


class Result:
    """The results of one run, which may still be going on. Tables have their files' columns."""

    def __init__(self, folder: str | os.PathLike[str]) -> None:
        self.folder = Path(folder).absolute()
        summary = self.folder / "summary.json"
        if not summary.is_file():
            raise InputError(f"{folder} holds no results of a run")
        self.summary: dict[str, Any] = json.loads(summary.read_bytes())

    def __repr__(self) -> str:
        return f"<Result of {self.summary['case']}, {self.summary['status']}, in {self.folder}>"

    def structure(self, name: str) -> pd.DataFrame:
        """Its motion and its load after each step."""
        return self._named("structures", name)

    def quantities(self, name: str) -> pd.DataFrame:
        """A structure's orientation, contact force, powers, energies and own quantities."""
        return self._named("structures", name + "-quantities")

    def shape(self, name: str) -> pd.DataFrame:
        """What a structure records along itself, such as a rod's centre line."""
        return self._named("structures", name + "-shape")

    def surface(self, name: str) -> pd.DataFrame:
        """The pressure and shear on a structure, with ``output.surface``."""
        return self._named("structures", name + "-surface")

    def joint(self, name: str) -> pd.DataFrame:
        return self._named("joints", name)

    def group(self, name: str) -> pd.DataFrame:
        return self._named("groups", name)

    def probe(self, name: str) -> pd.DataFrame:
        return self._named("probes", name)

    def tracers(self, name: str) -> pd.DataFrame:
        return self._named("tracers", name)

    def table(self, file: str) -> pd.DataFrame:
        """Any CSV file of the folder, such as ``fluid.csv``, to the last bit."""
        text = self._file(file).read_bytes()
        # A last row without its end is still being written.
        return pd.read_csv(io.BytesIO(text[: text.rfind(b"\n") + 1]), float_precision="round_trip")

    def fields(self, frames: int | slice | Sequence[int] = slice(None)) -> xr.Dataset:
        """u, v, w, p and the vorticity over t, x, y and z, at the cells' centres.

        ``frames`` picks from those that were stored, and only they are read. If the grid travels,
        the coordinates are those of the first, and ``offset`` is how far each has moved since.
        """
        stored = _vtk.frames(self._file("fields.pvd"))
        picked = np.atleast_1d(np.arange(len(stored))[frames if stored else slice(None)])
        if picked.size == 0:
            raise InputError(f"{self.folder} has no such fields yet; set output.fields-every")
        return _dataset([stored[n] for n in picked])

    def mean_fields(self) -> xr.Dataset:
        """The means u, v, w and p and the stresses uu, uv and so on, over x, y and z."""
        stored = _vtk.frames(self._file("mean-fields.pvd"))
        if not stored:
            raise InputError(f"{self.folder} has no mean fields yet")
        return _dataset(stored).isel(t=0, drop=True)

    def _named(self, kind: str, name: str) -> pd.DataFrame:
        stem = re.sub(r'^\.|[\x00-\x1f/\\:*?"<>|%]', lambda c: f"%{ord(c[0]):02X}", name)
        return self.table(f"{kind}/{stem}.csv")

    def _file(self, name: str) -> Path:
        file = self.folder / name
        if not file.is_file():
            others = sorted(other.name for other in file.parent.glob("*" + file.suffix))
            hint = f"; beside it are {', '.join(others[:20])}" if others else ""
            raise InputError(f"the results have no file {name}{hint}")
        return file


def load(folder: str | os.PathLike[str]) -> Result:
    """Opens a result folder."""
    return Result(folder)


def _dataset(frames: list[tuple[float, Path]]) -> xr.Dataset:
    grids = [_vtk.read_grid(file) for _, file in frames]
    variables = {
        component: (tuple("txyz"), np.stack([grid.cells[name][..., n] for grid in grids]))
        for name, values in grids[0].cells.items()
        for n, component in enumerate(_COMPONENTS[name, values.shape[-1]])
    }
    coordinates: dict[str, Any] = {"t": [time for time, _ in frames]}
    for axis, faces in zip("xyz", grids[0].faces, strict=True):
        coordinates[axis] = (faces[1:] + faces[:-1]) / 2 if len(faces) > 1 else faces
    corners = np.array([[faces[0] for faces in grid.faces] for grid in grids])
    if (corners != corners[0]).any():
        coordinates["offset"] = (("t", "axis"), corners - corners[0])
        coordinates["axis"] = list("xyz")
    return xr.Dataset(variables, coordinates)
