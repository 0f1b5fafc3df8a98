import pytest

from tests.support import run, simulated_broods, write_spec

SHORT = {"sections": ["summary"], "evaluation": {"candidates": ["Ricker"]}}


def with_totals(stock="creek"):
    rows = simulated_broods(stock, first=1995)
    return [row | {"total": sum(row[f"age_{a}"] or 0 for a in (3, 4, 5))} for row in rows]


def test_sound_data_pass(tmp_path):
    result = run("check", write_spec(tmp_path, with_totals(), model="RAC", **SHORT))
    assert (result.exit_code, result.stderr) == (0, "")
    assert "has no faults and no warnings" in result.stdout
    assert sorted(each.name for each in tmp_path.iterdir()) == ["broods.csv", "report.yaml"]


def test_every_fault_is_listed_at_once_by_row_and_column(tmp_path):
    rows = with_totals()
    rows[1]["age_5"] = -4
    rows[4]["total"] *= 2
    rows[7]["spawners"] *= 1000
    rows[17]["spawners"] /= 1000
    rows[12] = rows[11]
    stocks = [
        {"id": "creek", "ages": [4, 5], "model": "MRJ"},
        {"id": "lake", "ages": [4, 5]},
    ]
    rows = [{key: value for key, value in row.items() if key != "juveniles"} for row in rows]
    result = run("check", write_spec(tmp_path, rows, stocks=stocks))
    assert result.exit_code == 2
    lines = result.stderr.splitlines()
    for parts in (
        ("error", "broods.csv, row 3, column age_5", "negative"),
        ("error", "broods.csv, row 14", "already in row 13"),
        ("error", "report.yaml, line", 'no data file has values for the stock "lake"'),
        ("error", "report.yaml, line", "MRJ cannot forecast creek"),
        ("warning", "broods.csv, row 6, column total", "add up"),
        ("warning", "broods.csv, row 9, column spawners", "times more than its neighbours"),
        ("warning", "broods.csv, row 19, column spawners", "times less than its neighbours"),
        ("warning", "broods.csv, row 15", "2007 is missing"),
    ):
        assert sum(all(part in line for part in parts) for line in lines) == 1, parts
    assert len(lines) == 8


def test_the_list_is_not_cut_short(tmp_path):
    rows = [row | {"spawners": "x"} for row in with_totals()]
    assert run("check", write_spec(tmp_path, rows)).stderr.count("is not a number") == len(rows)


def test_a_fault_in_one_file_hides_none_in_another(tmp_path):
    data = [{"kind": "returns", "file": "lost.csv"}, {"kind": "broods", "file": "broods.csv"}]
    result = run("check", write_spec(tmp_path, [{**with_totals()[0], "age_4": -1}], data=data))
    assert "there is no data file" in result.stderr
    assert "row 2, column age_4" in result.stderr


def test_a_fault_in_the_text_is_found_without_a_build(tmp_path):
    sections = [{"title": "Notes", "text": "The run of {{ yeer }}."}]
    result = run("check", write_spec(tmp_path, with_totals(), **SHORT | {"sections": sections}))
    assert (result.exit_code, 'there is no "yeer"' in result.stderr) == (2, True)


@pytest.mark.parametrize("corrected", [False, True])
def test_a_doubt_warns_in_every_command_until_the_value_is_corrected(tmp_path, corrected):
    rows = with_totals()
    rows[7]["age_4"] *= 1000
    fix = {"stock": "creek", "variable": "recruits", "year": 2002, "age": 4, "action": "exclude"}
    spec = write_spec(
        tmp_path, rows, model="RAC", corrections=[fix | {"reason": "A slip."}] * corrected
    )
    result = run("forecast", spec)
    assert result.exit_code == 0
    for words in ("times more than its neighbours", "do not add up"):
        assert (words in result.stderr) != corrected


def test_the_swings_of_a_cyclic_stock_are_not_doubted(tmp_path):
    rows = [
        {"stock": "creek", "brood_year": year, "age_4": [2_000_000, 900, 5, 40_000][year % 4]}
        for year in range(1990, 2016)
    ]
    stocks = [{"id": "creek", "cycle": 4, "model": "RAC"}]
    assert "neighbours" not in run("forecast", write_spec(tmp_path, rows, stocks=stocks)).stderr
