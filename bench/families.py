"""Families of graphs, as links between numbered nodes, and their files."""

import math
import random
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

Links = Iterator[tuple[int, int]]


def grid(edges: int, _: random.Random) -> Links:
    side = math.isqrt(edges // 2) + 1
    for node in range(side * side):
        if node % side:
            yield node, node - 1
        if node >= side:
            yield node, node - side


def scale_free(edges: int, draw: random.Random) -> Links:
    ends = [0]
    for node in range(1, edges // 4):
        for other in [draw.choice(ends) for _ in range(4)]:
            ends += [node, other]
            yield node, other


def path(edges: int, _: random.Random) -> Links:
    return ((node + 1, node) for node in range(edges))


def ring(edges: int, _: random.Random) -> Links:
    return ((node, (node + 1) % edges) for node in range(edges))


def ring_of_rings(edges: int, draw: random.Random) -> Links:
    """Rings of eight, each hung by two links from earlier nodes, as in an access network."""
    for first in range(0, edges * 8 // 10, 8):
        yield from ((first + at, first + (at + 1) % 8) for at in range(8))
        if first:
            above = draw.randrange(first // 8) * 8
            yield from [(first, above + 1), (first + 4, above + 5)]


BY_NAME: dict[str, Callable[[int, random.Random], Links]] = {
    "grid": grid,
    "scale-free": scale_free,
    "path": path,
    "ring": ring,
    "rings": ring_of_rings,
}


def write(file: Path, amount: str, links: Iterable[tuple[int, int]], draw: random.Random) -> None:
    with file.open("w") as out:
        out.write(f"source,target,{amount}\n")
        out.writelines(f"{a},{b},{draw.randint(1, 100)}\n" for a, b in links)
