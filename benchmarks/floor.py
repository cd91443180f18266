"""The least that FastAPI can do for a request: validate 25 floats and return fixed bytes.

`benchmarks.throughput` starts it as it does the service, on the same uvicorn.
"""

import argparse

import uvicorn
from fastapi import FastAPI, Response
from pydantic import create_model

PROCEDURE = "engine/piston"
FLOATS = {f"field_{index}": 100.5 + index for index in range(25)}

Floats = create_model("Floats", **dict.fromkeys(FLOATS, (float, ...)))


def create_app(answer: bytes) -> FastAPI:
    app = FastAPI()

    @app.post(f"/v1/{PROCEDURE}")
    async def calculate(request: Floats) -> Response:
        return Response(answer, media_type="application/json")

    @app.get("/healthz")
    async def health() -> None:
        pass

    return app


if __name__ == "__main__":
    parser = argparse.ArgumentParser()
    parser.add_argument("answer")
    parser.add_argument("--port", type=int)
    options, _ = parser.parse_known_args()
    uvicorn.run(create_app(options.answer.encode()), port=options.port, access_log=False)
