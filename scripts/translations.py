"""Brings i18n/edm_*.ts in step with the source's tr("…") calls, and compiles the .qm files.

Usage: translations.py [LANGUAGE FILE.json]. The file maps English texts to their translation.
Texts that still lack one are printed as such a file.
"""

from __future__ import annotations

import ast
import json
import subprocess
import sys
from collections.abc import Iterator
from importlib import import_module
from pathlib import Path
from xml.etree import ElementTree
from xml.sax.saxutils import escape

ROOT = Path(__file__).resolve().parents[1]
LANGUAGES = ("de", "fr")
CONTEXT = "EdmToolbox"


def source_texts() -> list[str]:
    """In the order of the files, so that a translator sees related texts together."""
    folders = ("edm_plugin", "processing", "gui")
    files = [ROOT / "plugin.py", *(p for f in folders for p in sorted((ROOT / f).rglob("*.py")))]
    texts = []
    for file in files:
        calls = [
            (node.lineno, node.col_offset, node.args[0].value)
            for node in ast.walk(ast.parse(file.read_text(encoding="utf-8")))
            if isinstance(node, ast.Call)
            and getattr(node.func, "id", "") in ("tr", "tr_later")
            and isinstance(node.args[0], ast.Constant)
        ]
        texts += [str(text) for *_, text in sorted(calls)]
    return list(dict.fromkeys([*texts, *form_texts()]))


def form_texts() -> Iterator[str]:
    """The labels of each algorithm's inputs, options, choices and outputs."""
    files = sorted((ROOT / "edm_plugin/algorithms").glob("[a-z]*.py"))
    for name in ("sample", *(f"algorithms.{f.stem}" for f in files if f.stem != "form")):
        form = import_module(f"edm_plugin.{name}").FORM
        for item in (*form.inputs, *form.options.values(), *form.outputs):
            yield from (item.label, *getattr(item, "labels", ()))
            if hasattr(item, "filter"):
                yield item.filter


def catalogue(language: str) -> Path:
    return ROOT / "i18n" / f"edm_{language}.ts"


def read(language: str) -> dict[str, str]:
    if not catalogue(language).exists():
        return {}
    messages = ElementTree.parse(catalogue(language)).iter("message")
    return {m.findtext("source", ""): m.findtext("translation", "") for m in messages}


def write(language: str, translations: dict[str, str]) -> None:
    lines = [
        '<?xml version="1.0" encoding="utf-8"?>',
        "<!DOCTYPE TS>",
        "<!-- Machine-translated. -->",
        f'<TS version="2.1" language="{language}" sourcelanguage="en">',
        f"<context>\n<name>{CONTEXT}</name>",
    ]
    for text, translation in translations.items():
        state = "" if translation else ' type="unfinished"'
        lines.append(f"<message>\n  <source>{escape(text)}</source>")
        lines.append(f"  <translation{state}>{escape(translation)}</translation>\n</message>")
    catalogue(language).write_text("\n".join([*lines, "</context>\n</TS>\n"]), encoding="utf-8")
    subprocess.run(["lrelease", "-silent", str(catalogue(language))], check=True)


def main(arguments: list[str]) -> None:
    texts = source_texts()
    for language in arguments[:1] or LANGUAGES:
        known = read(language)
        for file in arguments[1:]:
            known.update(json.loads(Path(file).read_text(encoding="utf-8")))
        translations = {text: known.get(text, "") for text in texts}
        write(language, translations)
        missing = {text: "" for text, translation in translations.items() if not translation}
        print(f"{language}: {len(missing)} of {len(texts)} texts are missing", file=sys.stderr)
        if missing:
            print(json.dumps(missing, ensure_ascii=False, indent=0))


if __name__ == "__main__":
    sys.path.append(str(ROOT))
    main(sys.argv[1:])
