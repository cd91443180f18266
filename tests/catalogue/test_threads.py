import pytest

from gudgeon.catalogue.threads import next_thread, pitch_of, thread_label


@pytest.mark.parametrize(
    ("diameter", "pitch"),
    [(1.6, 0.35), (8, 1.25), (14, 2), (27, 3), (64, 6), (300, 6), (9, 1.375), (0.8, 0.175)],
)
def test_the_pitch_is_the_coarse_one_and_linear_between_sizes(diameter, pitch):
    assert pitch_of(diameter / 1000) == pytest.approx(pitch / 1000)


@pytest.mark.parametrize(
    ("needed", "size"),
    [
        (0.1, 1.6),
        (6, 6),
        (6.001, 8),
        (12 + 1e-11, 12),
        (80, 80),
        (80.1, 90),
        (110, 110),
        (111, 120),
    ],
)
def test_a_diameter_goes_up_to_the_next_size(needed, size):
    assert next_thread(needed / 1000) == pytest.approx(size / 1000)


@pytest.mark.parametrize(
    ("diameter", "label"),
    [(2.5, "M2.5"), (14, "M14"), (100, "M100"), (1, None), (7, None), (14.01, None), (85, None)],
)
def test_only_a_size_of_the_series_has_a_label(diameter, label):
    assert thread_label(diameter / 1000) == label
