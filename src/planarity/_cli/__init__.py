# Tangled from book/engine-room/57-command-line.md. Edit it there.
"""The command `planarity`."""

import os
import signal
import sys
import warnings
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress

from planarity._cli.arguments import parser
from planarity._cli.terminal import Progress, complain
from planarity._errors import InputError, InputTypeError
from planarity._formats.advice import as_flags

EXTRAS = {"matplotlib": "plot", "distributed": "cluster"}
EXTRAS |= dict.fromkeys(["openpyxl", "plyfile"], "files")


def main(arguments: Sequence[str] | None = None) -> int:
    """Run a command, and return its exit status."""
    # Stand in for standard streams that are closed
    for name, mode in ("stdin", "r"), ("stdout", "w"), ("stderr", "w"):
        setattr(sys, name, getattr(sys, name) or open(os.devnull, mode))
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    try:
        words = sys.argv[1:] if arguments is None else arguments
        options = parser(words).parse_args(words)
        with terminable(), as_flags(), Progress() as progress, warnings.catch_warnings():
            warnings.simplefilter("default", UserWarning)
            warnings.showwarning = lambda text, *_: progress.say(f"warning: {text}")
            return int(options.run(options, progress))
    # Turn each way of stopping into an exit status
    except SystemExit as stop:  # help, version, bad usage or a signal
        return int(stop.code or 0)
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        with open(os.devnull, "w") as nothing, suppress(OSError):
            os.dup2(nothing.fileno(), sys.stdout.fileno())
        return 141
    except Exception as error:
        with suppress(OSError):  # there may be nowhere to complain
            complain(describe(error))
        return 2


@contextmanager
def terminable() -> Iterator[None]:
    """Let SIGTERM and SIGHUP raise SystemExit for the length of a block."""
    with ExitStack() as stack:
        for number in signal.SIGTERM, getattr(signal, "SIGHUP", signal.SIGTERM):
            with suppress(ValueError):  # only the main thread may handle signals
                if signal.getsignal(number) != signal.SIG_IGN:
                    old = signal.signal(number, lambda n, _: sys.exit(128 + n))
                    stack.callback(signal.signal, number, old)
        yield


def describe(error: Exception) -> str:
    """What to tell the user about an exception."""
    if isinstance(error, OSError) and error.filename:
        return f"{error.filename}: {error.strerror}"
    if isinstance(error, InputError | InputTypeError | OSError):
        return str(error)
    if isinstance(error, MemoryError):
        return "out of memory"
    if isinstance(error, ImportError):
        missing = error.name or getattr(error.__cause__, "name", None) or ""
        if extra := EXTRAS.get(missing.partition(".")[0]):
            return f"this needs an extra: pip install 'planarity-book[{extra}]'"
    from concurrent.futures import BrokenExecutor
    from traceback import format_exception

    if isinstance(error, BrokenExecutor):
        return "a worker was killed, so the output is not complete"
    return "unexpected error\n" + "".join(format_exception(error))
