# Tangled from book/engine-room/38-from-a-file-to-lines.md. Edit it there.
"""An open file as the readers see it: bytes or lines, and the place of a fault."""

import io
import os
import re
import sys
import warnings
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from functools import cached_property
from typing import IO, Any

from planarity._errors import InputError, InputTypeError
from planarity._formats import blocks
from planarity._formats.advice import option

File = str | os.PathLike[str] | IO[Any]
FREE_VERTICES = 10_000_000
FREE_BYTES, EXPANSION = 64 << 20, 200
MAX_LINE = 64 << 20
FREE_COMMENTS = 1_000_000
MAX_DEPTH = 100
UNPACK, EXPORT = "unpack it first", "save the edges as CSV"
BINARY = [
    (rb"PK\x03\x04", "a zip archive", UNPACK),
    (rb"\xd0\xcf\x11\xe0", "an old or encrypted Excel workbook", "save it as .xlsx"),
    (rb"BZh\d1AY&SY", "bzip2", UNPACK), (rb"\xfd7zXZ", "xz", UNPACK),
    (rb"\x28\xb5\x2f\xfd", "Zstandard", UNPACK), (rb"7z\xbc\xaf", "7-Zip", UNPACK),
    (rb"\x1f\x8b", "gzip within gzip", UNPACK), (rb"(?s).{257}ustar[ \0]", "tar", UNPACK),
    (rb"\x80[\x02-\x05]", "a pickle", EXPORT), (rb"\x93NUMPY", "a NumPy array", EXPORT),
    (rb"PAR1\x15", "Parquet", EXPORT), (rb"ARROW1\0", "Feather", EXPORT),
    (rb"\x89HDF", "HDF5", EXPORT), (rb"MATLAB \d\.\d MAT", "a MATLAB file", EXPORT),
    (rb"SQLite format 3\0", "an SQLite database", EXPORT),
    (rb"%PDF-\d|\x89PNG|\xff\xd8\xff", "a picture or a PDF", EXPORT),
    (rb">>(edge|multi)_code", "edge_code or multi_code", "convert it to planar_code"),
]


class Source:
    """A named stream of bytes. `line` is the line being read, or 0 for none."""

    def __init__(self, name: str, stream: blocks.Blocks) -> None:
        self.name, self.stream, self.line = name, self.counted(stream), 0
        self.packed = self.unpacked = 0
        self.hint, self.unterminated, self.unit = "", False, "line"
        self.warned: set[str] = set()
        self.doubts: dict[str, str] = {}  # by column of details, a warning that waits
        self.edge_labels: list[str | None] = []  # of the last graph, which keeps none
        self.columns: Sequence[int | str] | None = None
        self.header: bool | None = None
        self.delimiter: str | None = None
        self.sheet: str | int | None = None
        self.every_entry = False  # whether the zeros of a matrix are edges too

    def head(self, size: int) -> bytes:
        """The first bytes of the stream, which stay in it."""
        head, self.stream = blocks.peek(self.stream, size)
        return head

    def is_blank(self) -> bool:
        """Whether the stream is empty, but for a little white space."""
        head = self.head(256)
        return len(head) < 256 and not head.strip()

    def warn(self, message: str) -> None:
        """Report an oddity that does not prevent reading."""
        if message not in self.warned:
            self.warned.add(message)
            warnings.warn(f"{self.name}: {message}", stacklevel=2)

    def counted(self, stream: blocks.Blocks) -> blocks.Blocks:
        """The blocks of the file itself, counted."""
        for block in stream:
            self.packed += len(block)
            yield block

    def metered(self, weight: int = 1) -> blocks.Blocks:
        """The stream, refused when too much of it has come since `unpacked` was 0."""
        for block in self.stream:
            self.unpacked += len(block)
            self.check_expansion(self.unpacked, weight)
            yield block

    def check_expansion(self, size: int, weight: int = 1) -> None:
        """Refuse a number of unpacked bytes that is out of proportion to the file."""
        blocks.within_limit(size)
        if weight * size > FREE_BYTES + EXPANSION * self.packed:
            raise InputError(
                f"the file expands more than {EXPANSION // weight} times: "
                "if it is to be trusted, unpack it first"
            )

    def describe_table(self, columns: Any, header: Any, delimiter: Any, sheet: Any) -> None:
        """Note the caller's options."""
        for value, kind, rule in [
            (columns, list | tuple, "columns must be a list of two names or numbers"),
            (header, bool, "header must be True or False"),
            (delimiter, str, "delimiter must be a string"),
            (sheet, str | int, "sheet must be a name or a number"),
        ]:
            if value is not None and not isinstance(value, kind):
                raise InputTypeError(f"{rule}, not {value!r}")
        self.columns, self.header, self.delimiter = columns, header, delimiter
        self.sheet = sheet

    def is_table(self) -> bool:
        """Whether the caller has given an option that only tables have."""
        return (self.columns, self.header, self.delimiter) != (None, None, None)

    @cached_property
    def data(self) -> bytes:
        """All of the text, as UTF-8 in which every line ends with a line feed."""
        # Refuse a binary file by name
        for magic, kind, remedy in BINARY:
            if re.match(magic, self.head(512)):
                raise InputError(f"this is {kind}, which cannot be read: {remedy}")
        whole = io.BytesIO()
        whole.writelines(self.metered())
        data = whole.getvalue().removesuffix(b"\x1a")
        # Refuse any other binary file
        if b"\0" in data:
            raise InputError(
                f"this is not text; for plantri's output say {option('format', 'planar_code')}, "
                f"and for wide characters name the {option('encoding')}"
            )
        if b"\r" in data:
            data = data.replace(b"\r\n", b"\n").replace(b"\r", b"\n")
        if not data.isascii():
            data = self.decoded(data).replace("\ufeff", "").encode()
        # Refuse a text that is nearly all comments
        comments = sum(data.count(b"\n" + mark) for mark in (b"#", b"%") if mark in data)
        if comments > FREE_COMMENTS and 2 * comments - data.count(b"\n") > FREE_COMMENTS:
            raise InputError(f"{comments:,} lines are comments, which is too many: remove them")
        self.unterminated = not data.endswith(b"\n")
        data += b"\n" * self.unterminated
        self.stream = iter([data])  # for a reader that takes blocks
        return data

    def decoded(self, data: bytes) -> str:
        """Decode a text that has no byte-order mark."""
        try:
            return data.decode()
        except UnicodeDecodeError as error:
            fault = error.start
        with suppress(LookupError, UnicodeError):
            # Return the text in the encoding that it declares
            xml = re.match(rb"<\?xml[^>]*encoding=.([\w-]+)", data[:200])
            if declared := xml or re.search(rb'\bcharset ?= ?"?([\w-]+)', data[:4096]):
                return data.decode(declared[1].decode()).encode().decode()
            if data.decode(errors="ignore").isascii():
                text, advice = data.decode("cp1252"), option("encoding", "cp1251")
                self.warn(
                    "this is not UTF-8, and is read as Windows-1252 (cp1252); if names are "
                    f"garbled, give the encoding, such as {advice} for Cyrillic"
                )
                return text
        self.line = data.count(b"\n", 0, fault) + 1
        raise InputError(f"the encoding is mixed or unknown: name it with {option('encoding')}")

    def lines(
        self, comments: str = "", blank: bool = False, resume: bool = False,
        longest: int = MAX_LINE,
    ) -> Iterator[str]:
        """The lines, but for those that begin with a character of `comments`.

        With `blank`, empty lines count. With `resume`, go on where the last call left off.
        """
        if not resume:
            self.cursor, self.line = io.BytesIO(self.data), 0
        cursor, number = self.cursor, self.line
        # Make a pattern for a run of lines that are left out
        kinds = [rf"[ \t]*+[{comments}].*+\n"] * bool(comments) + [r"\s*\n"] * (not blank)
        left_out = re.compile(f"(?:{'|'.join(kinds)})++".encode())
        for raw in cursor:
            self.line = number = number + 1
            if len(raw) > longest:
                raise InputError(f"this line is longer than {longest >> 20} MiB")
            start = (line := raw.decode()).lstrip()[:1]
            if start not in comments if start else blank:
                yield line
            elif run := left_out.match(self.data, cursor.tell()):
                number += self.data.count(b"\n", *run.span())
                cursor.seek(run.end())


@contextmanager
def opened(path: File, encoding: str | None = None) -> Iterator[Source]:
    """Open a source, and add its name and line to any complaint about it."""
    with ExitStack() as stack:
        # Find the open file and its name
        file: IO[Any]
        if path == "-":
            name, file = "<stdin>", getattr(sys.stdin, "buffer", sys.stdin)
        elif isinstance(path, str | os.PathLike):
            name, file = os.fsdecode(path), stack.enter_context(open(path, "rb"))
        elif hasattr(path, "read"):
            name, file = str(getattr(path, "name", "<input>")), path
        else:
            raise InputTypeError(f"expected a path or an open file, not {type(path).__name__}")
        source = Source(name, blocks.raw_blocks(file))
        try:
            if source.head(2) == b"\x1f\x8b":
                source.stream = blocks.gunzipped(source.stream)
            encoding = None if hasattr(file, "encoding") else encoding
            if not encoding and not all(0 < byte < 128 for byte in source.head(2)):
                encoding = blocks.marked_encoding(source.head(4))
            if encoding:
                source.stream = blocks.recoded(source.stream, encoding)
            source.stream = blocks.not_endlessly_blank(source.stream)
            yield source
        except InputError as error:
            place = f", {source.unit} {source.line}" if source.line else ""
            raise InputError(f"{source.name}{place}: {error}{source.hint}") from None


def affordable(count: int, size: int, what: str = "vertices") -> int:
    """A count that `size` bytes have declared, unless it is out of all proportion."""
    limit = min(FREE_VERTICES + size, 1 << 29)
    if count > limit:
        raise InputError(f"{count:,} {what} are too many: the limit here is {limit:,}")
    return count


def natural(word: str) -> int:
    """The value of a word of decimal digits."""
    if not (word.isascii() and word.isdigit() and len(word) < 20):
        if re.fullmatch(r"\+[0-9]{1,19}", word):
            return int(word)
        raise InputError(f"expected a whole number, not {word[:40]!r}")
    return int(word)
