"""Other people's readers find the same cells in what we write, and we in what they write."""

import json
import os
import random
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

from PIL import Image

COMMAND = Path(os.environ.get("CARGO_TARGET_DIR", "target")) / "debug" / "weave-atlas"
SIZES = [(2, 2), (7, 5), (8, 9), (33, 17), (65, 3)]
FILL_ORDER, GROUP_3_OPTIONS, PREDICTOR = 266, 292, 317
# Group 3 may be two-dimensional (1), and may pad its rows to whole bytes (4).
FAX_KINDS = [("tiff_ccitt", {}), ("group4", {})]
FAX_KINDS += [("group3", {GROUP_3_OPTIONS: options}) for options in [0, 1, 4, 5]]
FAX_OPTIONS = [
    {"compression": name, "tiffinfo": tags | {FILL_ORDER: order}}
    for name, tags in FAX_KINDS
    for order in [1, 2]
]


def convert(source, target, *flags):
    run = subprocess.run(
        [COMMAND, "convert", source, target, *flags], capture_output=True, text=True, check=True
    )
    return run.stdout.split()


def random_rows(ends, picks):
    choose = random.Random(ends * picks).choice
    return ["".join(choose("01") for _ in range(ends)) for _ in range(picks)]


def row_of(image, y):
    return "".join("0" if image.getpixel((x, y)) else "1" for x in range(image.width))


def read_by_dtx_to_wif(path):
    """In a process of its own, since it can loop for ever."""
    reader = Path(__file__).with_name("wif_drawdown.py")
    run = subprocess.run(
        [sys.executable, reader, path], capture_output=True, check=True, timeout=60
    )
    return json.loads(run.stdout)


class Peers(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def test_pillow_reads_our_bitmaps(self):
        for ends, picks in SIZES:
            rows = random_rows(ends, picks)
            for name in ["a.png", "a.tif", "a.bmp"]:
                convert("/".join(rows), self.folder / name)
                with self.subTest(name=name, ends=ends), Image.open(self.folder / name) as image:
                    self.assertEqual((image.mode, image.size), ("1", (ends, picks)))
                    self.assertEqual([row_of(image, y) for y in range(picks)], rows)

    def test_we_read_pillows_bitmaps(self):
        rows = random_rows(37, 21)
        picture = Image.new("1", (37, 21))
        picture.putdata([0 if cell == "1" else 255 for cell in "".join(rows)])
        gold = Image.new("RGB", picture.size, "gold")
        navy = Image.new("RGB", picture.size, "navy")
        coloured = Image.composite(gold, navy, picture)
        images = {mode: picture.convert(mode) for mode in ["1", "L", "RGBA"]}
        images |= {"RGB": coloured, "P": coloured.quantize(2)}
        kinds = [("png", {}), ("bmp", {}), ("gif", {}), ("tif", {})]
        kinds += [
            ("tif", {"compression": name})
            for name in ["tiff_lzw", "packbits", "tiff_adobe_deflate"]
        ]
        cases = [(mode, ending, options) for mode in images for ending, options in kinds]
        cases += [("1", "tif", options) for options in FAX_OPTIONS]
        cases += [("RGB", "tif", {"compression": "tiff_lzw", "tiffinfo": {PREDICTOR: 2}})]
        for mode, ending, options in cases:
            with self.subTest(mode=mode, ending=ending, options=options):
                images[mode].save(self.folder / f"a.{ending}", **options)
                self.assertEqual(convert(self.folder / f"a.{ending}", "-"), rows)

    def test_dtx_to_wif_reads_our_drafts(self):
        for ends, picks in SIZES:
            rows = random_rows(ends, picks)
            convert("/".join(rows), self.folder / "a.wif")
            self.assertEqual(read_by_dtx_to_wif(self.folder / "a.wif"), rows)

    def test_dtx_to_wif_reads_what_we_write_for_a_loom(self):
        source = self.folder / "a.txt"
        for rows in [random_rows(9, 90), random_rows(4, 4), ["00", "00"], ["11", "11"]]:
            source.write_text("\n".join(["50% wool, façonné", *rows]), encoding="utf-8")
            for flags in [[], ["--liftplan"]]:
                convert(source, self.folder / "a.wif", "--for-loom", *flags)
                self.assertEqual(read_by_dtx_to_wif(self.folder / "a.wif"), rows)

    @unittest.skipUnless("WEAVE_ATLAS_INPUT_FILES" in os.environ, "needs WEAVE_ATLAS_INPUT_FILES")
    def test_dtx_to_wif_reads_odd_drafts_as_we_write_them(self):
        folder = Path(os.environ["WEAVE_ATLAS_INPUT_FILES"])
        rows = [line.split("\t") for line in (folder / "expected.tsv").read_text().splitlines()]
        drafts = [row for row in rows if row[0].endswith(".wif") and row[1] != "refused"]
        self.assertTrue(drafts)
        for name, _, demand in drafts:
            flags = [] if demand == "written again, dtx_to_wif reads it" else ["--for-loom"]
            with self.subTest(file=name):
                convert(folder / name, self.folder / "a.wif", *flags)
                expected = convert(folder / name, "-")
                self.assertEqual(read_by_dtx_to_wif(self.folder / "a.wif"), expected)

    @unittest.skipUnless("WEAVE_ATLAS_WIF_FILES" in os.environ, "WEAVE_ATLAS_WIF_FILES is not set")
    def test_dtx_to_wif_reads_real_drafts_as_we_write_them(self):
        files = sorted(Path(os.environ["WEAVE_ATLAS_WIF_FILES"], "files").iterdir())
        self.assertTrue(files)
        for file in files:
            with self.subTest(file=file.name):
                convert(file, self.folder / "a.wif")
                self.assertEqual(read_by_dtx_to_wif(self.folder / "a.wif"), convert(file, "-"))
