"""The modeller's process: that it can die, hang or idle, and holds no other caller up."""

import re
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest

import gudgeon
from gudgeon.exports.geometry.valve import Valve
from gudgeon.exports.solids.modeller import MODELLER, Modeller
from gudgeon.exports.solids.orders import Order
from tests.support.cad import WITH_SOLIDS, example, exported
from tests.support.servers import Service, wait_until

pytestmark = pytest.mark.tools

PEG = Order(Valve([(0, 0), (1, 0), (1, 5), (0, 5)]), "peg", "si")


def test_it_outlives_an_unsound_shape_and_the_death_of_its_process():
    with closing(Modeller()) as modeller:
        with pytest.raises(gudgeon.Refusal, match="no sound solid"):
            modeller.make(PEG._replace(shape=Valve([(0, 0), (1, 0), (2, 0)])))
        modeller.process.kill()
        modeller.process.wait()

        assert b"MANIFOLD_SOLID_BREP" in modeller.make(PEG)


def test_it_gives_up_at_its_time_limit():
    modeller = Modeller(time_limit=0.01)

    with pytest.raises(gudgeon.Refusal, match=r"took over 0\.01 s"):
        modeller.make(PEG)
    assert modeller.process is None


def test_a_kernel_that_does_not_load_is_named_and_an_idle_process_ends(tmp_path, monkeypatch):
    (tmp_path / "build123d.py").write_text("raise ImportError('libGL.so.1 is missing')")
    monkeypatch.syspath_prepend(tmp_path)
    modeller = Modeller(idle_limit=0.1)

    with pytest.raises(gudgeon.Refusal, match=r"solids .* libGL\.so\.1 is missing"):
        modeller.make(PEG)
    wait_until(lambda: modeller.process is None)


def test_the_bytes_repeat_in_another_process_and_another_order():
    first = {procedure: exported("step", procedure) for procedure in WITH_SOLIDS}
    MODELLER.close()

    assert {procedure: exported("step", procedure) for procedure in WITH_SOLIDS[::-1]} == first


def test_the_callers_text_stays_within_its_string():
    title = "');\nENDSEC; \\X2\\ é 🔩"
    text = exported("step", "valve-train/valve", title=title, author=title).content.decode("ascii")
    coded = re.search(r"'Title: ([^']*)'", text)[1]

    decoded = re.sub(r"\\X[24]\\(\w+)\\X0\\", lambda code: chr(int(code[1], 16)), coded)
    assert decoded == title.replace("\n", " ")
    assert text.count("ENDSEC;") == 2


def test_waiting_solids_hold_no_thread_that_other_jobs_need():
    request = {"procedure": "engine/piston", "inputs": example("engine/piston")}
    with Service(job_threads=1) as service, ThreadPoolExecutor() as callers:

        def post(format):
            return service.http.post(f"/v1/export/{format}", json=request)

        solids = [callers.submit(post, "step") for _ in range(2)]
        answered_meanwhile = 0
        while not solids[0].done() and not solids[1].done() and answered_meanwhile < 10:
            answered_meanwhile += post("csv").is_success

        assert answered_meanwhile == 10
        assert [each.result().headers["content-type"] for each in solids] == ["model/step"] * 2
