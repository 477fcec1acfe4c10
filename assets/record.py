#!/usr/bin/env python3
"""Remakes demo.gif by running the real program on a pseudo-terminal.

Needs the font DejaVu Sans Mono, and `pip install pexpect pillow pyte`.
"""

import os
import subprocess
from collections.abc import Iterator
from pathlib import Path

import pexpect
import pyte
from PIL import Image, ImageDraw, ImageFont

ROOT = Path(__file__).resolve().parent.parent
COLUMNS, ROWS = 80, 24
CELL_WIDTH, CELL_HEIGHT, MARGIN = 9, 18, 8

RIGHT, LEFT, END = "\x1b[C", "\x1b[D", "\x1b[F"

# Each key, and the milliseconds for which its screen stays.
SCRIPT: list[tuple[str, int]] = [
    ("", 2500),
    *[(RIGHT, 1800)] * 6,
    *[("]", 1000)] * 4,
    *[(LEFT, 350)] * 4,
    *[("]", 700)] * 3,
    (END, 3000),
    ("e", 1000),
    *[(letter, 600) for letter in "impres"],
    ("s", 3000),
]

INK, FAINT, PAPER = "#d8dee9", "#7a8290", "#1b1e24"
THEME = [PAPER, "#e06c75", "#7fcf8a", "#e5c07b", "#61afef", "#d58ae6", "#56c8d8", INK]
# From pyte's names for the 16 colours, one of which it misspells.
NAMES = ["black", "red", "green", "brown", "blue", "magenta", "cyan", "white"]
COLOURS = {shade + name: colour for name, colour in zip(NAMES, THEME) for shade in ("", "bright", "bfight")}
FONTS = [ImageFont.truetype(name, 15) for name in ("DejaVuSansMono.ttf", "DejaVuSansMono-Bold.ttf")]


class Screen(pyte.Screen):
    """pyte drops faint text, so this keeps it as italics, which the program never uses."""

    def select_graphic_rendition(self, *codes: int) -> None:
        if not {38, 48} & set(codes):
            codes = tuple(new for code in codes for new in {2: [3], 22: [22, 23]}.get(code, [code]))
        super().select_graphic_rendition(*codes)


def picture(screen: Screen) -> Image.Image:
    image = Image.new("RGB", (COLUMNS * CELL_WIDTH + 2 * MARGIN, ROWS * CELL_HEIGHT + 2 * MARGIN), PAPER)
    draw = ImageDraw.Draw(image)
    for row in range(ROWS):
        for column in range(COLUMNS):
            cell = screen.buffer[row][column]
            ink, paper = FAINT if cell.italics else COLOURS.get(cell.fg, INK), COLOURS.get(cell.bg, PAPER)
            if cell.reverse:
                ink, paper = paper, ink
            x, y = MARGIN + column * CELL_WIDTH, MARGIN + row * CELL_HEIGHT
            draw.rectangle((x, y, x + CELL_WIDTH - 1, y + CELL_HEIGHT - 1), fill=paper)
            draw.text((x, y), cell.data, font=FONTS[cell.bold], fill=ink)
    return image


def frames() -> Iterator[Image.Image]:
    environment = {"PATH": os.environ["PATH"], "TERM": "xterm-256color", "LC_ALL": "C.UTF-8"}
    screen = Screen(COLUMNS, ROWS)
    stream = pyte.ByteStream(screen)
    path, arguments = str(ROOT / "target/release/huffscope"), ["--no-motion", "mississippi river"]
    with pexpect.spawn(path, arguments, env=environment, dimensions=(ROWS, COLUMNS)) as program:
        for key, _ in SCRIPT:
            program.send(key)
            # The program ends each frame by ending a synchronized update.
            program.expect_exact(b"\x1b[?2026l")
            stream.feed(program.before)
            yield picture(screen)


def main() -> None:
    subprocess.run(["cargo", "build", "--release"], cwd=ROOT, check=True)
    first, *rest = frames()
    durations = [duration for _, duration in SCRIPT]
    first.save(ROOT / "assets/demo.gif", save_all=True, append_images=rest, duration=durations, loop=0)


if __name__ == "__main__":
    main()
