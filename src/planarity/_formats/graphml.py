# Tangled from book/engine-room/52-graphml-gexf-and-json.md. Edit it there.
"""GraphML, with or without its namespace."""

from collections.abc import Iterator
from contextlib import suppress
from functools import partial

from planarity._errors import InputError
from planarity._formats.elements import Use, walk
from planarity._formats.nested import Declarations, Fields
from planarity._formats.source import Source
from planarity._objects.graph import Graph

USED = {"node": {"name", "label", "x", "y"}, "edge": {"label", "weight"}}
USED["all"] = USED["node"] | USED["edge"]


def read(source: Source) -> Iterator[Graph]:
    """Each graph of a GraphML file, with the graphs nested in it flattened."""
    walk(source, "graphml", (document := Document(source)).visit)
    for declared in document.graphs:
        for kind, things in ("node", declared.nodes.values()), ("edge", declared.edges):
            for fields in things:
                fields |= document.defaults["all"] | document.defaults[kind] | fields
                if "label" in fields:
                    fields["name"] = fields["label"]
        yield declared.graph()


class Document:
    """The graphs and the keys so far."""

    def __init__(self, source: Source) -> None:
        self.source, self.graphs = source, list[Declarations]()
        self.keys: dict[str, str] = {}  # the field for each id of a key that we use
        self.defaults: dict[str, Fields] = {kind: {} for kind in USED}
        self.open: dict[int, Fields] = {}
        self.set_default: Use = None  # for the last key

    def visit(self, path: list[str], attributes: Fields) -> Use:
        """Take in one element."""
        tag, depth = path[-1], len(path)
        if path[1:2] == ["key"]:
            # Note a key of GraphML, or its default
            if depth == 2:
                id, kind = attributes.get("id", ""), attributes.get("for", "all")
                self.set_default = None
                if (name := attributes.get("attr.name", id).lower()) in USED.get(kind, ()):
                    self.keys[id] = name
                    self.set_default = partial(self.defaults[kind].__setitem__, name)
            elif tag == "default":
                return self.set_default
        elif path[1:2] == ["graph"] and "data" in path:
            # Note the data of a GraphML node or edge
            above = path.index("data")
            if path[above - 2 : above] in (["graph", "node"], ["graph", "edge"]):
                fields, key = self.open[above], attributes.get("key", "")
                if depth == above + 1 and key in self.keys:
                    return partial(fields.__setitem__, self.keys[key])
                if tag in ("NodeLabel", "EdgeLabel"):
                    return lambda text: text.strip() and fields.setdefault("label", text.strip())
                if tag == "Geometry":
                    with suppress(KeyError, ValueError):
                        for axis, size in ("x", "width"), ("y", "height"):
                            centre = float(attributes[axis]) + float(attributes.get(size, 0)) / 2
                            fields.setdefault(axis, str(centre))
        elif path[1:2] == ["graph"]:
            # Declare a graph, node or edge of GraphML
            if tag == "graph":
                self.graphs += [Declarations(self.source)] if depth == 2 else []
                self.open[depth] = {"directed": attributes.get("edgedefault", "")}
            elif path[-2] == "graph" and tag == "node":
                self.open[depth] = self.graphs[-1].node(attributes.get("id"), {})
            elif path[-2] == "graph" and tag == "edge":
                self.open[depth] = self.graphs[-1].edge(self.open[depth - 1] | attributes)
            elif path[-2] == "graph" and tag in ("hyperedge", "locator"):
                raise InputError(f"<{tag}> is not supported")
        return None
