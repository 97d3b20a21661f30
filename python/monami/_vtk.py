"""Reads the grids that Monami writes for ParaView. The VTK library would be a hundred times larger
than this package."""

import zlib
from dataclasses import dataclass
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import numpy as np
from numpy.typing import NDArray

_START_OF_DATA = b'<AppendedData encoding="raw">\n_'
_TYPES = {"Float32": "<f4", "Float64": "<f8"}


@dataclass
class Grid:
    """The faces along x, y and z, and each quantity over (x, y, z, component)."""

    faces: list[NDArray[Any]]
    cells: dict[str, NDArray[Any]]


def frames(series: Path) -> list[tuple[float, Path]]:
    """The time and the file of each frame of a .pvd file."""
    return [
        (float(frame.attrib["timestep"]), series.parent / frame.attrib["file"])
        for frame in ElementTree.parse(series).iter("DataSet")
    ]


def read_grid(file: Path) -> Grid:
    """A .vtr file, or a .pvtr file with a piece for each rank."""
    if file.suffix == ".vtr":
        return _read_piece(file)
    sources = [piece.attrib["Source"] for piece in ElementTree.parse(file).iter("Piece")]
    pieces = [_read_piece(file.parent / source) for source in sources]
    # Ranks share the last axis that has cells.
    axis = 2 if len(pieces[0].faces[2]) > 1 else 1
    faces = list(pieces[0].faces)
    faces[axis] = np.concatenate([faces[axis][:1], *(piece.faces[axis][1:] for piece in pieces)])
    cells = {
        name: np.concatenate([piece.cells[name] for piece in pieces], axis)
        for name in pieces[0].cells
    }
    return Grid(faces, cells)


def _read_piece(file: Path) -> Grid:
    head, _, data = file.read_bytes().partition(_START_OF_DATA)
    root = ElementTree.fromstring(head + b"</VTKFile>")
    faces = [_array(data, array) for array in root.iterfind(".//Coordinates/DataArray")]
    shape = [max(1, len(along) - 1) for along in reversed(faces)]
    cells = {
        array.attrib["Name"]: _array(data, array).reshape(*shape, -1).transpose(2, 1, 0, 3)
        for array in root.iterfind(".//CellData/DataArray")
    }
    return Grid(faces, cells)


def _array(data: bytes, array: ElementTree.Element) -> NDArray[Any]:
    """The number of blocks, two sizes, each block's length, and the compressed blocks."""
    start = int(array.attrib["offset"])
    blocks = int.from_bytes(data[start : start + 8], "little")
    lengths = np.frombuffer(data, "<u8", blocks, start + 24).tolist()
    start += 24 + 8 * blocks
    values = bytearray()
    for length in lengths:
        values += zlib.decompress(data[start : start + length])
        start += length
    return np.frombuffer(values, _TYPES[array.attrib["type"]])
