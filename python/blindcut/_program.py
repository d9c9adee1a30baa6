"""The `blindcut` command, which hands over to the program that the package brings."""

import os
import signal
import sys
from pathlib import Path
from typing import NoReturn

PROGRAM = Path(__file__).parent / "bin" / "blindcut"


def main() -> NoReturn:
    """Replaces this process, so that signals, streams and the exit code are the program's own."""
    # Python ignores these, and the program would inherit that.
    for number in (signal.SIGPIPE, signal.SIGXFSZ):
        signal.signal(number, signal.SIG_DFL)
    # Where /proc is not mounted, the loader cannot find the bundled libraries without this.
    os.environ["LD_ORIGIN_PATH"] = str(PROGRAM.parent)
    try:
        os.execv(PROGRAM, ["blindcut", *sys.argv[1:]])
    except OSError as error:
        sys.exit(f"blindcut: cannot run {PROGRAM}: {error.strerror}")
