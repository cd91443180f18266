"""Takes the README's picture of the workbench, from a service that is running."""

import argparse
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from io import BytesIO
from pathlib import Path

from PIL import Image
from playwright.sync_api import Browser, Page, sync_playwright

PICTURE = Path(__file__).parents[1] / "docs" / "images" / "workbench.png"


@contextmanager
def chromium() -> Iterator[Browser]:
    program = shutil.which("chromium")
    if program is None:
        raise FileNotFoundError("There is no chromium on PATH.")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=["--disable-quic"])


def wait_for_answer(page: Page) -> None:
    """Until the answer to the latest edit is on show, with its drawing."""
    page.locator("[aria-busy=true]").first.wait_for(state="detached")


def take_picture(url: str, path: Path) -> None:
    with chromium() as browser:
        page = browser.new_page(viewport={"width": 1500, "height": 930})
        page.goto(f"{url}#engine/piston")
        page.get_by_text("more inputs").click()
        page.locator("#sizes").get_by_label("Adopted Pin diameter").fill("35")
        wait_for_answer(page)
        page.get_by_label("Max pressure", exact=True).click()
        picture = Image.open(BytesIO(page.screenshot())).convert("RGB")
    # The page has few colours, and a palette of them makes a far smaller file.
    picture.quantize(method=Image.Quantize.MAXCOVERAGE).save(path, optimize=True)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("url", nargs="?", default="http://127.0.0.1:8000/")
    take_picture(parser.parse_args().url, PICTURE)
