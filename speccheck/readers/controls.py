"""Excel's check boxes and option buttons, as cells with a tick glyph. openpyxl does not read them."""

import html
import posixpath
import re
import zipfile
from collections.abc import Iterator

from speccheck.readers.cells import TICKED, UNTICKED, Cell

# Offsets are in pixels. A control that starts this far into its row or column belongs to the next one.
_LATE_IN_ROW, _LATE_IN_COLUMN = 12, 50


def form_controls(archive: zipfile.ZipFile, sheet_path: str) -> Iterator[Cell]:
    folder, name = posixpath.split(sheet_path)
    relations = f"{folder}/_rels/{name}.rels"
    if relations not in archive.NameToInfo:
        return
    for target in re.findall(r'Target="([^"]+\.vml)"', archive.read(relations).decode("utf-8", "replace")):
        path = posixpath.normpath(posixpath.join(folder, target)).lstrip("/")
        # Excel writes this part as HTML rather than well-formed XML, so no parser is used.
        drawing = archive.read(path).decode("utf-8", "replace") if path in archive.NameToInfo else ""
        for shape in re.split(r"<\w+:shape\b", drawing)[1:]:
            anchor = re.search(r":Anchor>([\d,\s]+)<", shape)
            if anchor and re.search(r'ObjectType="(?:Checkbox|Radio)"', shape):
                left, across, top, down, right, _, bottom, _ = map(int, anchor[1].split(","))
                row = (top + bottom) // 2 if bottom - top > 1 else bottom if down > _LATE_IN_ROW else top
                column = left + (across > _LATE_IN_COLUMN and right > left)
                caption = shape.partition("textbox")[2].partition(">")[2].partition(":textbox>")[0]
                words = html.unescape(re.sub(r"<[^<>]*(?:>|$)", "", caption)).split()
                text = "" if re.fullmatch(r"(?:Check Box|Option Button) \d+", " ".join(words)) else " ".join(words)
                glyph = TICKED if re.search(r":Checked>\s*1\s*<|:Checked\s*/>", shape) else UNTICKED
                yield Cell(f"{glyph} {text}".strip(), row + 1, column, column + 1)
