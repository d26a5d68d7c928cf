"""Damage sample files and read them: `python tests/fuzz.py [MINUTES]`.

A graph, a warning or an InputError is a proper answer. Any other exception is a fault, and so is
a small file that takes long. Hypothesis shrinks what it finds; keep that as a test in
test_misreadings.py.
"""

import gzip
import io
import sys
import time
import warnings
import zipfile

from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from test_file_details import DETAILED, written
from test_formats import SAMPLES
from test_meshes import binary_ply, torus
from test_misreadings import FOREIGN, MISREAD, RARE

import planarity
from planarity._formats.detection import READERS, SUFFIXES

SECONDS = 3  # of processor time, for one file of at most 100 kB
TEXTS = [text for _, text in FOREIGN + MISREAD] + [text for text, _, _ in RARE]
SEEDS = [text.encode() if isinstance(text, str) else text for text in TEXTS]
MORE = [
    ("house-of-graphs", b"0 1 1\n1 0 0\n1 0 0\n\n0 1\n1 0\n"),
    ("ply", binary_ply(*torus(3, 3))),
    *((format, written(DETAILED, format)) for format in ("graphml", "gml", "dot", "csv")),
]
PIECES = [
    *(bytes([byte]) for byte in b"\0\1\2\xff\x1c\n\r\t ,;|:\"'\\#%*-+.=/<>[]{}()&~019ae"),
    *(text.encode() for text in "²\u0663\u00a0\u2028\ufeffİ"),
    *b'"" -1 -> -- 1e999 nan 2147483648 *Matrix subgraph source from,to'.split(),
    *b'null true inf weight label= pos= "id": "links": 1: f l element property <f>'.split(),
    b"9" * 5000,
]
PLACES = st.integers(0, 200) | st.integers(0, 1500)
EDITS = st.tuples(
    PLACES,
    st.sampled_from([0, 0, 1, 1, 2, 5, 20, 1000]),
    st.just(b"") | st.sampled_from(PIECES) | st.tuples(PLACES, st.integers(1, 20)),
    st.sampled_from([1] * 20 + [2, 3, 1200, 20_000]),
)
OPTIONS = st.fixed_dictionaries(
    {},
    optional={
        "format": st.sampled_from(list(READERS)),
        "header": st.booleans(),
        "columns": st.sampled_from([[1, 2], [3, 1], ["from", "to"], ["a", 2], [1, 1], []]),
        "delimiter": st.sampled_from(" ,\t-:\\]^1a\0é"),
        "sheet": st.sampled_from([0, 1, 2, "Links", ""]),
        "encoding": st.sampled_from(["cp1251", "utf-16", "utf-7", "idna", "shift_jis"]),
    },
)


def damaged(data, edits):
    """Each edit cuts some bytes, and puts in copies of a piece or of a part of the file."""
    for place, cut, piece, copies in edits:
        place %= len(data) + 1
        if isinstance(piece, tuple):
            piece = data[piece[0] % (len(data) + 1) :][: piece[1]]
        data = (data[:place] + piece * copies + data[place + cut :])[:100_000]
    return data


def damaged_inside(data, edits):
    """Damage one part of a workbook, in an archive that is sound."""
    file = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(file, "w") as new:
        parts = ["xl/worksheets/sheet1.xml"] * 9 + old.namelist()
        for name in old.namelist():
            chosen = name == parts[edits[0][0] % len(parts)]
            new.writestr(name, damaged(old.read(name), edits if chosen else []))
    return file.getvalue()


def read(data, name, options):
    """Read a file, and check that the answer is a proper one."""
    file, start = io.BytesIO(data), time.process_time()
    file.name = name
    try:
        with warnings.catch_warnings(action="ignore", category=UserWarning):
            graphs = list(planarity.read_all(file, **options))
        assert time.process_time() - start < SECONDS, "too slow"
        for graph in graphs:
            if len(graph._labels) < 10**5:
                assert len(set(graph.vertices)) == len(graph.vertices)
                n, m = len(graph.vertices), len(graph.edges)
                for column, size in zip(graph._details, (n, n, m, m, m), strict=True):
                    assert column is None or len(column) == size
                assert {v for edge in graph.edges for v in edge} <= set(graph.vertices)
    except planarity.InputError as error:
        assert time.process_time() - start < SECONDS, "too slow"
        assert str(error).startswith(name)
    except BaseException as error:
        error.add_note(f"file: {data[:2000]!r}, {name}, {options}")
        raise


@settings(max_examples=1000, deadline=None, database=None, suppress_health_check=list(HealthCheck))
@given(
    st.sampled_from([*SAMPLES.items(), *MORE])
    | st.tuples(st.just("adjlist"), st.sampled_from(SEEDS)),
    st.lists(EDITS, min_size=1, max_size=5),
    st.sampled_from(list(SUFFIXES)),
    OPTIONS,
)
def one_round(sample, edits, suffix, options):
    format, data = sample[0], damaged(sample[1], edits)
    if format == "xlsx":
        read(damaged_inside(sample[1], edits), "g", {})
    read(data, "g", {})
    read(data, "g", {"format": format})
    read(gzip.compress(data, 1), f"g.{suffix}.gz", {})
    for key, value in options.items():
        read(data, "g", {key: value})
        read(data, "g", {"format": format, key: value})
    read(data, "g", options)


if __name__ == "__main__":
    warnings.simplefilter("error")
    end, files = time.monotonic() + 60 * float(sys.argv[1] if sys.argv[1:] else 5), 0
    while time.monotonic() < end:
        one_round()
        print(f"{(files := files + 1000):,} damaged files, and no fault", flush=True)
