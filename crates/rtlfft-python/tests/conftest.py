import subprocess
import sys
from pathlib import Path

import pytest


@pytest.fixture
def command(tmp_path, monkeypatch):
    """Runs the installed `rtlfft` in a folder with a space in its name, which is also the test's own."""
    (tmp_path / "my desk").mkdir()
    monkeypatch.chdir(tmp_path / "my desk")

    def run(line, status=0):
        program = Path(sys.executable).with_name("rtlfft")
        ran = subprocess.run([program, *line.split()], capture_output=True, text=True, check=False)
        assert ran.returncode == status, ran.stderr
        return ran.stdout + ran.stderr

    return run
