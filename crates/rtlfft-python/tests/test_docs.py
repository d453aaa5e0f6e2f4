"""The examples on the package's page and in its README run."""

import re
import runpy
from importlib.metadata import distribution
from pathlib import Path

import matplotlib
import pytest

ROOT = Path(__file__).resolve().parents[3]
PAGES = (ROOT / "docs/python.md").read_text() + (ROOT / "crates/rtlfft-python/README.md").read_text()
EXAMPLES = re.findall(r"```python\n(.*?)```", PAGES, re.DOTALL)


def test_the_wheel_has_its_licences_and_a_description_with_no_relative_link():
    wheel = distribution("rtlfft")
    assert {"LICENSE-MIT", "LICENSE-APACHE"} <= {file.name for file in wheel.files}
    description = wheel.metadata["Description"]
    assert "FFT cores" in description and not re.search(r"\]\((?!https://)", description)


@pytest.mark.parametrize("example", EXAMPLES, ids=range(len(EXAMPLES)))
def test_example(example, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    matplotlib.use("agg")
    Path("example.py").write_text(example)
    names = runpy.run_path("example.py")
    if "sqnr" in names:
        assert (tmp_path / "sqnr.png").stat().st_size and len(example.splitlines()) < 20
        assert names["sqnr"] == sorted(names["sqnr"]) and names["sqnr"][4] > 83
