"""Asking what a DOI stands for. This is the suite's only use of the network."""

from __future__ import annotations

import json
import os
import threading
import time
import urllib.request
from email.utils import parsedate_to_datetime
from http.client import HTTPException
from types import MappingProxyType
from urllib.error import HTTPError, URLError
from urllib.parse import quote, urlsplit

from referlib import __version__
from referlib.base.diagnostics import FatalInputError, shorten
from referlib.formats.csl_json.variables import as_from_an_agency
from referlib.works.identifiers import DOI_RESOLVER

SECONDS = 30  # for each request, with its redirections
SIZE_LIMIT = 16 << 20
LONGEST_WAIT = 60  # that Retry-After may ask for
_TRIES = 3
_HEADERS = (("Accept", "application/vnd.citationstyles.csl+json"), ("User-Agent", f"addbib/{__version__} (refersuite)"))
_CAUSES = MappingProxyType(
    {204: "it has no metadata", 404: "there is no such DOI", 406: "its agency does not give CSL-JSON"}
)


class _LookupError(Exception):
    """The message is the cause. `wait` is set if the server says when to try again."""

    def __init__(self, cause: str, wait: float | None = None) -> None:
        super().__init__(cause)
        self.wait = wait


def fetch(doi: str, source: str) -> bytes:
    """The work as a CSL-JSON file."""
    address = (os.environ.get("DOI_RESOLVER") or DOI_RESOLVER).rstrip("/") + "/" + quote(os.fsencode(doi), safe="/")
    tries = 1
    while True:
        try:
            return _as_file(_get_in_time(address), doi)
        except _LookupError as error:
            if error.wait is None or error.wait > LONGEST_WAIT or tries == _TRIES:
                raise FatalInputError(f"cannot look up '{shorten(source)}': {error}") from error
            time.sleep(error.wait)
            tries += 1


def _get_in_time(address: str) -> bytes:
    """A socket's own limit starts anew with each byte, and does not cover looking up a name. So a thread waits."""
    outcome: list[bytes | _LookupError] = []

    def get() -> None:
        try:
            outcome.append(_get(address))
        except _LookupError as error:
            outcome.append(error)

    thread = threading.Thread(target=get, daemon=True)
    thread.start()
    thread.join(SECONDS)
    result = outcome[0] if outcome else _LookupError(f"there is no whole answer after {SECONDS} seconds")
    if isinstance(result, _LookupError):
        raise result
    return result


def _get(address: str) -> bytes:
    try:
        with _opener().open(urllib.request.Request(address, headers=dict(_HEADERS)), timeout=SECONDS) as reply:
            body: bytes = reply.read(SIZE_LIMIT + 1)
            status = reply.status
    except HTTPError as error:
        raise _refusal(error) from error
    except (OSError, HTTPException, ValueError) as error:
        reason = error.reason if isinstance(error, URLError) else error
        raise _LookupError(shorten(str(getattr(reason, "strerror", None) or reason) or type(error).__name__)) from error
    if status in _CAUSES:
        raise _LookupError(_CAUSES[status])
    if len(body) > SIZE_LIMIT:
        raise _LookupError(f"the answer is larger than {SIZE_LIMIT >> 20} MiB")
    return body


def _opener() -> urllib.request.OpenerDirector:
    """It has no handler for file: or ftp:, so neither the resolver's address nor a redirection can lead there."""
    opener = urllib.request.OpenerDirector()
    proxies = {scheme: proxy for scheme, proxy in urllib.request.getproxies().items() if scheme in ("http", "https")}
    for handler in (
        urllib.request.ProxyHandler(proxies),
        urllib.request.HTTPHandler(),
        urllib.request.HTTPSHandler(),
        urllib.request.HTTPRedirectHandler(),
        urllib.request.HTTPDefaultErrorHandler(),
        urllib.request.HTTPErrorProcessor(),
        urllib.request.UnknownHandler(),
    ):
        opener.add_handler(handler)
    return opener


def _refusal(error: HTTPError) -> _LookupError:
    if 300 <= error.code < 400:
        is_web = urlsplit(error.headers.get("Location", "")).scheme in ("", "http", "https")
        return _LookupError("it is redirected " + ("without end" if is_web else "to neither http nor https"))
    wait = _seconds(error.headers.get("Retry-After", "")) if error.code in (429, 503) else None
    cause = _CAUSES.get(error.code, f"the server answers {error.code} {shorten(str(error.reason), 40)}")
    return _LookupError(cause if wait is None else f"{cause}; try again in {wait:.0f} seconds", wait)


def _seconds(retry_after: str) -> float | None:
    """The header has a number of seconds, or a date."""
    try:
        if retry_after.strip().isdigit():
            return float(retry_after)
        return max(parsedate_to_datetime(retry_after).timestamp() - time.time(), 0)
    except (ValueError, TypeError, OverflowError):
        return None


def _as_file(body: bytes, doi: str) -> bytes:
    try:
        answer = json.loads(body)
    except (ValueError, RecursionError) as error:
        what = "a web page" if body.lstrip().startswith(b"<") else "not valid JSON"
        raise _LookupError(f"the answer is {what}, and not the work's metadata") from error
    members = answer[0] if isinstance(answer, list) and len(answer) == 1 else answer
    if not isinstance(members, dict) or not (members.get("title") or members.get("author") or members.get("editor")):
        raise _LookupError("the answer describes no work")
    return json.dumps([as_from_an_agency(members, doi)]).encode()
