import pytest
from conftest import SHARED, check_independently, needs_shared, summary, table, variant

pytestmark = needs_shared
VARIANTS = SHARED / "data/variants"
each_row = pytest.mark.parametrize(
    "row", table(VARIANTS / "reference.tsv"), ids=lambda row: row.get("instance")
)


@each_row
def test_plans_pass_the_independent_check(row):
    folder = VARIANTS / row["instance"]
    found = summary("plan", *variant(folder), "-k", row["k"], "--effort", "fast")
    assert found["expected_cost"] <= 1.15 * float(row["best_known"])
    check_independently(folder, "plan.json")


@each_row
def test_solutions_pass_it_and_their_bounds_hold(row):
    folder = VARIANTS / row["offline"]
    found = summary("solve", *variant(folder), "--effort", "fast")
    optimum = float(row["peer_cost"])
    assert found["lower_bound"] * (1 - 1e-7) <= optimum <= found["cost"] * (1 + 1e-7)
    check_independently(folder, "solution.json")
