"""Rewrites the generated files of both clients from `openapi/openapi.json`."""

from scripts.clients import python, typescript
from scripts.clients.api import Api
from scripts.openapi_document import DOCUMENT, read

api = Api.of(read(DOCUMENT))
for generator in (python, typescript):
    for name, text in generator.files(api).items():
        (generator.SOURCE / name).write_text(text, "utf-8")
