# A citation that is mistyped or ambiguous fails the build.
SHELL = bash
.SHELLFLAGS = -o pipefail -c
.DELETE_ON_ERROR:

thesis.pdf: thesis.ms breaking.ms styling.ms sources.bib
	soelim thesis.ms | refer --strict | groff -k -t -ms -Tpdf > $@

clean:
	rm -f thesis.pdf

.PHONY: clean
