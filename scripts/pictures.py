"""Redraw the README's pictures from the examples: `python scripts/pictures.py`.

The two Fraser examples need the agencies' files.
"""

import tempfile
from pathlib import Path

import pypdfium2
from PIL import Image, ImageOps

import reportgen

ROOT = Path(__file__).resolve().parent.parent
GAP = 10

# The page of each PDF to show, counted from its cover.
GALLERY = {
    "northern-bc-1997": 16,
    "northern-bc-1996": 5,
    "fraser-2011": 13,
    "fraser": 6,
    "yakima-2009": 1,
    "chinook-maturation-2016": 7,
    "seak-inseason-2013": 4,
}


def page(pdf, number, width):
    found = pypdfium2.PdfDocument(pdf)[number - 1]
    drawn = found.render(scale=3 * width / found.get_width()).to_pil().reduce(3)
    return ImageOps.expand(drawn, 1, "silver")


def save(name, *pictures):
    width = sum(each.width + GAP for each in pictures) - GAP
    sheet, left = Image.new("RGB", (width, max(each.height for each in pictures)), "white"), 0
    for each in pictures:
        sheet.paste(each, (left, 0))
        left += each.width + GAP
    few_colours = sheet.quantize(200, Image.Quantize.FASTOCTREE)
    few_colours.save(ROOT / "docs" / "images" / f"{name}.png", optimize=True)


def main(folder):
    for name, number in GALLERY.items():
        reportgen.build(ROOT / "stock_specs" / f"{name}.yaml", out=folder / name)
        save(name, page(folder / name / "report.pdf", number, 480))
    main_example = folder / "northern-bc-1997" / "report.pdf"
    save("pages", *(page(main_example, number, 560) for number in (6, 20, 22)))
    reportgen.appendix(ROOT / "stock_specs/northern-bc-1997.yaml", stocks=["skeena"], out=folder)
    appendix = folder / "appendix" / "skeena.pdf"
    save("appendix", *(page(appendix, number, 480) for number in (1, 3, 5)))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
