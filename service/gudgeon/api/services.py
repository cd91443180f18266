"""What one worker's routes share."""

from gudgeon.api.access import Access
from gudgeon.api.cache import ResponseCache
from gudgeon.api.jobs import Jobs
from gudgeon.api.metrics import Metrics
from gudgeon.api.redis_link import RedisLink
from gudgeon.api.settings import Settings


class Services:
    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.metrics = Metrics()
        url = settings.redis_url
        self.redis = RedisLink(url.get_secret_value(), settings, self.metrics) if url else None
        self.cache = ResponseCache(settings, self.redis, self.metrics)
        self.access = Access(settings, self.redis)
        self.jobs = Jobs(settings)
        # Work that is done one piece at a time waits here, where it holds no thread of the rest.
        self.jobs_in_turn = Jobs(settings.model_copy(update={"job_threads": 1}))
        self.requests_in_hand = 0

    async def close(self) -> None:
        self.jobs.close()
        self.jobs_in_turn.close()
        if self.redis:
            await self.redis.close()
