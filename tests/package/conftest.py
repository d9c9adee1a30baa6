import os
from pathlib import Path

import pytest
from calling import ROOT, call


@pytest.fixture(scope="session")
def wheel() -> Path:
    return max((ROOT / "build").glob("blindcut-*.whl"), key=os.path.getmtime)


@pytest.fixture(scope="session")
def environment(wheel: Path, tmp_path_factory: pytest.TempPathFactory) -> Path:
    """A fresh virtual environment with the wheel and nothing else."""
    folder = tmp_path_factory.mktemp("environment")
    call(ROOT / "build/wheel-tools/bin/python", "-m", "venv", folder)
    call(folder / "bin/python", "-I", "-m", "pip", "install", "--no-index", wheel)
    return folder


@pytest.fixture(scope="session")
def site(environment: Path) -> Path:
    (folder,) = environment.glob("lib/python*/site-packages")
    return folder
