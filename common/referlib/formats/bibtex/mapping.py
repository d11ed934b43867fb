"""What BibTeX's types and fields are in CSL. Where several have one meaning, the first is the one that we write."""

from __future__ import annotations

from types import MappingProxyType

TYPES = MappingProxyType(
    {"article": "article-journal", "periodical": "periodical", "unpublished": "manuscript", "patent": "patent"}
    | dict.fromkeys("book mvbook collection mvcollection proceedings mvproceedings reference manual".split(), "book")
    | dict.fromkeys(["incollection", "inbook", "bookinbook", "suppbook", "suppcollection"], "chapter")
    | dict.fromkeys(["inproceedings", "conference"], "paper-conference")
    | dict.fromkeys(["techreport", "report"], "report")
    | dict.fromkeys(["phdthesis", "mastersthesis", "thesis"], "thesis")
    | dict.fromkeys(["online", "electronic", "www"], "webpage")
    | {"inreference": "entry-encyclopedia", "booklet": "pamphlet", "mvreference": "book", "misc": "document"}
    | {"software": "software", "dataset": "dataset", "standard": "standard"}
)
# The kind of work that a type implies, or that one of BibLaTeX's words in `type` stands for.
GENRES = MappingProxyType(
    {"phdthesis": "PhD thesis", "mastersthesis": "Master's thesis", "mathesis": "Master's thesis"}
    | {"techreport": "Technical report", "resreport": "Research report", "candthesis": "Candidate thesis"}
    | {"patentus": "U.S. patent", "patenteu": "European patent", "patentde": "German patent"}
    | {"patentfr": "French patent", "patentuk": "British patent", "patreq": "Patent request"}
    | {"patrequs": "U.S. patent request", "patreqeu": "European patent request", "patreqde": "German patent request"}
    | {"patreqfr": "French patent request", "patrequk": "British patent request"}
)
LANGUAGES = MappingProxyType(
    {"english": "en-US", "american": "en-US", "british": "en-GB", "german": "de-DE", "ngerman": "de-DE"}
    | {"french": "fr-FR", "spanish": "es-ES", "italian": "it-IT", "dutch": "nl-NL", "swedish": "sv-SE"}
    | {"czech": "cs-CZ", "polish": "pl-PL", "russian": "ru-RU", "portuguese": "pt-PT", "latin": "la", "greek": "el-GR"}
)
