# Tangled from book/engine-room/73-writing-a-plate.md. Edit it there.
"""A plate as a TikZ picture."""

from collections.abc import Iterator

from planarity._errors import InputError
from planarity._formats.plates.plate import LEADING, Plate, Points, opacity

WORDS = {"\\": "backslash", "^": "asciicircum", "~": "asciitilde", "|": "bar"}
WORDS |= {"<": "less", ">": "greater", "`": "asciigrave"}
ESCAPES = str.maketrans(
    {c: rf"\text{word}{{}}" for c, word in WORDS.items()}
    | {c: "\\" + c for c in "#$%&_{}"}
    | {c: c + "{}" for c in "-,'"}
)


def paint(what: str, color: str) -> str:
    """The options that give a colour to the fill, the line or the text."""
    red, green, blue = bytes.fromhex(color[1:7])
    faint = f", {what} opacity={opacity(color)}" if color[7:] else ""
    return f"{what}={{rgb,255:red,{red};green,{green};blue,{blue}}}{faint}"


def written(plate: Plate, escapes: dict[int, str] = ESCAPES) -> Iterator[str]:
    """The lines of the file."""
    low, high = plate.bounds()
    if max((high - low).real, (high - low).imag) > 16_000:
        raise InputError("the picture is larger than TeX allows: write it as SVG")

    def path(points: Points, join: str = " -- ") -> str:
        return join.join(f"({(z - low).real:.2f},{(z - low).imag:.2f})" for z in points)

    yield r"\begin{tikzpicture}[x=1bp, y=1bp, line cap=round, line join=round]"
    yield r"\tracinglostchars=3 % a character that the font lacks is an error"
    # Write the faces, lines and boxes as TikZ
    for points, color in plate.faces:
        yield rf"\path[{paint('fill', color)}] {path(points)} -- cycle;"
    for line, shaft, head in plate.strokes():
        pen = f"{paint('draw', line.color)}, line width={line.width:.2f}bp"
        yield rf"\path[{pen}] {path(shaft)};"
        if head:
            yield rf"\path[{paint('fill', line.color)}] {path(head)} -- cycle;"
    for box in plate.boxes:
        colors = f"{paint('fill', box.fill)}, {paint('draw', box.outline)}"
        shape = f"line width={plate.rim:.2f}bp, rounded corners={box.corner:.2f}bp"
        ends = [box.at - box.size / 2, box.at + box.size / 2]
        yield rf"\path[{colors}, {shape}] {path(ends, ' rectangle ')};"
    # Write the texts as TikZ
    for text in plate.texts():
        font = rf"font=\fontsize{{{text.font:.3g}}}{{{LEADING * text.font:.3g}}}\selectfont"
        options = f"{paint('text', text.color)}, {font}, align=center, inner sep=1bp"
        options += ", fill=white" * text.patch
        rows = r"\\".join(f"{{{row.translate(escapes)}}}" for row in text.text.split("\n"))
        yield rf"\node[{options}] at {path([text.at])} {{{rows}}};"
    yield r"\end{tikzpicture}"
