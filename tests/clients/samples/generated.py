"""Calls the service at the URL given, through the client that openapi-python-client makes."""

import sys
from io import BytesIO

from generated_client import Client
from generated_client.api.engine import engine_piston
from generated_client.api.exports import export
from generated_client.api.studies import table
from generated_client.models import ExportFormat, ExportRequest, PistonRequest, TableProcedure
from generated_client.types import File

client = Client(sys.argv[1])

piston = engine_piston.sync(client=client, body=PistonRequest(bore="4 in", max_pressure=5))
assert piston.results.head_thickness.value == 16

problem = engine_piston.sync(client=client, body=PistonRequest(bore="4 kg", max_pressure=5))
assert problem.errors[0].pointer == "#/bore"

stored = ExportRequest.from_dict(piston.to_dict())
workbook = export.sync(ExportFormat("inventor"), client=client, body=stored)
assert workbook.payload.read().startswith(b"PK")

rows = File(BytesIO(b"bore,max_pressure\n100,5\n"))
answered = table.sync(TableProcedure("engine/piston"), client=client, body=rows)
assert b"results.head_thickness" in answered.payload.read()
