# Tangled from book/engine-room/37-reading-files.md. Edit it there.
"""Read graphs from a file of any known format."""

from collections.abc import Iterator, Sequence
from importlib import import_module
from itertools import islice

from planarity._errors import InputError
from planarity._formats.advice import option
from planarity._formats.detection import READERS, TABLES, detect, is_workbook
from planarity._formats.foreign import refuse_foreign
from planarity._formats.source import File, Source, opened
from planarity._formats.values import with_doubts
from planarity._objects.graph import Graph


def read_all(
    path: File,
    format: str | None = None,
    *,
    columns: Sequence[int | str] | None = None,
    header: bool | None = None,
    delimiter: str | None = None,
    encoding: str | None = None,
    sheet: str | int | None = None,
) -> Iterator[Graph]:
    """Yield the graphs of a file, in order. The arguments are those of `read`.

    Files of graph6, sparse6 and plantri's codes are streamed, and may be of any length.

    >>> import io, planarity
    >>> [len(g.edges) for g in planarity.read_all(io.StringIO("C~\\nD~{\\n"))]
    [6, 10]
    """
    with opened(path, encoding) as source:
        source.describe_table(columns, header, delimiter, sheet)
        yield from graphs_of(source, format)


def graphs_of(source: Source, format: str | None) -> Iterator[Graph]:
    """Hand a source to the reader of its format."""
    if format is not None and format not in READERS:
        raise InputError(f"unknown format {format!r}: choose from {', '.join(READERS)}")
    if format is None and source.is_blank():
        return
    if format == "xlsx" or (format in (None, *TABLES) and is_workbook(source)):
        # Put the text of a sheet in place of the workbook
        from planarity._formats.workbook import unwrap

        unwrap(source)
        format = format if format in ("matrix", "adjlist") else "csv"
    elif source.sheet is not None:
        raise InputError(f"{option('sheet')} applies only to a workbook")
    elif format is None:
        format = detect(source)
    elif format in TABLES:
        refuse_foreign(source)
    if source.is_table() and format not in TABLES:
        given = option("columns"), option("header"), option("delimiter")
        raise InputError("{}, {} and {} do not apply to {}".format(*given, format))
    for graph in import_module(f"planarity._formats.{READERS[format]}").read(source):
        yield with_doubts(source, graph)


def read(
    path: File,
    format: str | None = None,
    *,
    columns: Sequence[int | str] | None = None,
    header: bool | None = None,
    delimiter: str | None = None,
    encoding: str | None = None,
    sheet: str | int | None = None,
) -> Graph:
    """Read the graph in a file: a path, an open file, or "-" for standard input.

    The file may be gzipped. Its `format` is found from its content and name, or is one
    of edgelist, csv, tsv, xlsx, matrix, adjlist, house-of-graphs, dimacs, metis,
    eaps-adjlist, matrixmarket, gal, leda, pajek, graph6, sparse6, planar_code,
    plantri-ascii, graphml, gexf, gml, dot, json, off, obj and ply. Names of vertices stay
    strings, as written. The graph keeps the file's `names`, `positions`, `weights` and
    `directed`. From plantri's codes and from meshes comes a `Map`, with the file's faces.
    Workbooks and PLY need the extra `files`.

    For a table, `columns` picks the two columns that hold the ends of an edge, by name
    or by number from 1; `header` says whether a row of names comes first; `delimiter`
    is the character between cells. These, and the `encoding`, are found if not given. If
    a workbook has several filled sheets, `sheet` picks one, by name or by number from 1.

    A damaged or ambiguous file raises `InputError`, which names the line and the cause.

    >>> import io, planarity
    >>> planarity.read(io.StringIO("From;To;km\\nBern;Genève;159\\n")).edges
    [('Bern', 'Genève')]
    """
    return read_labelled(path, format, columns, header, delimiter, encoding, sheet)[0]


def read_labelled(
    path: File, format: str | None, columns: Sequence[int | str] | None,
    header: bool | None, delimiter: str | None, encoding: str | None,
    sheet: str | int | None,
) -> tuple[Graph, list[str | None]]:
    """The graph of a file that must have just one, and any labels of its edges."""
    with opened(path, encoding) as source:
        source.describe_table(columns, header, delimiter, sheet)
        graphs = list(islice(graphs_of(source, format), 2))
        source.line = 0
        if len(graphs) != 1:
            many = "several graphs, and one is wanted (read_all reads them all)"
            raise InputError(f"the file holds {many if graphs else 'no graph'}")
        return graphs[0], source.edge_labels
