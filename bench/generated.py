"""Seeded instances for a machine that lacks the public data, in the same layout."""

import random
from collections import defaultdict
from pathlib import Path

import families

# Edges, pairs and k.
CLASSES = {"small": (100, 300, 50), "medium": (2000, 2000, 100), "large": (30_000, 5000, 300)}
VARIANTS = {"directed": "--directed", "both": "--cut both"}


def write_instance(folder: Path, family: str, edges: int, pairs: int) -> None:
    """Some nodes are far likelier ends than others, as in real traffic."""
    folder.mkdir(parents=True, exist_ok=True)
    draw = random.Random(1)
    links = list(families.BY_NAME[family](edges, draw))
    nodes = sorted({node for link in links for node in link})
    weights = [draw.paretovariate(1.5) for _ in nodes]
    ends = draw.choices(nodes, weights, k=2 * pairs)
    asked = [(a, b) for a, b in zip(ends[::2], ends[1::2], strict=True) if a != b]
    families.write(folder / "edges.csv", "cost", links, draw)
    families.write(folder / "demands.csv", "weight", asked, draw)


def write_networks(folder: Path) -> None:
    """The folder's name tells its use: `offline` has few pairs, and `variants` has options."""
    rows = ["instance\tclass\tk"]
    for size, (edges, pairs, k) in CLASSES.items():
        for family in ("grid", "scale-free", "rings"):
            variants = VARIANTS if folder.name == "variants" else {"": ""}
            for variant, options in variants.items():
                name = "-".join(filter(None, [family, size, variant]))
                write_instance(
                    folder / name, family, edges, 30 if folder.name == "offline" else pairs
                )
                (folder / name / "options").write_text(options)
                rows.append(f"{name}\t{size}\t{k}")
    (folder / "reference.tsv").write_text("\n".join(rows) + "\n")


def write_blocks(
    folder: Path, edges: list[tuple[str, str, float]], count: int, draw: random.Random
) -> None:
    """Terminals grow from random nodes, breadth first, until they hold a fifth of the graph."""
    around = defaultdict(list)
    for a, b, _ in edges:
        around[a].append(b)
        around[b].append(a)
    seeds = draw.sample(list(around), count)
    owner = {seed: seed for seed in seeds}
    for seed in seeds:
        block = [seed]
        for node in block:
            for other in around[node]:
                if other not in owner and len(block) < len(around) / 5 / count:
                    owner[other] = seed
                    block.append(other)
    merged: dict[tuple[str, ...], float] = defaultdict(float)
    for a, b, cost in edges:
        merged[tuple(sorted((owner.get(a, a), owner.get(b, b))))] += cost
    folder.mkdir(parents=True)
    links = [f"{a},{b},{cost!r}\n" for (a, b), cost in merged.items() if a != b]
    (folder / "edges.csv").write_text("source,target,cost\n" + "".join(links))
    pairs = [f"{a},{b},1\n" for a in seeds for b in seeds if a < b]
    (folder / "demands.csv").write_text("source,target,weight\n" + "".join(pairs))


def write_multiway(folder: Path) -> None:
    draw = random.Random(1)
    for name, family in (("grid", families.grid), ("scale-free", families.scale_free)):
        edges = [(str(a), str(b), float(draw.randint(1, 9))) for a, b in family(50_000, draw)]
        for count in (5, 10):
            write_blocks(folder / f"{name}-{count}", edges, count, draw)


def write_banded(file: Path) -> None:
    draw, elements, sets = random.Random(2), 1000, 100_000
    with file.open("w") as out:
        print(elements, sets, file=out)
        for _ in range(sets):
            start = draw.randrange(elements)
            members = {(start + at) % elements + 1 for at in draw.sample(range(100), 10)}
            kept = sorted(members)[: draw.randint(2, 10)]
            print(1 + len(kept) // 5, len(kept), *kept, file=out)


def write_sets(file: Path, elements: int, sets: int, each: int) -> None:
    """Every element lies in `each` random sets."""
    draw = random.Random(1)
    with file.open("w") as out:
        print(elements, sets, file=out)
        print(*(draw.randint(1, 100) for _ in range(sets)), sep="\n", file=out)
        for _ in range(elements):
            print(each, *draw.sample(range(1, sets + 1), each), file=out)


def write_facilities(file: Path, sites: int, clients: int) -> None:
    draw = random.Random(1)
    with file.open("w") as out:
        print(sites, clients, file=out)
        for _ in range(sites):
            print(clients, draw.randint(500, 1500), file=out)
        for _ in range(clients):
            print(1, file=out)
            print(*(draw.randint(1, 500) for _ in range(sites)), file=out)


def write_towns(scratch: Path, sites: int, clients: int) -> list[object]:
    """Sites and clients in 200 towns, spread over an area like that of central Europe."""
    draw = random.Random(1)
    towns = [(draw.uniform(43, 54), draw.uniform(-3, 20), draw.uniform(0.1, 1)) for _ in range(200)]
    for name, count, heading, amounts in (
        ("sites", sites, "opening_cost", (2000, 6000)),
        ("clients", clients, "weight", (1, 9)),
    ):
        with (scratch / f"{name}.csv").open("w") as out:
            print("lat", "lon", heading, sep=",", file=out)
            for north, east, spread in draw.choices(towns, k=count):
                place = draw.gauss(north, spread), draw.gauss(east, spread)
                print(*place, draw.randint(*amounts), sep=",", file=out)
    return [scratch / "sites.csv", "--clients", scratch / "clients.csv"]


def write_folder(folder: Path) -> None:
    """Stands in for the folder of public data that has the same name."""
    folder.mkdir(parents=True)
    match folder.name:
        case "multiway":
            write_multiway(folder)
        case "wide-covers":
            write_banded(folder / "banded.rail")
            (folder / "reference.tsv").write_text("file\nbanded.rail\n")
        case "setcover":
            write_sets(folder / "random-sets.txt", 200, 1000, 20)
            (folder / "SOURCES.tsv").write_text("file\nrandom-sets.txt\n")
        case "facility":
            write_facilities(folder / "random-sites.txt", 50, 100)
            (folder / "SOURCES.tsv").write_text("file\nrandom-sites.txt\n")
        case _:
            write_networks(folder)
