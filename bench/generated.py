"""Seeded instances for a machine that lacks the public data: ./dev bench generated FOLDER."""

import random
import sys
from collections.abc import Callable
from pathlib import Path

import scale


def ring_of_rings(edges: int, draw: random.Random) -> scale.Links:
    """Rings of eight, each hung by two links from earlier nodes, as in an access network."""
    for first in range(0, edges * 8 // 10, 8):
        yield from ((first + at, first + (at + 1) % 8) for at in range(8))
        if first:
            above = draw.randrange(first // 8) * 8
            yield from [(first, above + 1), (first + 4, above + 5)]


FAMILIES: dict[str, Callable[[int, random.Random], scale.Links]] = {
    "grid": scale.grid,
    "scale-free": scale.scale_free,
    "rings": ring_of_rings,
}
# Edges, pairs and k.
CLASSES = {"small": (100, 300, 50), "medium": (2000, 2000, 100), "large": (30_000, 5000, 300)}
VARIANTS = {"directed": "--directed", "both": "--cut both"}


def write_instance(folder: Path, family: str, edges: int, pairs: int) -> None:
    """Some nodes are far likelier ends than others, as in real traffic."""
    folder.mkdir(parents=True, exist_ok=True)
    draw = random.Random(1)
    links = list(FAMILIES[family](edges, draw))
    nodes = sorted({node for link in links for node in link})
    weights = [draw.paretovariate(1.5) for _ in nodes]
    ends = draw.choices(nodes, weights, k=2 * pairs)
    asked = [(a, b) for a, b in zip(ends[::2], ends[1::2], strict=True) if a != b]
    scale.write(folder / "edges.csv", "cost", links, draw)
    scale.write(folder / "demands.csv", "weight", asked, draw)


def write_folder(folder: Path) -> None:
    """The folder's name tells its use: `offline` has few pairs, and `variants` has options."""
    rows = ["instance\tclass\tk"]
    for size, (edges, pairs, k) in CLASSES.items():
        for family in FAMILIES:
            variants = VARIANTS if folder.name == "variants" else {"": ""}
            for variant, options in variants.items():
                name = "-".join(filter(None, [family, size, variant]))
                write_instance(
                    folder / name, family, edges, 30 if folder.name == "offline" else pairs
                )
                (folder / name / "options").write_text(options)
                rows.append(f"{name}\t{size}\t{k}")
    (folder / "reference.tsv").write_text("\n".join(rows) + "\n")


if __name__ == "__main__":
    write_folder(Path(sys.argv[1]))
