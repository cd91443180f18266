import pytest

from gudgeon.catalogue.wires import WIRE_DIAMETERS, gauge_label, next_wire

INCH = 0.0254


@pytest.mark.parametrize("series", WIRE_DIAMETERS)
def test_a_stock_size_stays_and_anything_thicker_takes_the_next(series):
    sizes = WIRE_DIAMETERS[series]
    assert [next_wire(series, size * (1 + 1e-12)) for size in sizes] == sizes
    assert [next_wire(series, size * 1.0001) for size in sizes[:-1]] == sizes[1:]


def test_above_a_series_the_wire_is_in_whole_millimetres():
    assert next_wire("swg", 0.01271) == pytest.approx(0.013)
    assert next_wire("metric", 0.051) == pytest.approx(0.051)


@pytest.mark.parametrize(
    ("inches", "label"),
    [
        (0.5, "SWG 7/0"),
        (0.372, "SWG 3/0"),
        (0.324, "SWG 0"),
        (0.128, "SWG 10"),
        (0.036, "SWG 20"),
        (0.001, "SWG 50"),
        (0.1281, "SWG 10"),
        (0.1282, None),
    ],
)
def test_names_a_gauge(inches, label):
    assert gauge_label(inches * INCH) == label
