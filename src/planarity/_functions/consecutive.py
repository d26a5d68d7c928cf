# Tangled from book/engine-room/85-consecutive-ones.md. Edit it there.
"""Order things so that each of some sets of them is consecutive."""

from collections.abc import Hashable, Iterable, Mapping
from typing import TypeVar

from planarity._core.arrays import ints
from planarity._errors import InputError, InputTypeError
from planarity._methods.pq_tree import PQTree
from planarity._types import Array

T = TypeVar("T", bound=Hashable)


def consecutive_ones(sets: Iterable[Iterable[T]]) -> list[T] | None:
    """An order of the elements in which every set is consecutive, or None if none is.

    The elements are any hashable values. To include one that is in no set, give it a
    set of its own. For a matrix of zeros and ones, give for each row the numbers of the
    columns that hold a one. The time is linear in the total size of the sets.

    >>> import planarity
    >>> planarity.consecutive_ones([("a", "c"), ("b", "d"), ("c", "d")])
    ['b', 'd', 'c', 'a']
    >>> print(planarity.consecutive_ones([{1, 2}, {2, 3}, {1, 3}]))
    None
    """
    elements, members, start = number_elements(sets)
    tree = PQTree(len(elements), members, start, len(elements))
    if all(tree.reduce(i) for i in range(len(start) - 1)):
        return [elements[leaf] for leaf in tree.frontier()]
    return None


def number_elements(sets: Iterable[Iterable[T]]) -> tuple[list[T], Array, Array]:
    """The elements in order of appearance, and the sets in flat form."""
    misleading = isinstance(sets, str | bytes | Mapping) or hasattr(sets, "columns")
    if misleading or not isinstance(sets, Iterable):
        raise InputTypeError(f"expected an iterable of sets, not {type(sets).__name__}")
    number: dict[T, int] = {}
    members, start = ints(0), ints(1)
    for i, chosen in enumerate(sets):
        try:
            leaves = [number.setdefault(element, len(number)) for element in chosen]
        except TypeError as error:
            raise InputTypeError(f"cannot read set {i}: {error}") from error
        if len(set(leaves)) < len(leaves):
            raise InputError(
                f"set {i} repeats an element; for a row of a matrix, "
                "give the numbers of the columns that hold a one"
            )
        members.extend(leaves)
        start.append(len(members))
    return list(number), members, start
