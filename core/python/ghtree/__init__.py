"""Gomory-Hu trees of undirected weighted graphs.

gomory_hu_tree takes and returns NetworkX graphs; build takes edge arrays, and returns a Tree that
answers queries. Further keywords are the options of the ghtree command, with _ for -.
"""

from __future__ import annotations

import ctypes
import math
import os
from array import array
from itertools import compress
from typing import TYPE_CHECKING, Any, Iterable, Union

from ._library import UNLIMITED, Error, Owned, call, interruptibly, library

if TYPE_CHECKING:
    import networkx

__all__ = ["Error", "Tree", "build", "gomory_hu_tree"]
__version__: str = library.ght_version().decode()

Option = Union[str, int, float, bool, "os.PathLike[str]"]


def _address(items: array[Any]) -> int:
    return items.buffer_info()[0]


def _vertices(numbers: Iterable[int]) -> array[int]:
    try:
        return array("I", iter(numbers))
    except OverflowError:
        raise ValueError("vertices are numbered from 0, and below 2**30") from None


def _pairs(us: Iterable[int], vs: Iterable[int], stride: int) -> array[int]:
    """Records of `stride` 32-bit words, each beginning with a pair."""
    first, second = _vertices(us), _vertices(vs)
    if len(first) != len(second):
        raise ValueError(f"the vertex arrays have lengths {len(first)} and {len(second)}")
    records = array("I", [0]) * (stride * len(first))
    records[0::stride], records[1::stride] = first, second
    return records


def _weights(weights: Iterable[float]) -> array[Any]:
    """As 64-bit integers if all are integers, and otherwise as doubles."""
    given: list[Any] = list(weights)
    try:
        return array("q", given)
    except (TypeError, OverflowError):
        if all(hasattr(weight, "__index__") for weight in given):
            raise ValueError("whole weights go from 0 to a total of 2**61; use floats") from None
        return array("d", given)


def _graph(edges: array[int], weights: array[Any], vertex_count: int | None) -> Owned:
    count = len(edges) // 4
    if len(weights) != count:
        raise ValueError(f"there are {count} edges and {len(weights)} weights")
    if vertex_count is None:
        vertex_count = max(edges, default=-1) + 1
    words = array("I", weights.tobytes())
    edges[2::4], edges[3::4] = words[0::2], words[1::2]
    make = library.ght_graph_new if weights.typecode == "q" else library.ght_graph_new_real
    return Owned(library.ght_graph_free, make, *_vertices([vertex_count]), _address(edges), count)


def _set_option(context: Owned, name: str, value: Option) -> None:
    if isinstance(value, bool):
        value = "yes" if value else "no"
    elif isinstance(value, float):
        value = f"{value:.15f}"
    text = os.fspath(value) if isinstance(value, os.PathLike) else str(value)
    call(library.ght_set_option, context, name.replace("_", "-").encode(), os.fsencode(text))


class Tree:
    """A cut tree, as build returns it. It never changes, so threads may share it.

    Values are ints if all of the graph's weights were, and floats otherwise."""

    def __init__(self, handle: Owned, whole: bool):
        self._handle = handle
        self._scale = None if whole else library.ght_tree_scale(handle)

    def _number(self, weight: int) -> float:
        if weight == UNLIMITED:
            return math.inf
        if self._scale is None:
            return weight
        return float(library.ght_weight_to_double(self._scale, weight))

    @property
    def vertex_count(self) -> int:
        """The number of the graph's vertices, terminals or not."""
        return int(library.ght_tree_vertex_count(self._handle))

    def edges(self) -> list[tuple[int, int, float]]:
        """The tree's edges, as (u, v, weight). Edges of weight 0 join components."""
        edges = library.ght_tree_edges(self._handle)[: library.ght_tree_edge_count(self._handle)]
        return [(edge.u, edge.v, self._number(edge.weight)) for edge in edges]

    def value(self, u: int, v: int) -> float:
        """The value of a minimum cut between u and v, in constant time; inf if they are equal."""
        return self.values([u], [v])[0]

    def values(self, us: Iterable[int], vs: Iterable[int]) -> list[float]:
        """The value of each pair (us[i], vs[i]). Much faster than single calls."""
        pairs = _pairs(us, vs, 2)
        found = array("q", [0]) * (len(pairs) // 2)
        call(library.ght_tree_values, self._handle, _address(pairs), len(found), _address(found))
        numbers = {weight: self._number(weight) for weight in set(found)}
        return [numbers[weight] for weight in found]

    def side(self, u: int, v: int) -> set[int]:
        """The vertices on u's side of a minimum cut between u and v, in linear time."""
        marks = (ctypes.c_bool * self.vertex_count)()
        call(library.ght_tree_side, self._handle, *_vertices([u, v]), marks)
        return set(compress(range(len(marks)), bytes(marks)))


def build(
    us: Iterable[int],
    vs: Iterable[int],
    weights: Iterable[float] | None = None,
    *,
    vertex_count: int | None = None,
    terminals: Iterable[int] | None = None,
    verify: bool = False,
    **options: Option,
) -> Tree:
    """The cut tree of the graph whose edge i joins us[i] and vs[i], and weighs weights[i] or 1.

    Vertices are numbered from 0, up to the largest that an edge names unless vertex_count is given.
    With terminals, the tree spans those alone. With verify, it is proved before it is returned.
    Bad input raises ValueError or TypeError, and a failed plugin or check raises Error."""
    edges = _pairs(us, vs, 4)
    numbers = array("q", [1]) * (len(edges) // 4) if weights is None else _weights(weights)
    graph = _graph(edges, numbers, vertex_count)
    chosen = None if terminals is None else _vertices(terminals)
    options.setdefault("threads", 0)

    def work(context: Owned) -> Owned:
        for name, value in options.items():
            _set_option(context, name, value)
        if chosen is None:
            tree = Owned(library.ght_tree_free, library.ght_build, context, graph)
        else:
            given = (context, graph, _address(chosen), len(chosen))
            tree = Owned(library.ght_tree_free, library.ght_build_steiner, *given)
        if verify:
            call(library.ght_verify, context, graph, tree, None)
        return tree

    return Tree(interruptibly(work), whole=numbers.typecode == "q")


def gomory_hu_tree(
    G: networkx.Graph, capacity: str = "capacity", flow_func: object = None, **options: Any
) -> networkx.Graph:
    """As networkx.gomory_hu_tree: a tree on G's nodes, with each edge's cut value as "weight".

    A missing capacity is 1, and parallel edges add up. flow_func is accepted and not used, since
    the option maxflow chooses the back end. verify and the options are those of build."""
    import networkx

    if G.is_directed():
        raise networkx.NetworkXNotImplemented("cut trees are of undirected graphs")
    if len(G) == 0:
        raise networkx.NetworkXError("a graph without nodes has no cut tree")
    nodes = list(G)
    number = {node: i for i, node in enumerate(nodes)}
    edges = [edge for edge in G.edges(data=capacity, default=1) if edge[0] != edge[1]]
    for u, v, weight in edges:
        if not hasattr(weight, "__float__"):
            raise TypeError(f"edge {(u, v)} has {capacity} {weight!r}; give a number")
        if not 0 <= weight < math.inf:
            raise ValueError(f"edge {(u, v)} has {capacity} {weight}; give a finite one, from 0 up")
    if options.get("terminals") is not None:
        try:
            options["terminals"] = [number[node] for node in options["terminals"]]
        except KeyError as missing:
            raise ValueError(f"the terminal {missing} is not a node of the graph") from None
    us, vs = (number[edge[0]] for edge in edges), (number[edge[1]] for edge in edges)
    tree = build(us, vs, (edge[2] for edge in edges), vertex_count=len(nodes), **options)
    result = networkx.Graph()
    result.add_nodes_from(nodes[i] for i in options.get("terminals") or range(len(nodes)))
    result.add_weighted_edges_from((nodes[u], nodes[v], weight) for u, v, weight in tree.edges())
    return result
