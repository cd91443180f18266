import re
from pathlib import Path

import pytest

PAGE = Path(__file__).parents[2] / "docs" / "reducer.md"


@pytest.fixture(scope="module")
def page():
    names = {}
    exec("\n".join(re.findall(r"```python\n(.*?)```", PAGE.read_text("utf-8"), re.S)), names)
    return names


def test_every_part_passes(page):
    answers = [page[name] for name in ("gears", "coupling_key", "wheel_key", "shaft")]
    assert [each["status"] for each in (*answers, *page["bearings"])] == ["pass"] * 6


def test_the_output_turns_at_the_speed_asked_for(page):
    assert page["pair"]["wheel_speed"]["value"] == pytest.approx(460, rel=0.01)


def test_the_bearings_carry_the_mesh_forces(page):
    seats, wheel = page["shaft"]["results"]["bearings"], page["wheel"]
    assert sum(seat["force_z"]["value"] for seat in seats) == pytest.approx(-wheel["force_z"])
    assert seats[0]["axial_load"]["value"] == pytest.approx(wheel["axial_force"])


def test_the_wheel_fits_its_seat(page):
    assert page["pair"]["face_width"]["value"] <= 50
    hub = page["wheel_key"]["results"]["hub_diameter"]["value"]
    assert hub < page["pair"]["wheel_root_diameter"]["value"]
