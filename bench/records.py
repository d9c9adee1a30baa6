"""Default plans beside the cheapest that any long search has found, and beside an earlier program.

The records are those in the folder's records.tsv, or else the cheapest plans of this run. Plans are
for the listed pairs only, as those of release 1.0 are.
"""

import tempfile
from pathlib import Path

import measure
from measure import Run


def plan(folder: Path, k: str, *options: object, program: Path = measure.PROGRAM) -> Run:
    with tempfile.NamedTemporaryFile() as result:
        words = ["plan", *measure.instance_words(folder), "-k", k, "-o", result.name]
        return measure.blindcut(*words, *options, program=program)


def main() -> None:
    parser = measure.folder_parser("records", __doc__, "multicut")
    parser.add_argument("--efforts", nargs="+", default=["normal", "thorough"])
    parser.add_argument("--seed", type=int, default=1)
    measure.add_release(parser)
    args = parser.parse_args()
    table = args.folder / "records.tsv"
    known = measure.read_table(table) if table.exists() else []
    records = {(row["instance"], row["k"]): float(row["record"]) for row in known}
    earlier = ["the earlier default", "our time over its"] if args.release else []
    measure.print_header(["instance", *args.efforts, *earlier])
    rows = []
    for row in measure.reference_rows(args.folder, args.only):
        name, k = row["instance"], row.get("k", "100")
        folder, seed = args.folder / name, ["--seed", args.seed]
        runs = [plan(folder, k, *seed, "--listed-only", "--effort", e) for e in args.efforts]
        runs += [plan(folder, k, *seed, program=args.release)] if args.release else []
        costs = [run.summary["expected_cost"] for run in runs]
        ratios = [cost / records.get((name, k), min(costs)) for cost in costs]
        ratios += [runs[0].seconds / runs[-1].seconds] if args.release else []
        measure.print_row([f"{name}, k = {k}", *(f"{ratio:.4f}" for ratio in ratios)])
        rows.append(ratios)
    for label, summary in (("geometric mean", measure.geometric_mean), ("at worst", max)):
        measure.print_row([label, *(f"{summary(each):.4f}" for each in zip(*rows, strict=True))])


if __name__ == "__main__":
    main()
