"""Uses a client that was generated for the routes of `test_generation.py`."""

import json
import sys
from pathlib import Path
from typing import assert_type

from gudgeon_client import Client

client = Client(sys.argv[1])
Path("designs.tsv").write_text("a\tb")

seen = client.table_json("engine/piston", "designs.tsv", steps=3)
assert seen.target == "/v1/table/engine%2Fpiston?steps=3"
assert (seen.content_type, seen.text) == ("text/tab-separated-values", "a\tb")
assert (assert_type(seen.float, float), assert_type(seen.list, list[str])) == (1.5, ["a"])
assert seen.copy_
assert seen.to_dict()["copy"]

table = client.table("engine/piston", b"a,b", accept="text/tab-separated-values")
assert (table.save().name, table.media_type) == ("seen.csv", "text/tab-separated-values")
assert client.import_trace(table).text == table.content.decode()
with Path("designs.tsv").open("rb") as file:
    assert client.import_trace(file, content_type="text/csv").content_type == "text/csv"

span = client.span(from_="4 in", float=2, steps=1, steps_=5, inputs=seen)
assert span.target == "/v1/span?steps=5"
assert json.loads(span.text) == {"from": "4 in", "float": 2, "steps": 1, "inputs": seen.to_dict()}
