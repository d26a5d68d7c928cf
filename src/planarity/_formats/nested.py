# Tangled from book/engine-room/51-gml-and-dot.md. Edit it there.
"""Steps shared by the formats of nested blocks."""

import html
import re
from array import array
from collections.abc import Callable, Hashable, Sequence

from planarity._errors import InputError
from planarity._formats.source import MAX_DEPTH, Source
from planarity._formats.values import number, points
from planarity._inputs.details import Details
from planarity._objects.graph import Graph

Fields = dict[str, str]


class Declarations:
    """The vertices and edges of one graph, in the order of the file."""

    def __init__(self, source: Source) -> None:
        self.source = source
        self.nodes: dict[str, Fields] = {}
        self.edges: list[Fields] = []
        self.lines = array("i")

    def node(self, key: str | None, fields: Fields) -> Fields:
        """Declare a vertex. Fields may still be added to the result."""
        if key is None or key in self.nodes:
            raise InputError(f"each node needs an id of its own, not {key!r}")
        return self.nodes.setdefault(key, fields)

    def edge(self, fields: Fields) -> Fields:
        """Declare an edge, likewise."""
        self.edges.append(fields)
        self.lines.append(self.source.line)
        return fields

    def graph(
        self, labels: Sequence[Hashable] = (), meaning: Callable[[str], str] = str
    ) -> Graph:
        """The graph, if every end of an edge is, or means the same as, a declared id."""
        place = {key: v for v, key in enumerate(self.nodes)}
        tail, spelt = array("i"), dict[str, int]()
        for fields, line in zip(self.edges, self.lines, strict=True):
            for key in fields.get("source"), fields.get("target"):
                if key in place:
                    tail.append(place[key])
                else:
                    # Find a vertex whose id is spelt otherwise, or complain
                    spelt = spelt or {meaning(name): v for name, v in place.items()}
                    if key is None or meaning(key) not in spelt:
                        self.source.line = line
                        raise InputError(f"an edge's source and target must be nodes, not {key!r}")
                    tail.append(spelt[meaning(key)])
        labels = labels or list(place)
        details = details_of(self.source, labels, list(self.nodes.values()), self.edges)
        return Graph._from_flat(labels, tail)._with(details)


def details_of(
    source: Source, labels: Sequence[Hashable], nodes: list[Fields], edges: list[Fields]
) -> Details:
    """The details of vertices and edges that have these fields."""
    source.edge_labels = [edge.get("label") for edge in edges]
    given = zip(labels, (node.get("name") for node in nodes), strict=True)
    return Details(
        [name if name and name != str(label) else None for label, name in given],
        points(source, [(node.get("x"), node.get("y")) for node in nodes]),
        [number(source, edge.get("weight")) for edge in edges],
        [edge.get("directed") in ("1", "true", "True", "directed") for edge in edges],
    )


def within_depth(depth: int) -> None:
    """Refuse nesting that no real file has."""
    if depth > MAX_DEPTH:
        raise InputError(f"blocks are nested more than {MAX_DEPTH} deep")


class Tokens:
    """A text, read with one token of look-ahead, which is `ahead`."""

    def __init__(self, source: Source, pattern: re.Pattern[str]) -> None:
        self.source, self.pattern, self.text = source, pattern, source.data.decode()
        self.ahead, self.start, self.end, self.line = "", 0, 0, 1
        self.advance()

    def advance(self) -> None:
        """Find the token that follows position `end`."""
        match = self.pattern.match(self.text, self.end)
        assert match, "a pattern for tokens must accept any character"
        self.line += self.text.count("\n", self.start, match.start(1))
        self.ahead, (self.start, self.end) = match[1], match.span(1)

    def take(self, pattern: str = "(?s).+", what: str = "") -> str:
        """Consume a token, which must match a pattern that `what` describes."""
        token = self.ahead
        self.source.line = self.line - (not token)
        if not re.fullmatch(pattern, token):
            found = repr(token[:40]) if token else "the end of the file"
            raise InputError(f"expected {what or repr(pattern[-1])}, not {found}")
        self.advance()
        return token

    def skip(self, *tokens: str) -> bool:
        """Consume a token if it is one of these, in any letter case."""
        return self.ahead.lower() in tokens and bool(self.take())


def unescaped(text: str) -> str:
    """A text with characters in place of HTML's entities."""
    return re.sub(r"&#?\w{1,30};", lambda entity: html.unescape(entity[0]), text)
