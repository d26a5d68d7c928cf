# Tangled from book/engine-room/88-room-and-a-film-for-the-left-right-test.md. Edit it there.
"""Working memory for a kernel."""

import mmap
import sys
from contextlib import suppress
from typing import Any

from planarity._core.arrays import ints

LARGE = 8_000_000  # integers; the C library keeps no block above 32 megabytes


def scratch(length: int) -> Any:
    """Return room for `length` integers, which can be cut like an array."""
    if length < LARGE or sys.platform != "linux":
        return ints(length)
    pages = mmap.mmap(-1, 4 * length, mmap.MAP_PRIVATE)
    with suppress(OSError, AttributeError):  # a system may have no huge pages
        pages.madvise(mmap.MADV_HUGEPAGE)
    return memoryview(pages).cast("i")
