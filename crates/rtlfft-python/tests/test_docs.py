"""The examples on the package's page run."""

import re
import runpy
from pathlib import Path

import matplotlib
import pytest

EXAMPLES = re.findall(
    r"```python\n(.*?)```", (Path(__file__).resolve().parents[3] / "docs/python.md").read_text(), re.DOTALL
)


@pytest.mark.parametrize("example", EXAMPLES, ids=range(len(EXAMPLES)))
def test_example(example, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    matplotlib.use("agg")
    Path("example.py").write_text(example)
    names = runpy.run_path("example.py")
    if "sqnr" in names:
        assert (tmp_path / "sqnr.png").stat().st_size and len(example.splitlines()) < 20
        assert names["sqnr"] == sorted(names["sqnr"]) and names["sqnr"][4] > 83
