"""Passing a file through lkbib."""

import json

from support.running import ours, write


def records_in(content, *options):
    write(db=content)
    return ours("lkbib", "--all", "--raw-utf8", "-p", "db", *options)


def items_in(content):
    done = records_in(content, "--format", "csl-json")
    assert done.err == ""
    return json.loads(done.out)
