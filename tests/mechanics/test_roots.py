import pytest

from gudgeon.mechanics.roots import least_passing, least_size


@pytest.mark.parametrize("power", [1, 2, 3.5])
@pytest.mark.parametrize("root", [1e-5, 0.0123, 1, 70])
def test_the_answer_is_at_the_root_and_on_its_passing_side(root, power):
    def utilisation(x):
        return (root / x) ** power

    for size in (least_passing(utilisation, 1e-6, 100), least_size(utilisation, guess=0.3)):
        assert size == pytest.approx(root, rel=1e-12)
        assert utilisation(size) <= 1


def test_the_low_end_is_the_answer_if_it_passes():
    assert least_passing(lambda x: 1 / x, 2, 5) == 2


def test_there_is_no_answer_if_the_high_end_fails():
    assert least_passing(lambda x: 6 / x, 2, 5) is None


def test_a_root_at_the_high_end_is_found():
    assert least_passing(lambda x: 5 / x, 2, 5) == 5


def test_a_kink_where_another_limit_takes_over_does_no_harm():
    size = least_size(lambda x: max(8 / x**3, 2.01 / x), guess=0.01)
    assert size == pytest.approx(2.01, rel=1e-12)


def test_a_utilisation_that_falls_too_slowly_is_an_error_and_not_a_size():
    with pytest.raises(ArithmeticError):
        least_size(lambda x: 10 / x**0.1, guess=1)
