# Tangled from book/engine-room/51-gml-and-dot.md. Edit it there.
"""DOT, the language of Graphviz."""

import re
from array import array
from collections.abc import Iterator
from itertools import pairwise, product

from planarity._errors import InputError
from planarity._formats.nested import Fields, Tokens, details_of, unescaped, within_depth
from planarity._formats.source import Source, affordable
from planarity._objects.graph import Graph

WORD = r"[A-Za-z_\x80-\U0010ffff][\w\x80-\U0010ffff]*+|-?(?:\.\d++|\d++\.?\d*+)"
STRING = r'"(?:[^"\\]|\\(?s:.))*+"'
SPACE = r"(?:\s|#.*+|//.*+|/\*(?s:.*?)\*/)*+"
TOKEN = re.compile(rf"{SPACE}({STRING}|--|->|(?:{WORD})[\w.]*+|.|\Z)", re.ASCII)
ANGLE = re.compile("[<>]")


def name(tokens: Tokens) -> str:
    """Consume a name, and return it without its quotes."""
    if not tokens.ahead.startswith(('"', "<")):
        return tokens.take(WORD, "a name (quote it, if it is one)")
    parts = [string(tokens)]
    while tokens.skip("+"):
        parts.append(string(tokens))
    return "".join(parts)


def string(tokens: Tokens) -> str:
    """Consume a string of either kind."""
    if tokens.ahead == "<":
        # Return the text up to the matching angle bracket
        depth, start = 0, tokens.start
        for angle in ANGLE.finditer(tokens.text, start):
            depth += 1 if angle[0] == "<" else -1
            if depth == 0:
                tokens.end = angle.end()
                tokens.advance()
                return tokens.text[start + 1 : angle.start()]
        tokens.source.line = tokens.line
        raise InputError("this '<' is never closed")
    text = tokens.take(STRING, "a closed string")[1:-1]
    return text.replace("\\\n", "").replace('\\"', '"')


Members = dict[int, None]
Defaults = dict[str, Fields]


class Parser:
    """Recursive descent through the statements of one graph."""

    def __init__(self, tokens: Tokens, arrow: str) -> None:
        self.tokens, self.arrow, self.tail = tokens, arrow, array("i")
        self.number: dict[str, int] = {}
        self.subgraphs: dict[tuple[int, str | int], Members] = {}  # by parent and name
        self.keyed: dict[tuple[int, int, str], int] = {}  # the edge with these ends and key
        self.nodes, self.edges = list[Fields](), list[Fields]()
        self.abbreviated = 0

    def block(self, scope: list[Members], defaults: Defaults) -> None:
        """Read statements in braces."""
        within_depth(len(scope))
        self.tokens.take(r"\{")
        while not self.tokens.skip("}"):
            kind = self.tokens.ahead.lower()
            if self.tokens.skip("graph", "node", "edge"):
                defaults = defaults | {kind: defaults.get(kind, {}) | self.attributes()}
            else:
                self.chain(scope, defaults)
            self.tokens.skip(";")

    def attributes(self) -> Fields:
        """Pass over any attributes, and return the last values of those that we use."""
        tokens, word, found = self.tokens, "", {}
        while tokens.skip("["):
            while not tokens.skip("]"):
                if word in ("key", "label", "pos", "weight", "dir") and tokens.skip("="):
                    if word == "label":
                        found["html"] = "yes" if tokens.ahead == "<" else ""
                    found[word], word = name(tokens), ""
                elif not tokens.skip("=", ",", ";"):
                    word = name(tokens)
        return found

    def chain(self, scope: list[Members], defaults: Defaults) -> None:
        """Read links joined by arrows, and join each one's vertices to the next one's."""
        of_vertices = self.tokens.ahead.lower() not in ("subgraph", "{")
        links = [self.link(scope, defaults)]
        while self.tokens.ahead in ("--", "->"):
            self.tokens.take(self.arrow, f"'{self.arrow}' in this kind of graph")
            links.append(self.link(scope, defaults))
        own = self.attributes() if self.tokens.ahead == "[" else {}
        for v in links[0] if own and of_vertices and len(links) == 1 else ():
            self.nodes[v] = self.nodes[v] | own
        attributes = defaults["edge"] | own if own else defaults["edge"]
        for left, right in filter(all, pairwise(links)):
            self.abbreviated += len(left) * len(right)
            affordable(self.abbreviated, len(self.tokens.text), "edges")
            for u, v in product(left, right):
                if "key" in own:
                    # Go on to the next pair if this one has had the key
                    ends = (v, u) if self.arrow == "--" and v < u else (u, v)
                    e = self.keyed.setdefault((*ends, own["key"]), len(self.edges))
                    if e < len(self.edges):
                        self.edges[e] = self.edges[e] | own
                        continue
                self.tail.extend((u, v))
                self.edges.append(attributes)

    def link(self, scope: list[Members], defaults: Defaults) -> Members:
        """Read a subgraph, or vertices separated by commas."""
        tokens, members = self.tokens, Members()
        if tokens.skip("subgraph") or tokens.ahead == "{":
            title = tokens.start if tokens.ahead == "{" else name(tokens)
            parent = id(scope[-1]) if scope else 0
            members = self.subgraphs.setdefault((parent, title), members)
            self.block([*scope, members], defaults)
            return members
        while not members or tokens.skip(","):
            word = name(tokens)
            if tokens.skip("="):
                name(tokens)
                break
            members[v := self.number.setdefault(word, len(self.number))] = None
            if v == len(self.nodes):
                self.nodes.append(defaults["node"])
            for subgraph in reversed(scope):
                if v in subgraph:
                    break
                subgraph[v] = None
            while tokens.skip(":"):
                name(tokens)
        return members


def shown(attributes: Fields, names: Fields) -> str:
    """The text of the label of a vertex or an edge."""
    text = attributes.get("label", "")
    if attributes.get("html"):
        text = " ".join(re.sub(r"(?i)<(br|/td)\b[^<>]*+>", " ", text).split())
        text = re.sub(r"<[^<>]*+>", "", text).strip()
    elif "\\" in text:
        meaning = names | {"n": "\n", "l": "\n", "r": "\n"}
        text = re.sub(r"\\[lr]\Z|\\(.)", lambda x: meaning.get(x[1], x[1] or ""), text)
    return unescaped(text)


def node_fields(attributes: Fields, names: Fields) -> Fields:
    """The display name and the coordinates of a vertex."""
    place = attributes["pos"].rstrip("! ").split(",") if "pos" in attributes else []
    return {"name": shown(attributes, names), **dict(zip("xy", place, strict=False))}


def edge_fields(attributes: Fields, names: Fields, directed: bool) -> Fields:
    """The weight, the direction and the label of an edge."""
    way = attributes.get("dir")
    directed = way == "forward" or (directed and way not in ("none", "both"))
    label = {"label": shown(attributes, names)} if "label" in attributes else {}
    return {"weight": attributes.get("weight", ""), "directed": str(directed), **label}


def read(source: Source) -> Iterator[Graph]:
    """Each graph of a DOT file."""
    tokens = Tokens(source, TOKEN)
    while tokens.ahead:
        strict = tokens.skip("strict")
        kind = tokens.take("(?i)(di)?graph", "'graph' or 'digraph'").lower()
        title = "" if tokens.ahead == "{" else name(tokens)
        parser = Parser(tokens, "->" if kind == "digraph" else "--")
        parser.block([], {"node": {}, "edge": {}})
        tail, edges, labels = parser.tail, parser.edges, list(parser.number)
        if strict:
            # Keep one of each set of parallel edges
            unique: dict[object, tuple[int, int, Fields]] = {}
            for u, v, attributes in zip(tail[::2], tail[1::2], edges, strict=True):
                mark = (u, v) if kind == "digraph" else frozenset((u, v))
                unique[mark] = u, v, unique.get(mark, (u, v, {}))[2] | attributes
            tail = array("i", (end for u, v, _ in unique.values() for end in (u, v)))
            edges = [attributes for _, _, attributes in unique.values()]
        # Find the fields of the vertices of DOT
        nodes, size = [], 0
        for label, attributes in zip(labels, parser.nodes, strict=True):
            names = {"G": title, "N": label}
            # Count the most that these attributes can grow to
            if attributes:
                size += sum(map(len, attributes.values()))
                size += attributes.get("label", "").count("\\") * max(map(len, names.values()))
                affordable(size // 10, len(tokens.text), "words in labels")
            nodes.append(node_fields(attributes, names) if attributes else attributes)
        # Find the fields of the edges of DOT
        arcs, shared = [], dict[int, Fields]()
        for u, v, attributes in zip(tail[::2], tail[1::2], edges, strict=True):
            if not (fields := shared.get(id(attributes))):
                ends = labels[u], labels[v]
                names = {"G": title, "T": ends[0], "H": ends[1], "E": parser.arrow.join(ends)}
                # Count the most that these attributes can grow to
                if attributes:
                    size += sum(map(len, attributes.values()))
                    size += attributes.get("label", "").count("\\") * max(map(len, names.values()))
                    affordable(size // 10, len(tokens.text), "words in labels")
                fields = edge_fields(attributes, names, kind == "digraph")
                if not re.search(r"\\[THE]", attributes.get("label", "")):
                    shared[id(attributes)] = fields
            arcs.append(fields)
        yield Graph._from_flat(labels, tail)._with(details_of(source, labels, nodes, arcs))
