import os

import pytest
from hypothesis import HealthCheck, settings

pytest.register_assert_rewrite("support")

# Seeded and quick by default. EXAMPLES=20000 tries that many fresh cases instead.
settings.register_profile(
    "project",
    max_examples=int(os.environ.get("EXAMPLES", 150)),
    derandomize="EXAMPLES" not in os.environ,
    database=None,
    deadline=None,
    report_multiple_bugs=False,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("project")


@pytest.fixture(autouse=True)
def isolated(tmp_path, tmp_path_factory, monkeypatch):
    """Each test works in an empty folder, with no default database."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("REFER", raising=False)
    monkeypatch.delenv("NO_COLOR", raising=False)
    monkeypatch.setenv("XDG_STATE_HOME", str(tmp_path_factory.mktemp("state")))
    monkeypatch.setenv("DOI_RESOLVER", "none:")  # no test may reach the real one
    monkeypatch.setenv("LC_ALL", "C.UTF-8")
