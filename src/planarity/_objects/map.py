# Tangled from book/engine-room/08-maps-with-labels.md. Edit it there.
"""A map with labels."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from functools import cached_property
from itertools import pairwise
from typing import Any, TypeVar

from planarity._certificates import check_rotations
from planarity._core import maps
from planarity._core.arrays import gather, identity, looped_vertex, subgraph
from planarity._core.pairing import complete
from planarity._errors import InputError
from planarity._inputs.details import PLAIN, Details
from planarity._inputs.numbering import number_arcs
from planarity._inputs.rotations import describe, made_plane, neighbor_lists, remembered
from planarity._methods.locality import Renumbering
from planarity._objects.dart import Beside, Dart, DartLike
from planarity._objects.editor import Editor
from planarity._objects.face import Face
from planarity._objects.graph import Graph, as_graph
from planarity._objects.kuratowski import refuse_map
from planarity._plane.editing import submap
from planarity._plane.faces import dual, face_walks
from planarity._plane.triangulation import triangulate
from planarity._types import NONE, Array

T = TypeVar("T")


class Map(Graph):
    """A graph with a counter-clockwise order of the edges at each vertex.

    `rotation` lists the neighbours of each vertex in that order, one entry for each end
    of an edge. Parallel edges are matched in opposite orders, the first at one end with
    the last at the other, and the ends of loops are matched two by two as they come;
    but if only another matching gives a plane map, that one is taken. What the method
    `rotation` returned, if it is unchanged, gives back that very map.

    Two maps are equal if they are equal as graphs, with `vertices` and `edges` in the same
    order, and have the same rotations. Names, positions, weights and directions do not count.

    >>> import planarity
    >>> square = planarity.Map({1: [2, 4], 2: [3, 1], 3: [4, 2], 4: [1, 3]})
    >>> len(square.faces()), square.genus()
    (2, 0)
    """

    _fields = (*Graph._fields, "_after")

    def __init__(self, rotation: Mapping[Any, Iterable[Hashable]]) -> None:
        if flat := remembered(rotation):
            self._labels, self._tail, self._after = flat
            return
        labels, tails, heads, start = number_arcs(rotation)
        tail, darts = complete(len(labels), tails, heads)
        if len(darts) < len(tail):
            lone = min(set(range(len(tail))) - set(darts)) ^ 1
            v, w = labels[tail[lone]], labels[tail[lone ^ 1]]
            raise InputError(f"the dart from {v!r} to {w!r} has no reversal")
        after = maps.close_rotations(darts, start)
        self._labels = labels
        self._tail, self._after = made_plane(len(labels), heads, start, tail, after)

    @classmethod
    def from_positions(
        cls, graph: Any, positions: Any, bends: Mapping[Any, Any] | None = None
    ) -> Map:
        """Return the map that a drawing shows. All comparisons are exact.

        `positions[v]` is the point of vertex `v`, as `(x, y)` with y upwards or as a Shapely
        point. `bends` maps an edge, named by its ends or by its index in `edges`, to the
        points where it bends. Crossings are not looked for: `find_crossing` does that.

        >>> import planarity
        >>> at = {"o": (0, 0), "e": (1, 0), "w": (-1, 0), "n": (0, 1)}
        >>> planarity.Map.from_positions({"o": ["e", "w", "n"]}, at).rotation()["o"]
        ['e', 'n', 'w']
        """
        from planarity._inputs.geometry import rotations_of_drawing

        given = as_graph(graph)
        names = given._details.names
        after = rotations_of_drawing(given._labels, given._tail, positions, bends, names)
        return cls._from_flat(given._labels, given._tail, after)._with(given._details)

    @classmethod
    def from_directions(cls, graph: Any, directions: Any) -> Map:
        """Return the map whose darts are sorted, exactly, by the ways they set out.

        `directions[u, v]` is a vector `(dx, dy)` along the edge as it leaves `u` for
        `v`. For a graph with loops or parallel edges, give a list instead, with a pair
        of vectors for each of `edges`: one leaving its first end, one its second.

        >>> import planarity
        >>> loops = [((1, 0), (-1, 0)), ((0, 1), (0, -1))]
        >>> planarity.Map.from_directions([(0, 0), (0, 0)], loops).genus()
        1
        """
        from planarity._inputs.geometry import rotations_of_directions

        given = as_graph(graph)
        after = rotations_of_directions(given._labels, given._tail, directions)
        return cls._from_flat(given._labels, given._tail, after)._with(given._details)

    def to_networkx(self) -> Any:
        """This map as a `networkx.PlanarEmbedding`, whose order is clockwise.

        That class holds simple graphs only, so loops and repeated edges are left out.
        For every edge, with weights and names, use `Graph(map).to_networkx()`.

        >>> import planarity
        >>> star = planarity.Map({0: [1, 2, 3], 1: [0], 2: [0], 3: [0]})
        >>> star.to_networkx()[0][1]["ccw"]
        2
        """
        from planarity._inputs.exchange import planar_embedding

        return planar_embedding(self._labels, self._tail, self._after)

    @classmethod
    def from_networkx(cls, embedding: Any) -> Map:
        """The map of a `networkx.PlanarEmbedding`, with the same faces.

        Names, positions and weights are kept, as they are from any graph of NetworkX.

        >>> import networkx, planarity
        >>> _, embedding = networkx.check_planarity(networkx.cubical_graph())
        >>> len(planarity.Map.from_networkx(embedding).faces())
        6
        """
        from planarity._inputs.exchange import details_of, rotation_of

        plane = cls(rotation_of(embedding))
        return plane._with(details_of(embedding, plane.vertices, plane.edges))

    def rotation(self) -> dict[Any, list[Any]]:
        """Return the neighbours of each vertex, counter-clockwise. A loop shows twice.

        >>> import planarity
        >>> planarity.check([(1, 2), (2, 2)]).embedding.rotation()
        {1: [2], 2: [1, 2, 2]}
        """
        around: dict[Any, list[Any]] = describe(self._labels, self._tail, self._after)
        return around

    def rotation_arrays(self) -> tuple[Any, Any]:
        """Return `rotation` as two NumPy arrays, `start` and `neighbors`, without labels.

        A vertex is named by its position in `vertices`. The neighbours of vertex `v`,
        counter-clockwise, are `neighbors[start[v]:start[v + 1]]`.

        >>> import planarity
        >>> path = planarity.Map({"a": ["b"], "b": ["a", "c"], "c": ["b"]})
        >>> [each.tolist() for each in path.rotation_arrays()]
        [[0, 1, 3, 4], [1, 0, 2, 1]]
        """
        import numpy as np

        start, neighbors = neighbor_lists(len(self._labels), self._tail, self._after)
        return np.frombuffer(start, np.intc), np.frombuffer(neighbors, np.intc)

    def darts(self, vertex: Hashable) -> list[Dart]:
        """The darts out of a vertex, counter-clockwise.

        >>> import planarity
        >>> path = planarity.Map({"a": ["b"], "b": ["a", "c"], "c": ["b"]})
        >>> [dart.head for dart in path.darts("b")]
        ['a', 'c']
        """
        editor = self._editor
        return list(map(editor.show, editor.rotations.around(editor.find_vertex(vertex))))

    def genus(self) -> int:
        """Return the genus, which is 0 exactly when the map is plane.

        >>> import planarity
        >>> planarity.check([(1, 2), (2, 3), (3, 1)]).embedding.genus()
        0
        """
        return maps.genus(len(self._labels), self._tail, self._after)

    def faces(self) -> list[Face]:
        """The face cycles, each a sequence of vertices with the face on its left.

        Every dart is on exactly one. Each component has an outer face of its own, and a
        vertex without edges has none. Takes linear time.

        >>> import planarity
        >>> planarity.Map({0: [1, 2], 1: [2, 0], 2: [0, 1]}).faces()
        [Face([0, 1, 2]), Face([1, 0, 2])]
        """
        walks, start = face_walks(self._after)
        labels, tails = self._labels, gather(self._tail, walks)
        if "_editor" in vars(self):
            rotations = self._editor.rotations
            surviving = subgraph(identity(len(rotations.tail)), rotations.edges())
            walks = gather(surviving, walks)
        return [Face(labels, tails, walks, a, b) for a, b in pairwise(start)]

    def face(self, dart: DartLike) -> Face:
        """The face on the left of a dart.

        >>> import planarity
        >>> planarity.Map({0: [1, 2], 1: [2, 0], 2: [0, 1]}).face((2, 1))
        Face([1, 0, 2])
        """
        return self._editor.face(self._editor.find_dart(dart))

    def faces_at(self, vertex: Hashable) -> list[Face]:
        """The face in each corner at a vertex: the one on the left of each of its `darts`.

        >>> import planarity
        >>> planarity.Map({0: [1, 2], 1: [2, 0], 2: [0, 1]}).faces_at(0)
        [Face([0, 1, 2]), Face([1, 0, 2])]
        """
        return [self.face(dart) for dart in self.darts(vertex)]

    def outer_face(self, positions: Any, bends: Mapping[Any, Any] | None = None) -> Face:
        """Return the face cycle that is outside in an embedding of this map.

        It runs clockwise. If several components lie side by side, it is that of the one
        which encloses most. The arguments are those of `from_positions`.

        >>> import planarity
        >>> at = {0: (0, 0), 1: (1, 0), 2: (0, 1)}
        >>> triangle = planarity.Map.from_positions([(0, 1), (1, 2), (2, 0)], at)
        >>> triangle.outer_face(at)
        Face([1, 0, 2])
        """
        from planarity._inputs.geometry import outer_dart_of

        dart = outer_dart_of(self._labels, self._tail, self._after, positions, bends)
        return self.faces()[maps.face_cycles(self._after)[1][dart]]

    def polygons(
        self, positions: Any = None, bends: Mapping[Any, Any] | None = None
    ) -> dict[int, tuple[list[tuple[float, float]], list[list[tuple[float, float]]]]]:
        """The bounded faces of a drawing of this map, each as `(shell, holes)`.

        The keys are indices in `faces`, and so vertices of `dual`. Shells run
        counter-clockwise and holes clockwise, and each ends with its first point.
        `shapely.Polygon(shell, holes)` is valid: dead ends and bridges are left out, and a
        component inside a face makes a hole in it. The arguments are those of
        `from_positions`, with the map's own `positions` by default. A drawing that has a
        crossing, or other rotations, raises `InputError`.

        >>> import planarity
        >>> at = {0: (0, 0), 1: (1, 0), 2: (0, 1)}
        >>> planarity.Map.from_positions([(0, 1), (1, 2), (2, 0)], at).polygons(at)
        {0: ([(0.0, 0.0), (1.0, 0.0), (0.0, 1.0), (0.0, 0.0)], [])}
        """
        from planarity._inputs.polygons import polygons_of

        at = self.positions if positions is None else positions
        return polygons_of(self._labels, self._tail, self._after, at, bends, self._mention)

    def dual(self) -> Map:
        """The dual map, of the same genus. Takes linear time.

        Its vertex `i` is `self.faces()[i]`. Its edge `edges[e]` crosses `self.edges[e]`,
        and names the face on the left of that edge first. It has that edge's weight, and is
        an arrow if that is one. A bridge becomes a loop.

        >>> import planarity
        >>> planarity.Map({0: [1, 2], 1: [2, 0], 2: [0, 1]}).dual().edges
        [(0, 1), (1, 0), (0, 1)]
        """
        count, tail, after = dual(self._after)
        details = self._details._replace(names=None, points=None, keys=None)
        return Map._from_flat(range(count), tail, after)._with(details)

    def triangulated(self) -> Map:
        """A connected plane map that extends this one and has no face longer than three.

        The new edges come last in `edges`, and none is parallel to another edge. This
        map must have genus 0 and no loops, and is left as it is. Takes linear time.

        >>> import planarity
        >>> path = planarity.Map({"a": ["b"], "b": ["a", "c"], "c": ["b"]})
        >>> path.triangulated().edges
        [('a', 'b'), ('b', 'c'), ('a', 'c')]
        """
        labels, n = self._labels, len(self._labels)
        close = Renumbering(n, self._tail)
        after = close.rotations(self._after)
        if genus := maps.genus(n, close.tail, after):
            refuse_map(self, genus)
        if (looped := looped_vertex(close.tail)) != NONE:
            vertex = self._mention(close.order[looped])
            raise InputError(f"cannot triangulate: vertex {vertex} has a loop")
        tail, after = close.undo(*triangulate(n, close.tail, after))
        details = self._details.picked(range(n), range(len(tail) // 2))
        return Map._from_flat(labels, tail, after)._with(details)

    def canonical_form(self, *, mirror: bool = False) -> bytes:
        """Bytes that are equal for two maps exactly when they differ only in labels.

        With `mirror`, a map and its mirror image get the same form too; all components are
        reflected together. The form begins with its version, `b"m1"` or with `mirror`
        `b"r1"`, and may be stored. Takes time O(n + m log m) for a plane map, and at worst
        quadratic time for one of higher genus.

        >>> import planarity
        >>> star = [(0, 1), (0, 2), (0, 3), (0, 4)]
        >>> len({m.canonical_form() for m in planarity.all_embeddings(star)})
        1
        """
        from planarity._plane.forms import map_form

        return map_form(len(self._labels), self._tail, self._after, mirror)

    def add_vertex(self, vertex: Hashable) -> None:
        """Add a vertex without edges. Its label must be new.

        >>> import planarity
        >>> m = planarity.Map({})
        >>> m.add_vertex("a")
        >>> m.rotation()
        {'a': []}
        """
        self._edit(lambda e: e.add_vertex(vertex))

    def insert_edge(
        self,
        u: Hashable,
        v: Hashable,
        *,
        after: Beside = (None, None),
        before: Beside = (None, None),
    ) -> Dart:
        """Add an edge between two vertices of the map, and return its dart from `u`.

        `after` and `before` each hold a dart out of `u`, or None, and a dart out of `v`,
        or None. Each end goes just after, or just before, the dart given for it,
        counter-clockwise; with none given it goes last in `darts`. The genus may grow:
        see `split_face` for an insertion that cannot raise it.

        >>> import planarity
        >>> m = planarity.Map({0: [1, 2], 1: [0], 2: [0], 3: []})
        >>> dart = m.insert_edge(0, 3, after=((0, 1), None))
        >>> m.rotation()[0]
        [1, 3, 2]
        """
        places = self._editor.find_places(u, v, after, before)
        return self._editor.show(self._edit(lambda e: e.rotations.insert_edge(*places)))

    def move_edge(
        self,
        dart: DartLike,
        u: Hashable,
        v: Hashable,
        *,
        after: Beside = (None, None),
        before: Beside = (None, None),
    ) -> Dart:
        """Make a dart run from `u` to `v`, placed as by `insert_edge`, and return it.

        Its edge keeps its position in `edges`, and its weight.

        >>> import planarity
        >>> m = planarity.Map({0: [1], 1: [0, 2], 2: [1]})
        >>> dart = m.move_edge((0, 1), 0, 2)
        >>> m.edges
        [(0, 2), (1, 2)]
        """
        number = self._editor.find_dart(dart)
        places = self._editor.find_places(u, v, after, before)
        return self._editor.show(self._edit(lambda e: e.move_edge(number, places)))

    def delete_edge(self, dart: DartLike) -> None:
        """Remove the edge of a dart. Its ends stay, and the other edges keep their order.

        >>> import planarity
        >>> m = planarity.Map({0: [1], 1: [0, 2], 2: [1]})
        >>> m.delete_edge((0, 1))
        >>> m.rotation()
        {0: [], 1: [2], 2: [1]}
        """
        self._edit(lambda e: e.rotations.delete_edge(e.find_dart(dart)))

    def split_edge(self, dart: DartLike, vertex: Hashable) -> Dart:
        """Put a new vertex on the edge of a dart; return the dart that leads on from it.

        Both halves have the weight and the direction that the edge had.

        >>> import planarity
        >>> m = planarity.Map({"a": ["b"], "b": ["a"]})
        >>> m.split_edge(("a", "b"), "x")
        Dart(tail='x', head='b', number=2)
        """
        number = self._editor.find_dart(dart)
        return self._editor.show(self._edit(lambda e: e.split_edge(number, vertex)))

    def split_face(self, one: DartLike, other: DartLike) -> Dart:
        """Join the tails of two darts of one face by a new edge through that face.

        Returns the new dart from the tail of `one`; the face on its left goes on with
        `other`. The genus does not change.

        >>> import planarity
        >>> m = planarity.Map({0: [1, 3], 1: [2, 0], 2: [3, 1], 3: [0, 2]})
        >>> m.face(m.split_face((0, 1), (2, 3)))
        Face([3, 0, 2])
        """
        a, b = self._editor.find_dart(one), self._editor.find_dart(other)
        return self._editor.show(self._edit(lambda e: e.split_face(a, b)))

    def join_faces(self, dart: DartLike) -> list[Face]:
        """Delete an edge, and return the faces that replace those beside it.

        Usually that is one face. It is none if no other edge touched this one, and two if
        one face lay on both sides and neither end was a leaf.

        >>> import planarity
        >>> planarity.Map({0: [1, 2], 1: [2, 0], 2: [0, 1]}).join_faces((1, 2))
        [Face([0, 1, 0, 2])]
        """
        onward = self._edit(lambda e: e.rotations.join_faces(e.find_dart(dart)))
        return list(dict.fromkeys(map(self._editor.face, onward)))

    @cached_property
    def _editor(self) -> Editor:
        """The editor of this map, made on demand."""
        return Editor(self._labels, self._tail, self._after, self._details)

    def _edit(self, change: Callable[[Editor], T]) -> T:
        """Make a change, and unless it is refused forget all that is then out of date."""
        editor = self._editor
        answer = change(editor)
        editor.known_faces = {}
        for name in *self._fields, "_details":
            vars(self).pop(name, None)
        return answer

    @cached_property
    def _details(self) -> Details:  # type: ignore[override]
        """The details after an edit."""
        return self._editor.current_details() if "_editor" in vars(self) else PLAIN

    @cached_property
    def _labels(self) -> Sequence[Hashable]:  # type: ignore[override]
        """The labels after an edit."""
        return tuple(self._editor.labels)

    @cached_property
    def _tail(self) -> Array:  # type: ignore[override]
        """The tails after an edit."""
        return self._close_holes()[0]

    @cached_property
    def _after(self) -> Array:
        """The rotations after an edit."""
        return self._close_holes()[1]

    def _close_holes(self) -> tuple[Array, Array]:
        """Take both flat arrays from the editor."""
        rotations = self._editor.rotations
        self._tail, self._after = submap(rotations.tail, rotations.after, rotations.edges())
        return self._tail, self._after

    def __setstate__(self, state: tuple[Any, ...]) -> None:
        super().__setstate__(state)
        check_rotations(len(self._labels), self._tail, self._after)

    def _repr_mimebundle_(self, **options: object) -> dict[str, Any]:
        """Return a picture for a notebook, if one can be made quickly."""
        from planarity._plot.picture import notebook_forms

        return notebook_forms(self)
