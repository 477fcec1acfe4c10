#!/usr/bin/env python3
"""Remakes demo.gif by running the real program on a pseudo-terminal.

Needs the font DejaVu Sans Mono, and `pip install pexpect pillow pyte`.
"""

import os
import subprocess
from collections.abc import Iterator
from itertools import dropwhile
from pathlib import Path

import pexpect
import pyte
from PIL import Image, ImageDraw, ImageFont

ROOT = Path(__file__).resolve().parent.parent
COLUMNS, ROWS = 80, 24
CELL_WIDTH, CELL_HEIGHT, MARGIN = 9, 18, 8

RIGHT, END, ENTER = "\x1b[C", "\x1b[F", "\r"
SENTENCE = "she sells sea shells"

# Each key, and the milliseconds for which its screen stays once it is at rest.
SCRIPT: list[tuple[str, int]] = [
    ("i", 900),
    *[(letter, 90) for letter in SENTENCE],
    (ENTER, 3000),
    *[(RIGHT, 1800)] * 5,
    *[("]", 1200)] * 4,
    *[("[", 300)] * 2,
    *[("]", 400)] * 2,
    ("}", 2000),
    ("}", 900),
    *[(RIGHT, 600)] * 6,
    (END, 3000),
    (RIGHT, 1800),
    *[(RIGHT, 600)] * 8,
    ("}", 3500),
]

# The program ends each frame by ending a synchronized update.
FRAME_END = b"\x1b[?2026l"
# With no frame for this many seconds, a motion is over.
REST = 0.2
# Every second frame of a motion is kept, since browsers slow down a faster GIF.
MOTION_FRAME = 40

INK, FAINT, PAPER = "#d8dee9", "#7a8290", "#1b1e24"
THEME = [PAPER, "#e06c75", "#7fcf8a", "#e5c07b", "#61afef", "#d58ae6", "#56c8d8", INK]
# The program asks for its colours by number, and pyte gives those in hex.
COLOURS = dict(zip(pyte.graphics.FG_BG_256[:16], 2 * THEME))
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


def pictures_until_rest(program: pexpect.spawn, screen: Screen) -> list[Image.Image]:
    program.expect_exact(FRAME_END)
    outputs = [program.before]
    while program.expect_exact([FRAME_END, pexpect.TIMEOUT], timeout=REST) == 0:
        outputs.append(program.before)

    stream = pyte.ByteStream(screen)
    pictures = []
    for output in outputs:
        stream.feed(output)
        pictures.append(picture(screen))
    return pictures


def frames() -> Iterator[tuple[Image.Image, int]]:
    environment = {"PATH": os.environ["PATH"], "TERM": "xterm-256color", "LC_ALL": "C.UTF-8"}
    screen = Screen(COLUMNS, ROWS)
    path = str(ROOT / "target/release/huffscope")
    with pexpect.spawn(path, env=environment, dimensions=(ROWS, COLUMNS)) as program:
        pictures_until_rest(program, screen)
        for key, stay in SCRIPT:
            program.send(key)
            *moving, resting = pictures_until_rest(program, screen)
            yield from ((image, MOTION_FRAME) for image in moving[1::2])
            yield resting, stay


def main() -> None:
    subprocess.run(["cargo", "build", "--release"], cwd=ROOT, check=True)
    # A viewer that does not animate shows the first frame, so that one is at rest.
    from_rest = dropwhile(lambda frame: frame[1] == MOTION_FRAME, frames())
    (first, *rest), durations = zip(*from_rest)
    first.save(ROOT / "assets/demo.gif", save_all=True, append_images=rest, duration=durations, loop=0)


if __name__ == "__main__":
    main()
