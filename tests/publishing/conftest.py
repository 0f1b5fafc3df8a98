import pytest

from tests.publishing.sample import write_sample
from tests.support import run


@pytest.fixture(scope="session")
def built(tmp_path_factory):
    """The folder of the sample, built in every format as a draft and as PDF/A."""
    folder = tmp_path_factory.mktemp("sample")
    spec = write_sample(folder, draft=True, pdf_a=True)
    formats = [word for kind in ("pdf", "html", "docx") for word in ("--format", kind)]
    result = run("build", spec, "--out", folder / "out", *formats)
    assert result.exit_code == 0, result.stderr
    assert "No font" not in result.stderr
    return folder / "out"
