# Tangled from book/engine-room/73-writing-a-plate.md. Edit it there.
"""A plate as a whole LaTeX document."""

from collections.abc import Iterator

from planarity._formats.plates import tikz
from planarity._formats.plates.plate import Plate

PREAMBLE = r"""\documentclass[tikz, border=4bp]{standalone}
\usepackage{iftex}
\iftutex
\usepackage{fontspec}
\IfFontExistsTF{FONT}{\setmainfont{FONT}[Ligatures=TeXOff]}{}
\else % Latin letters only: for others, run xelatex or lualatex
\newcommand\fontspec[1]{\errmessage{These labels need xelatex or lualatex}}
\IfFileExists{lmodern.sty}{\usepackage[T1]{fontenc}\usepackage{lmodern}}{}
\fi
\begin{document}"""


def written(plate: Plate) -> Iterator[str]:
    """The lines of the file."""
    yield PREAMBLE.replace("FONT", plate.fonts[0])
    changes = {ord(c): rf"{{\fontspec{{{font}}}{c}}}" for c, font in plate.borrowed.items()}
    yield from tikz.written(plate, changes | tikz.ESCAPES)
    yield r"\end{document}"
