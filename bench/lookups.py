"""A look-up in a loaded plan, beside one fresh minimum cut with LEMON."""

import tempfile

import measure


def main() -> None:
    args = measure.folder_parser("lookups", __doc__, "multicut").parse_args()
    measure.print_header(["instance", "look-up", "times faster than a minimum cut"])
    rows = {row["instance"]: row for row in measure.reference_rows(args.folder, args.only)}
    for row in rows.values():
        folder, k = args.folder / row["instance"], row.get("k", "100")
        with tempfile.NamedTemporaryFile() as plan:
            words = measure.instance_words(folder)
            measure.blindcut("plan", *words, "-k", k, "--effort", "fast", "-o", plan.name)
            lookup = measure.measure(measure.HELPERS / "lookup", plan.name).summary["seconds"]
        loop = measure.measure(measure.HELPERS / "loop", "lemon", words[0], words[2], k, 1).summary
        ratio = loop["cutting_seconds"] / loop["done"] / lookup
        measure.print_row([row["instance"], f"{lookup * 1e9:.0f} ns", f"{ratio:,.0f}"])


if __name__ == "__main__":
    main()
