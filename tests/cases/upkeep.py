"""Databases that change: under a running tool, and by addbib."""

from cases.inputs import BIB, DB, RIS, doc
from support.cases import Case
from support.samples import TWINS

NEW = "@article{whatever, author={Reed, Ida}, title={Tidal Sand}, journal={Shore}, year=2020, doi={10.5555/sand}}\n"
# Stands in for the resolver, on this machine alone: it redirects, as the real one does, and then gives CSL-JSON.
RESOLVER = """import http.server, json, os, subprocess, sys, threading
WORK = {"type": "journal-article", "title": "Tidal sand", "container-title": "Shore", "DOI": "10.5555/sand",
        "author": [{"family": "Reed", "given": "Ida", "sequence": "first"}], "issued": {"date-parts": [[2020, 3]]}}
class Handler(http.server.BaseHTTPRequestHandler):
    def do_GET(self):
        path = self.path.lower().replace("%2f", "/")
        wants_csl = "citationstyles.csl+json" in self.headers.get("Accept", "")
        status, body = {"/10.5555/sand": (302, ""), "/10.48550/arxiv.2401.00001": (302, ""),
                        "/10.5555/page": (200, "<html>"),
                        "/data": (200, json.dumps(WORK) if wants_csl else "<html>")}.get(path, (404, "not found"))
        self.send_response(status)
        self.send_header("Location", "/data")
        self.end_headers()
        self.wfile.write(body.encode())
    def log_message(self, *_): pass
server = http.server.HTTPServer(("127.0.0.1", 0), Handler)
threading.Thread(target=server.serve_forever, daemon=True).start()
os.environ.update(DOI_RESOLVER=f"http://127.0.0.1:{server.server_port}/", no_proxy="127.0.0.1")
sys.exit(subprocess.call(sys.argv[1:]))
"""
ONLINE = {"db": DB, "resolver.py": RESOLVER}
LARGE = "".join(f"%A Ida Reed\n%T {number:0100}\n\n" for number in range(45000))

CASES = [
    Case(
        "changing",
        "replaced-while-open",
        {"db": DB, "new": "%T A first record, put in front\n\n" + DB},
        "indxbib db; (echo x; sleep 1; mv new db; printf '.[\\nashgrove\\n.]\\n') | refer -p db",
        has=["[A Teo Ashgrove and Nina Varrow", "[D 2016", "[V 7"],
        says=None,
    ),
    Case(
        "changing",
        "cut-short-while-open",
        {"db": LARGE, "small": DB},
        "lkbib --all -p db | (sleep 1; cp small db; cat >/dev/null); [ ${PIPESTATUS[0]} -le 1 ]",
        says=None,
    ),
    Case(
        "changing",
        "damaged-index-of-two",
        {"a": DB, "b": TWINS},
        "indxbib a b && truncate -s -100 a.i && lkbib -p a varrow >out 2>&1; grep -q -e Zebra -e 'not searched' out",
    ),
    Case(
        "changing",
        "copy-without-its-database",
        {"one/db": DB},
        "(cd one && indxbib db) && cp -r one two && rm two/db && cd two && lkbib -p db quill",
        has=["Quill"],
        says=["one/db"],
    ),
    Case(
        "adding",
        "to-a-refer-file",
        {"db": DB.rstrip("\n"), "new": NEW, "d": doc("whatever")},
        "cp db old; addbib db new && cmp -n $(wc -c <old) old db && lkbib --count --all -p db && "
        "refer --style apa -p db d | typeset_ms",
        has=["whatever 3", "Reed, I. (2020). Tidal", "https://doi.org/10.5555/sand"],
    ),
    Case(
        "adding",
        "to-a-bibtex-file",
        {"db": BIB, "new": RIS.format("Counting pebbles")},
        "addbib db - <new && tail -12 db && lkbib -p db quill2015",
        has=["quill2015", "@article{quill2015", "%T Counting pebbles"],
    ),
    Case(
        "adding",
        "to-a-json-file",
        {"db": '[{"id": "a", "type": "book", "title": "Stones"}]\n', "new": NEW},
        "addbib db new && python3 -m json.tool db",
        has=["Stones", "Tidal"],
    ),
    Case(
        "adding",
        "twice",
        {"db": DB, "new": NEW, "again": NEW.replace("whatever", "other").replace("10.5555/sand", "10.5555/SAND")},
        "addbib db new && addbib db again && lkbib --count --all -p db",
        has=["whatever whatever 3"],
        says=["db:"],
    ),
    Case(
        "adding",
        "many-at-once",
        {"db": DB}
        | {
            f"n{n}": f"%A Ida Reed\n%T Part {w}\n%D 2020\n" for n, w in enumerate("one two three four five six".split())
        },
        "for n in n?; do addbib db $n & done | sort -u | wc -l && lkbib --count --all -p db",
        has=["6 8"],
    ),
    Case(
        "adding",
        "no-room",
        {"db": DB * 4, "new": NEW},
        "cp db old; (ulimit -f 0; addbib db new) 2>&1 | cat >out; grep -q '^addbib:.*db' out && cmp old db",
    ),
    Case(
        "adding",
        "index-is-kept-current",
        {"db": DB, "new": NEW},
        "indxbib db && addbib db new && lkbib -p db tidal",
        has=["%T Tidal"],
    ),
    Case(
        "adding",
        "by-doi",
        ONLINE,
        "python3 resolver.py addbib db https://doi.org/10.5555/sand && lkbib -p db reed2020",
        has=["reed2020", "%A Ida Reed", "%J Shore"],
    ),
    Case("adding", "by-arxiv-number", ONLINE, "python3 resolver.py addbib db arXiv:2401.00001v2", has=["reed2020"]),
    Case(
        "adding",
        "unknown-doi",
        ONLINE,
        "python3 resolver.py addbib db 10.5555/nothing 10.5555/page 10.5555/sand",
        has=["reed2020"],
        says=["10.5555/nothing", "10.5555/page"],
        status=1,
    ),
    Case(
        "picking",
        "a-line-for-each",
        {"db": TWINS + "\n" + DB},
        "lkbib --all --keys -p db | tr '\\t' '|'",
        has=["varrow2019b|", "Zebra rocks", "varrow2019|", "Agate rocks", "|", "Counting pebbles"],
    ),
    Case("picking", "standard-input", {"new": NEW}, "lkbib --all -p - <new", has=["%A Ida Reed"]),
    Case(
        "picking",
        "misspelt-field",
        {"db": NEW.replace("journal", "jornal")},
        "indxbib --check db 2>&1",
        has=["jornal", "journal"],
        status=1,
    ),
    Case(
        "picking",
        "authors-parted-by-commas",
        {"db": NEW.replace("Reed, Ida", "Ida Reed, Teo Ashgrove, Nina Varrow, Cy Marsh")},
        "indxbib --check db 2>&1",
        has=["db:1", "and"],
        status=1,
    ),
]
