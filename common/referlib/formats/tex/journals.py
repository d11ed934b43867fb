"""The journals that NASA's ADS writes as the macros of AASTeX, which no .bib defines."""

from __future__ import annotations

from types import MappingProxyType

_JOURNALS = """
aas American Astronomical Society Meeting Abstracts
aap astap Astronomy and Astrophysics
aapr Astronomy and Astrophysics Review
aaps Astronomy and Astrophysics Supplement Series
actaa Acta Astronomica
aj The Astronomical Journal
ao applopt Applied Optics
apj The Astrophysical Journal
apjl apjlett The Astrophysical Journal Letters
apjs apjsupp The Astrophysical Journal Supplement Series
aplett Astrophysical Letters
apspr Astrophysics and Space Physics Reviews
apss Astrophysics and Space Science
araa Annual Review of Astronomy and Astrophysics
azh Astronomicheskii Zhurnal
baas Bulletin of the American Astronomical Society
bac Bulletin of the Astronomical Institutes of Czechoslovakia
bain Bulletin of the Astronomical Institutes of the Netherlands
caa Chinese Astronomy and Astrophysics
cjaa Chinese Journal of Astronomy and Astrophysics
dps AAS Division for Planetary Sciences Meeting Abstracts
fcp Fundamentals of Cosmic Physics
gca Geochimica et Cosmochimica Acta
grl Geophysical Research Letters
iaucirc IAU Circular
icarus Icarus
jaavso Journal of the American Association of Variable Star Observers
jcap Journal of Cosmology and Astroparticle Physics
jcp The Journal of Chemical Physics
jgr Journal of Geophysical Research
jqsrt Journal of Quantitative Spectroscopy and Radiative Transfer
jrasc Journal of the Royal Astronomical Society of Canada
maps Meteoritics and Planetary Science
memras Memoirs of the Royal Astronomical Society
memsai Memorie della Società Astronomica Italiana
mnras Monthly Notices of the Royal Astronomical Society
na New Astronomy
nar New Astronomy Reviews
nat Nature
nphysa Nuclear Physics A
pasa Publications of the Astronomical Society of Australia
pasj Publications of the Astronomical Society of Japan
pasp Publications of the Astronomical Society of the Pacific
physrep Physics Reports
physscr Physica Scripta
planss Planetary and Space Science
pra Physical Review A
prb Physical Review B
prc Physical Review C
prd Physical Review D
pre Physical Review E
prl Physical Review Letters
procspie Proceedings of the SPIE
psj The Planetary Science Journal
qjras Quarterly Journal of the Royal Astronomical Society
rmp Reviews of Modern Physics
rmxaa Revista Mexicana de Astronomía y Astrofísica
skytel Sky and Telescope
solphys Solar Physics
sovast Soviet Astronomy
ssr Space Science Reviews
zap Zeitschrift für Astrophysik
"""


def _table() -> dict[str, str]:
    """Each line has the macros, in lower case, and then the journal."""
    table: dict[str, str] = {}
    for words in map(str.split, _JOURNALS.strip().splitlines()):
        count = 2 if words[1].islower() else 1
        table |= dict.fromkeys(words[:count], " ".join(words[count:]))
    return table


JOURNALS = MappingProxyType(_table())
