"""libghtree through ctypes: finding it, its prototypes, its failures, and interruptible calls."""

import ctypes
import os
import threading
import weakref
from concurrent.futures import Future
from ctypes import POINTER, c_bool, c_char_p, c_double, c_int, c_int32, c_size_t, c_uint32, c_void_p
from pathlib import Path
from typing import Any, Callable, TypeVar

SONAME = "libghtree.so.0"
UNLIMITED = 2**63 - 1
Result = TypeVar("Result")
Progress = ctypes.CFUNCTYPE(c_bool, c_void_p, c_double)


class Error(RuntimeError):
    """A plugin failed or declined, or a check found a wrong result."""


class Scale(ctypes.Structure):
    _fields_ = [("base", c_int32), ("exponent", c_int32)]


class Edge(ctypes.Structure):
    _fields_ = [("u", c_uint32), ("v", c_uint32), ("weight", ctypes.c_int64)]


def _find() -> str:
    """`make install` notes where it put this package and the library. The way from one to the other
    comes first, so that an installation can be moved; the loader's own search comes last."""
    here = Path(__file__).resolve().parent
    note = here / "installed.txt"
    if note.exists():
        package, directory = os.fsdecode(note.read_bytes()).splitlines()
        for place in (here / os.path.relpath(directory, package), Path(directory)):
            if (place / SONAME).exists():
                return str(place / SONAME)
    return SONAME


def _load() -> ctypes.CDLL:
    try:
        loaded = ctypes.CDLL(_find())
    except OSError as error:
        raise ImportError(f"{error}; `make install` installs it with this module") from error
    handle, array, out, error_text = c_void_p, c_void_p, POINTER(c_void_p), c_char_p
    prototypes: dict[str, list[Any]] = {  # the result, then the arguments
        "version": [c_char_p],
        "weight_to_double": [c_double, Scale, ctypes.c_int64],
        "graph_new": [c_int, c_uint32, array, c_size_t, out, error_text],
        "graph_new_real": [c_int, c_uint32, array, c_size_t, out, error_text],
        "graph_free": [None, handle],
        "context_new": [c_int, out, error_text],
        "context_free": [None, handle],
        "set_option": [c_int, handle, c_char_p, c_char_p, error_text],
        "set_progress": [None, handle, Progress, c_void_p],
        "build": [c_int, handle, handle, out, error_text],
        "build_steiner": [c_int, handle, handle, array, c_size_t, out, error_text],
        "verify": [c_int, handle, handle, handle, array, error_text],
        "tree_free": [None, handle],
        "tree_vertex_count": [c_uint32, handle],
        "tree_edge_count": [c_size_t, handle],
        "tree_edges": [POINTER(Edge), handle],
        "tree_scale": [Scale, handle],
        "tree_values": [c_int, handle, array, c_size_t, array, error_text],
        "tree_side": [c_int, handle, c_uint32, c_uint32, array, error_text],
    }
    for name, types in prototypes.items():
        function = getattr(loaded, "ght_" + name)
        function.restype, *function.argtypes = types
    return loaded


library = _load()


def call(function: Callable[..., int], *arguments: object) -> None:
    """Calls a function whose last argument is a ght_error, and raises its failure."""
    error = ctypes.create_string_buffer(1024)
    status = function(*arguments, error)
    if status != 0:
        kind = {1: ValueError, 2: MemoryError}.get(status, Error)
        raise kind(error.value.decode(errors="replace"))


class Owned:
    """An object that `make` returns through a pointer, and that is freed with this one."""

    def __init__(self, free: Callable[[c_void_p], None], make: Callable[..., int], *given: object):
        self._as_parameter_ = c_void_p()
        # At exit another thread may still be using it.
        setattr(weakref.finalize(self, free, self._as_parameter_), "atexit", False)
        call(make, *given, ctypes.byref(self._as_parameter_))


def interruptibly(work: Callable[[Owned], Result]) -> Result:
    """Runs `work` on a new context, and cancels it if a signal's handler raises an exception.

    Handlers run only between bytecodes of the main thread, and ctypes swallows what they raise in a
    callback. So the work gets a thread of its own, which keeps its arguments alive, while this one
    waits where it can be interrupted."""
    cancelled = threading.Event()
    outcome: Future[Result] = Future()

    def run() -> None:
        try:
            progress = Progress(lambda user, done: cancelled.is_set())
            context = Owned(library.ght_context_free, library.ght_context_new)
            library.ght_set_progress(context, progress, None)
            outcome.set_result(work(context))
        except BaseException as error:
            outcome.set_exception(error)

    try:
        threading.Thread(target=run, name="ghtree").start()
        return outcome.result()
    finally:
        cancelled.set()
