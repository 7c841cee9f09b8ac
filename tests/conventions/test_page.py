from reading_tables import PAGES, refreshed, standard_names


def test_the_pages_tables_are_those_of_the_rules():
    pages = [page.read_text(encoding="utf-8") for page in PAGES]
    assert standard_names() in pages[0]
    assert pages == [*map(refreshed, pages)], "run python tests/generated.py"
