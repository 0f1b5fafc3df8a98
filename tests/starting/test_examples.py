import pytest

from reportgen.data.load import read_data
from reportgen.jobs import examples
from reportgen.jobs.inputs import open_spec
from reportgen.spec.located import beside
from tests.support import EXAMPLES, run


@pytest.mark.parametrize("name", examples.example_names())
def test_a_copy_has_the_spec_data_and_credits_of_its_example(tmp_path, name):
    assert run("init", tmp_path, "--example", name).exit_code == 0
    copy, shipped = open_spec(tmp_path / "report.yaml"), open_spec(EXAMPLES / f"{name}.yaml")
    assert copy.model_dump(exclude={"data"}) == shipped.model_dump(exclude={"data"})
    for spec in [copy, *([open_spec(beside(copy.previous))] if copy.previous else [])]:
        for file in (beside(source.file).resolve() for source in spec.data if not source.sha256):
            assert file.is_file()
            assert any((above / "README.md").is_file() for above in file.parents[:3])
    if not any(source.sha256 for source in copy.data):
        assert read_data(copy) == read_data(shipped)


def test_pictures_references_and_house_styles_are_copied(tmp_path, monkeypatch):
    files = {
        "creek.yaml": "report: {bibliography: creek/works.bib, logo: 'logo.jpg',\n"
        "  house_style: house}\n"
        "previous: last.yaml\n"
        "sections: [{file: {en: creek/text.md, fr: creek/text.fr.md}}]\n",
        "last.yaml": "sections: [{file: creek/old.md}]\n",
        "creek/text.md": '![A map.](maps/river.png){alt="A river."}\n',
    }
    others = [
        "creek/works.bib",
        "logo.jpg",
        "creek/old.md",
        "creek/text.fr.md",
        "creek/maps/river.png",
        "house/css/a.css",
    ]
    for name in (*files, *others, "unused.md"):
        (tmp_path / "shipped" / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / "shipped" / name).write_text(files.get(name, ""))
    monkeypatch.setattr(examples, "STOCK_SPECS", tmp_path / "shipped")
    folder = examples.copy_example("creek", tmp_path / "new").parent
    copied = {path.relative_to(folder).as_posix() for path in folder.rglob("*.*")}
    assert copied == {"report.yaml", "report.schema.json", "last.yaml", "creek/text.md", *others}
