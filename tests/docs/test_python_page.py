import re

import gudgeon
from tests.support.servers import ROOT


def test_it_lists_exactly_the_public_names_of_the_library():
    page = (ROOT / "docs" / "python.md").read_text("utf-8")
    library = page.partition("## The library")[2].partition("\n## ")[0]
    assert sorted(re.findall(r"^\| `(\w+)", library, re.MULTILINE)) == sorted(gudgeon.__all__)
