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


def convert(source, target):
    run = subprocess.run(
        [COMMAND, "convert", source, target], capture_output=True, text=True, check=True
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
        kinds = [("png", {}), ("bmp", {}), ("tif", {})]
        kinds += [
            ("tif", {"compression": name})
            for name in ["tiff_lzw", "packbits", "tiff_adobe_deflate"]
        ]
        cases = [(mode, ending, options) for mode in images for ending, options in kinds]
        for mode, ending, options in [*cases, ("1", "tif", {"compression": "group4"})]:
            with self.subTest(mode=mode, ending=ending, options=options):
                images[mode].save(self.folder / f"a.{ending}", **options)
                self.assertEqual(convert(self.folder / f"a.{ending}", "-"), rows)

    def test_dtx_to_wif_reads_our_drafts(self):
        for ends, picks in SIZES:
            rows = random_rows(ends, picks)
            convert("/".join(rows), self.folder / "a.wif")
            self.assertEqual(read_by_dtx_to_wif(self.folder / "a.wif"), rows)

    @unittest.skipUnless("WEAVE_ATLAS_WIF_FILES" in os.environ, "WEAVE_ATLAS_WIF_FILES is not set")
    def test_dtx_to_wif_reads_real_drafts_as_we_write_them(self):
        files = sorted(Path(os.environ["WEAVE_ATLAS_WIF_FILES"], "files").iterdir())
        self.assertTrue(files)
        for file in files:
            with self.subTest(file=file.name):
                convert(file, self.folder / "a.wif")
                self.assertEqual(read_by_dtx_to_wif(self.folder / "a.wif"), convert(file, "-"))
