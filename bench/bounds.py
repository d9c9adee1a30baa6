"""What `evaluate` proves about default plans; then the bounds of `solve` and of the siblings."""

import argparse
import subprocess
import sys
import tempfile
from pathlib import Path

import measure

PARTS = ["plans", "coverage", "solve", "siblings"]


def plans(args: argparse.Namespace) -> None:
    measure.print_header(["instance", "bound over plan", "confident", "time", "MB"])
    shares = []
    for row in measure.reference_rows(args.folder, args.only):
        words, k = measure.instance_words(args.folder / row["instance"]), row.get("k", "100")
        with tempfile.NamedTemporaryFile() as plan:
            measure.blindcut("plan", *words, "-k", k, "--listed-only", "-o", plan.name)
            options = ["--effort", args.effort, "--samples", args.samples]
            run = measure.blindcut("evaluate", plan.name, words[0], *options)
        proved, confident = (
            run.summary[key] / run.summary["expected_cost"]
            for key in ("plan_lower_bound", "confident_lower_bound")
        )
        if row.get("class") != "small":
            shares.append(proved)
        cells = [
            f"{proved:.3f}",
            f"{confident:.3f}",
            f"{run.seconds:.1f} s",
            f"{run.megabytes:.0f}",
        ]
        measure.print_row([f"{row['instance']}, k = {k}", *cells])
    if shares:
        mean = f"{measure.geometric_mean(shares):.3f}"
        measure.print_row(["geometric mean, without the small", mean, "", "", ""])


def main() -> None:
    parser = measure.folder_parser("bounds", __doc__, "multicut")
    parser.add_argument("--effort", default="normal", help="of the evaluation")
    parser.add_argument("--samples", type=int, default=2, help="scenarios to solve")
    parser.add_argument("--parts", nargs="+", choices=PARTS, default=PARTS)
    args = parser.parse_args()
    for part in args.parts:
        if part == "plans":
            plans(args)
        elif part == "coverage":
            subprocess.run([measure.HELPERS / "coverage"], check=True)
        else:
            script = "solve_bounds.py" if part == "solve" else "sibling_bounds.py"
            subprocess.run([sys.executable, Path(__file__).with_name(script)], check=True)


if __name__ == "__main__":
    main()
