"""Fills a folder with first inputs for the fuzzer: the tests' small files and string literals."""

import io
import re
import sys
import zipfile
from pathlib import Path

tests = Path(__file__).resolve().parents[1]
files = [path.read_bytes() for path in (tests / "data").rglob("*") if path.is_file()]
for source in (tests / "io").glob("*.cpp"):
    code = re.sub(rb'"\s*\n\s*"', b"", source.read_bytes())
    files += re.findall(rb'R"\((.*?)\)"', code, re.DOTALL)
    literals = re.findall(rb'"((?:[^"\\\n]|\\.)*\\n(?:[^"\\\n]|\\.)*)"', code)
    files += [literal.decode("unicode_escape").encode("latin-1", "ignore") for literal in literals]

workbook = {
    "_rels/.rels": '<R><R Id="a" Type="/officeDocument" Target="xl/w.xml"/></R>',
    "xl/_rels/w.xml.rels": '<R><R Id="a" Type="/worksheet" Target="a"/>'
    '<R Id="b" Type="/worksheet" Target="/xl/a"/><R Id="s" Type="/sharedStrings" Target="s"/>'
    '<R Id="t" Type="/styles" Target="t"/></R>',
    "xl/w.xml": '<workbook><workbookPr date1904="0"/><sheets><sheet name="A" r:id="a"/>'
    '<sheet name="B" state="hidden" r:id="b"/></sheets></workbook>',
    "xl/s": "<sst><si><t>a</t></si><si><r><t>b</t></r><r><t>_x000D_</t></r></si></sst>",
    "xl/t": '<s><numFmts><numFmt numFmtId="164" formatCode="[Red]d.m"/></numFmts>'
    '<cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs></s>',
    "xl/a": '<w><sheetData><row r="2"><c r="B2" t="s"><v>0</v></c><c t="s"><v>1</v></c>'
    '<c><f>1</f><v>1.234</v></c><c s="1"><v>45000.5</v></c></row><row hidden="1">'
    '<c r="B3" t="inlineStr"><is><t>c</t></is></c><c t="b"><v>1</v></c><c t="str"><v>1,5</v></c>'
    '<c t="e"><v>#N/A</v></c></row></sheetData></w>',
}
files.append(b"\1" + "".join(f"{name}\0{xml}\0" for name, xml in workbook.items()).encode())
packed = io.BytesIO()
with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
    for name, xml in workbook.items():
        archive.writestr(name, xml)
files.append(packed.getvalue())

corpus = Path(sys.argv[1])
corpus.mkdir(parents=True, exist_ok=True)
for number, content in enumerate(files):
    for reader in "gdDtTnNvVpmcsSfxP":
        (corpus / f"seed-{number}-{ord(reader)}").write_bytes(reader.encode() + content[:4000])
