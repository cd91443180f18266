"""Exports a design without a server, and reads its report back."""

import subprocess
from html.parser import HTMLParser

from gudgeon.exports.files import export
from gudgeon.exports.formats import FORMATS
from gudgeon.procedures import REGISTRY


def exported(name, procedure, inputs=None, units="si", **document):
    """The bytes of a file, by default of the procedure's example."""
    inputs = inputs or REGISTRY[procedure].example
    request = {"procedure": procedure, "inputs": inputs, "document": document}
    return export(FORMATS[name], request, units).content


class Page(HTMLParser):
    """The tags of an HTML file, its attributes, and its text with single spaces."""

    def __init__(self, content):
        super().__init__()
        self.tags, self.attributes, self._pieces = [], [], []
        self.feed(content.decode())
        self.text = " ".join(" ".join(self._pieces).split())

    def handle_starttag(self, tag, attrs):
        self.tags.append(tag)
        self.attributes += attrs

    def handle_data(self, data):
        if self.tags[-1:] != ["style"]:
            self._pieces.append(data)


def pdf_text(content, *options):
    command = ["pdftotext", *options, "-", "-"]
    return subprocess.run(command, input=content, capture_output=True, check=True).stdout.decode()
