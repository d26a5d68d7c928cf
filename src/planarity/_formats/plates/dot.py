# Tangled from book/engine-room/73-writing-a-plate.md. Edit it there.
"""A plate as DOT with all its geometry, for neato -n2."""

from collections.abc import Iterator
from html import escape

from planarity._formats.plates.plate import Line, Plate, Text, spelt


def written(plate: Plate) -> Iterator[str]:
    """The lines of the file."""
    keys = [quoted(box.key) for box in plate.boxes]
    if len(set(keys)) < len(keys):
        keys = list(map(str, range(len(keys))))
    directed = any(line.arrow for line in plate.lines)
    yield "digraph {" if directed else "graph {"
    caption = "\n".join(text.text for text in plate.captions)
    yield f"graph {listed(outputorder='edgesfirst', label=caption, fontsize=9)}"
    for kind in "graph", "node", "edge":
        yield f"{kind} {listed(fontname=plate.fonts[0])}"
    if plate.faces:
        yield from background(plate)
    # Write the nodes and the edges as DOT
    for v, box in enumerate(plate.boxes):
        is_disc = box.size == 2 * box.corner * (1 + 1j)
        yield f"{keys[v]} " + listed(
            pos=pair(box.at), width=box.size.real / 72, height=box.size.imag / 72,
            fixedsize="shape", shape="circle" if is_disc else "box", penwidth=plate.rim,
            style="filled,rounded" if box.corner > 2 else "filled", margin=0,
            fillcolor=box.fill, color=box.outline, **label(plate.names.get(v), box.at),
        )
    for e, line in enumerate(plate.lines):
        yield f"{keys[line.tail]} {'->' if directed else '--'} {keys[line.head]} " + listed(
            pos=spline(line, plate), dir="forward" if line.arrow else "none",
            color=line.color, penwidth=line.width, arrowsize=0.35 + line.width / 4,
            **label(plate.tags.get(e)),
        )
    yield "}"


def spline(line: Line, plate: Plate) -> str:
    """The place of an edge."""
    shaft, head = plate.stroke(line)
    points = [pair(z) for z in shaft for _ in range(3)][1:-1]
    return " ".join([f"e,{pair(z)}" for z in head[:1]] + points)


def label(text: Text | None, centre: complex | None = None) -> dict[str, object]:
    """The attributes for the label of an edge, or of a node with this centre."""
    if text is None:
        return {} if centre is None else {"label": ""}
    font = {"fontsize": text.font, "fontcolor": text.color}
    shown = patched(text.text) if text.patch else text.text
    if centre in (None, text.at):
        return {"label": shown, "lp": pair(text.at), **font}
    return {"label": "", "xlabel": shown, "xlp": pair(text.at), **font}


class Markup(str):
    """A value that is written without quotes."""


def patched(text: str) -> Markup:
    """A label on white paper."""
    cell = escape(text).replace("\\", r"\\").replace("\n", "<br/>")
    table = 'table border="0" cellpadding="0" cellspacing="0" bgcolor="white"'
    return Markup(f"<<{table}><tr><td>{cell}</td></tr></table>>")


def background(plate: Plate) -> Iterator[str]:
    """The lines that fill the faces."""
    text = "c 9 -#ffffff00"
    for points, color in plate.faces:
        corners = " ".join(map(pair, points)).replace(",", " ")
        text += f" C {len(color)} -{color} P {len(points)} {corners}"
    yield 'graph [_background="\\'
    yield from (text[i : i + 1000] + "\\" for i in range(0, len(text), 1000))
    yield '"]'


def pair(z: complex) -> str:
    """A point."""
    return f"{z.real:.2f},{z.imag:.2f}"


def quoted(value: object) -> str:
    """A name, a number or a text."""
    text = f"{value:.6g}" if isinstance(value, float) else spelt(value)
    return '"' + text.replace("\\", r"\\").replace('"', r"\"").replace("\n", r"\n") + '"'


def listed(**attributes: object) -> str:
    """A list of attributes."""
    items = (f"{key}={x if isinstance(x, Markup) else quoted(x).replace('&', '&amp;')}"
             for key, x in attributes.items())
    return f"[{', '.join(items)}]"
