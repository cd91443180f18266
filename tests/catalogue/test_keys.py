import pytest

from gudgeon.catalogue.keys import parallel_key


@pytest.mark.parametrize(
    ("shaft", "section"),
    [
        (6, (1.5, 1)),
        (6.1, (2, 2)),
        (22, (6, 6)),
        (22.01, (8, 7)),
        (290, (63, 32)),
        (500, (100, 50)),
        (600, (150, 100)),
    ],
)
def test_a_band_includes_its_upper_end(shaft, section):
    assert [1000 * side for side in parallel_key(shaft * 1e-3)[:2]] == pytest.approx(section)
