#!/usr/bin/env python3
"""Remakes demo.gif and photo.png by running the real program on a pseudo-terminal.

Needs the font DejaVu Sans Mono, and `pip install pexpect pillow pyte scikit-image`. The photo that
is inspected is scikit-image's cameraman, which Lav Varshney has released under CC0.
"""

import os
import subprocess
import tempfile
from collections.abc import Iterator
from itertools import dropwhile
from pathlib import Path

import pexpect
import pyte
from PIL import Image, ImageDraw, ImageFont
from skimage.data import camera

ROOT = Path(__file__).resolve().parent.parent
COLUMNS, ROWS = 80, 24
CELL_WIDTH, CELL_HEIGHT, MARGIN = 9, 18, 8

RIGHT, END, ENTER = "\x1b[C", "\x1b[F", "\r"
SENTENCE = "see the sea"

# Each key, and the milliseconds for which its screen stays once it is at rest.
SCRIPT: list[tuple[str, int]] = [
    ("i", 900),
    *[(letter, 110) for letter in SENTENCE],
    (ENTER, 3000),
    *[(RIGHT, 1700)] * 5,
    *[("]", 1400)] * 2,
    *[("[", 500)] * 2,
    *[("]", 500)] * 2,
    *[("]", 1400)] * 2,
    ("}", 2000),
    ("}", 1200),
    *[(RIGHT, 450)] * 9,
    (END, 3000),
    (RIGHT, 1500),
    *[(RIGHT, 700)] * 4,
    *[("]", 450)] * 9,
    ("]", 5000),
]

# The first keys open the photo's map, and the others read the start of one block.
PHOTO_SCRIPTS = [[ENTER, "K", "K", "K", "H"], [ENTER, *[RIGHT] * 17]]

# The program ends each frame by ending a synchronized update.
FRAME_END = b"\x1b[?2026l"
# With no frame for this many seconds, a motion is over.
REST = 0.2
# Every second frame of a motion is kept, since browsers slow down a faster GIF.
MOTION_FRAME = 40

INK, FAINT, PAPER = "#d8dee9", "#7a8290", "#1b1e24"
THEME = [PAPER, "#e06c75", "#7fcf8a", "#e5c07b", "#61afef", "#d58ae6", "#56c8d8", INK]
# The program asks for its colours by number, and pyte gives those in hex.
COLOURS = dict(zip(pyte.graphics.FG_BG_256[:16], [*THEME, FAINT, *THEME[1:7], "#ffffff"]))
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
            if cell.data == "▀":
                # The font's half block leaves a gap, which would rule lines across the map.
                draw.rectangle((x, y, x + CELL_WIDTH - 1, y + CELL_HEIGHT // 2 - 1), fill=ink)
            else:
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


def start(*arguments: str) -> pexpect.spawn:
    environment = {"PATH": os.environ["PATH"], "TERM": "xterm-256color", "LC_ALL": "C.UTF-8"}
    path = str(ROOT / "target/release/huffscope")
    return pexpect.spawn(path, list(arguments), env=environment, dimensions=(ROWS, COLUMNS))


def frames() -> Iterator[tuple[Image.Image, int]]:
    screen = Screen(COLUMNS, ROWS)
    with start() as program:
        pictures_until_rest(program, screen)
        for key, stay in SCRIPT:
            program.send(key)
            *moving, resting = pictures_until_rest(program, screen)
            yield from ((image, MOTION_FRAME) for image in moving[1::2])
            yield resting, stay


def record_sentence() -> None:
    # A viewer that does not animate shows the first frame, so that one is at rest.
    from_rest = dropwhile(lambda frame: frame[1] == MOTION_FRAME, frames())
    (first, *rest), durations = zip(*from_rest)
    first.save(ROOT / "assets/demo.gif", save_all=True, append_images=rest, duration=durations, loop=0)


def record_photo() -> None:
    screen = Screen(COLUMNS, ROWS)
    width, height = picture(screen).size
    still = Image.new("RGB", (len(PHOTO_SCRIPTS) * width, height))
    with tempfile.NamedTemporaryFile(suffix=".jpg") as photo:
        Image.fromarray(camera()).save(photo.name)
        with start("inspect", photo.name) as program:
            pictures_until_rest(program, screen)
            for nth, keys in enumerate(PHOTO_SCRIPTS):
                for key in keys:
                    program.send(key)
                    pictures_until_rest(program, screen)
                still.paste(picture(screen), (nth * width, 0))
    still.save(ROOT / "assets/photo.png", optimize=True)


def main() -> None:
    subprocess.run(["cargo", "build", "--release"], cwd=ROOT, check=True)
    record_sentence()
    record_photo()


if __name__ == "__main__":
    main()
