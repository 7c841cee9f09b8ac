from reading_tables import PAGE, refreshed, standard_names


def test_the_pages_tables_are_those_of_the_rules():
    page = PAGE.read_text(encoding="utf-8")
    assert standard_names() in page
    assert page == refreshed(page), "run python tests/generated.py"
