import asyncio

import pytest

from gudgeon.running.errors import Overloaded
from gudgeon.running.sharing import Claim, Helpers


class Processes:
    """Stands in for a pool: it has room for `size` jobs, and loses all after the first `sound`."""

    def __init__(self, size, sound):
        self.room, self._sound = size, sound

    async def run(self, job, seconds, serve):
        self.room, self._sound = self.room - 1, self._sound - 1
        await asyncio.sleep(0.001)
        self.room += 1
        if self._sound < 0:
            raise Overloaded
        return job()


async def shared_out(pool):
    helpers, own, helped = Helpers(pool, 1), [], []
    for _ in range(200):
        turn = await asyncio.wait_for(helpers.turn(Claim(abs, range(100), 7)), 5)
        own += turn.own
        helped += [row for part in turn.finished for row in part.rows.values()]
        await asyncio.sleep(0)
    return own, helped


@pytest.mark.parametrize(
    ("size", "sound", "is_helped"), [(0, 0, False), (2, 100, True), (1, 2, True), (2, 0, False)]
)
def test_each_row_is_calculated_once_whatever_becomes_of_the_helpers(size, sound, is_helped):
    own, helped = asyncio.run(shared_out(Processes(size, sound)))
    assert sorted(own + helped) == list(range(100))
    assert bool(helped) == is_helped
