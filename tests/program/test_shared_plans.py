import pytest
from conftest import SHARED, check_independently, instance, needs_shared, summary, table

pytestmark = needs_shared
ROWS = [row for row in table(SHARED / "data/multicut/reference.tsv") if row.get("class") != "large"]


@pytest.mark.parametrize("row", ROWS, ids=lambda row: f"{row.get('instance')}-{row.get('k')}")
def test_plans_pass_the_independent_check(row):
    folder = SHARED / "data/multicut" / row["instance"]
    planned = ["plan", *instance(folder), "-k", row["k"]]
    separate = summary(*planned, "--method", "min-cuts")["expected_cost"]
    cost = summary(*planned, "--effort", "fast")["expected_cost"]
    assert cost <= min(separate, float(row["min_cuts"]), 1.15 * float(row["best_known"]))
    check_independently(folder, "plan.json")
