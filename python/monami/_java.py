"""Finds Monami, and starts its Java machine within this process."""

import gc
import json
import os
import shutil
import signal
import subprocess
import sys
import tempfile
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from importlib import metadata
from pathlib import Path
from typing import Any
from urllib.parse import urlparse
from urllib.request import url2pathname

from monami._errors import InputError, MonamiError, SimulationError


def java_class(name: str) -> Any:
    """A class by its full name. The first call starts the machine."""
    # Reading results must work without JPype.
    import jpype

    if not jpype.isJVMStarted():
        _start(jpype)
    return jpype.JClass(name)


@contextmanager
def in_java() -> Iterator[None]:
    """For work in Java. Raises Monami's exceptions as Python's, with the same message."""
    # JPype answers each of Java's frequent, short collections with a whole one of Python's, unless
    # those are off. With pandas loaded, that made a run up to four times as slow.
    collecting = gc.isenabled()
    gc.disable()
    try:
        yield
    except java_class("org.monami.api.InputException") as error:
        raise InputError(str(error.getMessage())) from None
    except java_class("org.monami.api.SimulationException") as error:
        raise SimulationError(str(error.getMessage())) from None
    except java_class("java.lang.IllegalStateException") as error:
        raise MonamiError(str(error.getMessage())) from None
    except java_class("java.io.IOException") as error:
        raise OSError(f"cannot write the results: {error.getMessage()}") from None
    finally:
        if collecting:
            gc.enable()


def find_launcher() -> Path:
    """The script ``monami`` of an unpacked archive or of a checkout."""
    chosen = os.environ.get("MONAMI_HOME")
    for home in [Path(chosen)] if chosen else _likely_homes():
        for launcher, mark in ((home / "bin/monami", "lib"), (home / "monami", "fsi-runtime")):
            if launcher.is_file() and (home / mark).is_dir():
                return launcher
    place = f"in MONAMI_HOME, which is {chosen}" if chosen else "on the PATH or around this package"
    raise MonamiError(
        f"there is no Monami {place}. Set MONAMI_HOME to an unpacked archive or to a checkout"
    )


def _likely_homes() -> Iterator[Path]:
    yield Path(__file__).resolve().parents[2]
    command = shutil.which("monami")
    if command:
        yield from Path(command).resolve().parents[:2]
    # pip notes the folder or the repository that it has installed this package from.
    for package in metadata.distributions(name="monami"):
        origin = urlparse(json.loads(package.read_text("direct_url.json") or "{}").get("url", ""))
        if origin.scheme == "file":
            source = Path(url2pathname(origin.path))
            yield from (source, source.parent)


def _start(jpype: Any) -> None:
    # In a checkout this builds Monami if need be.
    launcher = find_launcher()
    answer = subprocess.run([launcher, "--print-jvm"], stdout=subprocess.PIPE, check=False)
    if answer.returncode != 0:
        raise MonamiError(f"{launcher} has failed, and has said why above")
    home, *options = os.fsdecode(answer.stdout).splitlines()
    library = "libjvm.dylib" if sys.platform == "darwin" else "libjvm.so"
    with _without_incubator_notice():
        jpype.startJVM(
            *options,
            jvmpath=str(Path(home, "runtime/lib/server", library).resolve()),
            classpath=sorted(str(jar) for jar in Path(home, "lib").iterdir()),
            interrupt=False,
        )
    locale = jpype.JClass("java.util.Locale")
    locale.setDefault(locale.ROOT)
    # Java's handler of Ctrl-C would close any file that is being written. Python's waits for the
    # end of the step.
    if threading.current_thread() is threading.main_thread():
        signal.signal(signal.SIGINT, signal.getsignal(signal.SIGINT))


@contextmanager
def _without_incubator_notice() -> Iterator[None]:
    """The JVM announces the vector module on every start, and has no option to keep quiet."""
    with tempfile.TemporaryFile("w+", errors="replace") as held:
        original = os.dup(2)
        os.dup2(held.fileno(), 2)
        try:
            yield
        finally:
            os.dup2(original, 2)
            os.close(original)
            held.seek(0)
            sys.stderr.writelines(line for line in held if "incubator modules" not in line)
