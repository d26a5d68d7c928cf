# Tangled from book/engine-room/52-graphml-gexf-and-json.md. Edit it there.
"""Node-link JSON, as NetworkX and D3 write it."""

from collections.abc import Iterator
from typing import Any

from planarity._errors import InputError
from planarity._formats.documents import documents
from planarity._formats.libraries import translated_errors
from planarity._formats.nested import Declarations, Fields
from planarity._formats.source import Source
from planarity._objects.graph import Graph

Object = dict[str, Any]


def read(source: Source) -> Iterator[Graph]:
    """Each graph of a JSON file."""
    for document in documents(source):
        for each in document if isinstance(document, list) else [document]:
            with translated_errors("JSON"):  # such as values too deep to spell
                graph = graph_of(source, each)
            yield graph


def graph_of(source: Source, record: Any) -> Graph:
    """The graph of one object."""
    # Find the nodes and the links of a JSON object
    keys = [key for key in ("links", "edges") if isinstance(record, dict) and key in record]
    if len(keys) != 1 or "nodes" not in record:
        raise InputError('expected a JSON object with "nodes", and either "links" or "edges"')
    for key in "nodes", keys[0]:
        if not (isinstance(record[key], list) and all(type(x) is dict for x in record[key])):
            raise InputError(f'in node-link JSON, "{key}" is a list of objects')
    nodes, links = record["nodes"], record[keys[0]]
    # Find the ids by which the links know the nodes
    ends = [[link.get("source"), link.get("target")] for link in links]
    ends = [[x.get("id", x.get("index")) if type(x) is dict else x for x in xs] for xs in ends]
    numbered = all(type(x) is int for pair in ends for x in pair)
    ids = [node.get("id") for node in nodes]
    if ids.count(None) == len(ids):
        ids = list(range(len(nodes))) if numbered else [node.get("name") for node in nodes]
    elif numbered and not any(isinstance(id, int | float) for id in ids):
        used = {x for pair in ends for x in pair}
        if all(0 <= x < len(ids) for x in used):
            are_ids = set(map(text, ids)) >= set(map(str, used))
            if are_ids and any(ids[x] != str(x) for x in used):
                raise InputError("the links may give ids or positions: put ids in quotes")
            ends = [[ids[x] for x in pair] for pair in ends]
    declared, directed = Declarations(source), record.get("directed") in (True, "true")
    for id, node in zip(ids, nodes, strict=True):
        place = node["pos"] if isinstance(node.get("pos"), list) else ()
        name = node.get("label", node.get("name"))
        found = {"x": node.get("x"), "y": node.get("y"), "name": name}
        declared.node(text(id), fields(found | dict(zip("xy", place, strict=False))))
    for link, (u, v) in zip(links, ends, strict=True):
        value = link.get("value") if isinstance(link.get("value"), int | float) else None
        found = {"weight": link.get("weight", value), "source": u, "target": v}
        found["label"] = link.get("label")
        declared.edge(fields(found | {"directed": link.get("directed", directed)}))
    return declared.graph([id if type(id) is int else text(id) for id in ids])


def text(value: Any) -> str | None:
    """A value as text, or None for null."""
    if value is None:
        return None
    return str(tuple(value) if isinstance(value, list) else value)


def fields(values: Object) -> Fields:
    """The same, for all values but nulls."""
    return {key: spelt for key, x in values.items() if (spelt := text(x)) is not None}
