.R1
accumulate
strict
.R2
.TL
Why the Machine Breaks Lines So Well
.SH
Lines
.LP
A typesetter that looks at one line at a time pays for it in the next.
It does better to weigh all the breaks of a paragraph together,
.[
knuth paragraphs
.]
with a table of patterns to say where a word may be divided.
.[
liang hyphenation
.]
.[
texbook
.]
.SH
Languages
.LP
Formulae need a little language of their own,
.[
kernighan cherry 1975
.]
and so, it turned out, do fonts and margins.
.[
hakon lie
.]
