import asyncio

import pytest

from gudgeon.running.gathering import Gathering


async def echo(items):
    await asyncio.sleep(0)
    return items


def test_one_turn_of_the_loop_makes_one_call():
    async def replies():
        gathering = Gathering(echo)
        together = await asyncio.gather(gathering.join([1, 2]), gathering.join([3]))
        return [*together, await gathering.join([4])]

    assert asyncio.run(replies()) == [[1, 2, 3], [1, 2, 3], [4]]


def test_a_cancelled_request_takes_no_other_with_it():
    async def reply():
        gathering = Gathering(echo)
        gathering.join([1]).cancel()
        return await gathering.join([2])

    assert asyncio.run(reply()) == [1, 2]


def test_a_failed_call_fails_those_who_wait():
    async def fail(items):
        raise OSError("broken")

    async def reply():
        await Gathering(fail).join([1])

    with pytest.raises(OSError, match="broken"):
        asyncio.run(reply())
