"""addbib with DOIs."""

from pathlib import Path

import pytest

from support.resolver import stand_in
from support.running import ours


@pytest.fixture
def server(monkeypatch):
    with stand_in(monkeypatch) as running:
        yield running


@pytest.mark.parametrize(
    ("source", "doi"),
    [
        ("10.5555/a#b?c<d;", "10.5555/a#b?c<d;"),
        ("DOI: 10.5555/x", "10.5555/x"),
        ("http://dx.doi.org/10.5555%2Fx", "10.5555/x"),
        ("https://journal.example/doi/full/10.5555/x?tab=1", "10.5555/x"),
        ("2401.00001v2", "10.48550/arXiv.2401.00001"),
        ("https://arxiv.org/pdf/hep-th/9901001v3.pdf", "10.48550/arXiv.hep-th/9901001"),
    ],
)
def test_spellings(server, source, doi):
    done = ours("addbib", "db", source)
    ((path, headers),) = server.requests
    assert (done.out, done.err, path, headers["User-Agent"][:7]) == ("reed2020\n", "", f"/{doi}", "addbib/")
    assert "%T Tidal \\f[I]sand\\f[P] & stones: a count\n" in Path("db").read_text()
    assert "%X We count.\n" in Path("db").read_text()


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("none", "no metadata"),
        ("missing", "no such DOI"),
        ("other", "does not give CSL-JSON"),
        ("page", "a web page"),
        ("empty", "describes no work"),
        ("large", "larger than 16 MiB"),
        ("loop", "without end"),
        ("file", "neither http nor https"),
        ("ftp", "ftp"),
        ("later", "try again in 3600 seconds"),
        ("slow", "no whole answer"),
    ],
)
def test_failure_costs_no_other_source(server, monkeypatch, name, cause):
    if name == "slow":
        monkeypatch.setattr("refertools.addbib.resolver.SECONDS", 1)
    done = ours("addbib", "db.bib", f"10.5555/{name}", "10.5555/x")
    assert (done.out, done.status) == ("reed2020\n", 1)
    assert f"cannot look up '10.5555/{name}': " in done.err
    assert cause in done.err


def test_waits_when_it_is_told_to(server):
    assert (ours("addbib", "db", "10.5555/busy").out, len(server.requests)) == ("reed2020\n", 2)


def test_proxy(server, monkeypatch):
    monkeypatch.setenv("http_proxy", f"http://127.0.0.1:{server.server_port}")
    monkeypatch.setenv("DOI_RESOLVER", "http://127.0.0.1:1")
    monkeypatch.setenv("no_proxy", "")
    assert ours("addbib", "db", "10.5555/x").status == 0
    assert server.requests[0][0] == "http://127.0.0.1:1/10.5555/x"


def test_file_is_never_looked_up(server):
    Path("2401.00001").write_text("%A Ida Reed\n%T Sand\n")
    assert (ours("addbib", "db", "2401.00001", "nowhere").out, server.requests) == ("reed\n", [])
