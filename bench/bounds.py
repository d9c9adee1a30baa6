"""What `evaluate` proves about default plans, and what hindsight would cost."""

import tempfile

import measure


def main() -> None:
    parser = measure.folder_parser("bounds", __doc__, "multicut")
    parser.add_argument("--effort", default="normal", help="of the evaluation")
    args = parser.parse_args()
    measure.print_header(
        ["instance", "bound over `lower_bound`", "plan above its bound", "hindsight", "time"]
    )
    for row in measure.reference_rows(args.folder, args.only):
        words, k = measure.instance_words(args.folder / row["instance"]), row.get("k", "100")
        with tempfile.NamedTemporaryFile() as plan:
            measure.blindcut("plan", *words, "-k", k, "-o", plan.name)
            run = measure.blindcut("evaluate", plan.name, words[0], "--effort", args.effort)
        bound, hindsight = run.summary["plan_lower_bound"], run.summary["hindsight"]
        known = row.get("lower_bound")
        low = "" if hindsight["exact"] else f"{hindsight['mean_lower_bound']:.6g} to "
        cells = [f"{bound / float(known):.4f}" if known else ""]
        cells += [f"{run.summary['expected_cost'] / bound - 1:.1%}"]
        cells += [f"{low}{hindsight['mean']:.6g} ± {hindsight['standard_error']:.4g}"]
        measure.print_row([f"{row['instance']}, k = {k}", *cells, f"{run.seconds:.1f} s"])


if __name__ == "__main__":
    main()
