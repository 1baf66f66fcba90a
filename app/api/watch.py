"""One poll of the database serves every waiting call and event stream, which hold no thread and no connection."""

import asyncio
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field

import sqlalchemy as sql

from app.jobs.database import UNAVAILABLE, Database
from app.jobs.tables import ENDED, events, jobs

POLL_SECONDS = 0.05
Frame = tuple[int, bytes]


@dataclass
class Feed:
    """A job's events so far, as server-sent frames."""

    frames: list[Frame] = field(default_factory=list)
    ended: asyncio.Event = field(default_factory=asyncio.Event)
    changed: asyncio.Event = field(default_factory=asyncio.Event)
    watchers: int = 0

    def extend(self, frames: list[Frame], ended: bool) -> None:
        self.frames += frames
        if ended:
            self.ended.set()
        self.changed.set()
        self.changed = asyncio.Event()


class Watcher:
    def __init__(self, database: Database) -> None:
        self._database = database
        self._feeds: dict[str, Feed] = {}
        self.closing = False

    @contextmanager
    def follow(self, job_id: str) -> Iterator[Feed]:
        feed = self._feeds.setdefault(job_id, Feed())
        feed.watchers += 1
        try:
            yield feed
        finally:
            feed.watchers -= 1
            if not feed.watchers:
                del self._feeds[job_id]

    async def wait_for_end(self, job_id: str, seconds: float) -> None:
        with self.follow(job_id) as feed, suppress(TimeoutError):
            await asyncio.wait_for(feed.ended.wait(), seconds)

    def _news(self, seen: dict[str, int]) -> dict[str, tuple[list[Frame], bool]]:
        """By job that has changed, its new frames and whether it has ended. A deleted job has."""
        news: dict[str, tuple[list[Frame], bool]] = {job_id: ([], True) for job_id in seen}
        with self._database.read() as connection:
            heads = sql.select(jobs.c.id, jobs.c.last_event, jobs.c.state).where(jobs.c.id.in_(seen))
            for job_id, last, state in connection.execute(heads).all():
                if last == seen[job_id]:
                    del news[job_id]
                    continue
                fresh = events.select().where(
                    events.c.job_id == job_id, events.c.number.between(seen[job_id] + 1, last)
                )
                frames = [
                    (event.number, f"id: {event.number}\nevent: {event.type}\ndata: {event.data}\n\n".encode())
                    for event in connection.execute(fresh.order_by(events.c.number))
                ]
                news[job_id] = frames, state in ENDED
        return news

    async def run(self) -> None:
        while True:
            await asyncio.sleep(POLL_SECONDS)
            feeds = {job_id: feed for job_id, feed in self._feeds.items() if not feed.ended.is_set()}
            if self.closing:
                for feed in feeds.values():
                    feed.extend([], ended=True)
            elif feeds:
                seen = {job_id: feed.frames[-1][0] if feed.frames else 0 for job_id, feed in feeds.items()}
                try:
                    for job_id, news in (await asyncio.to_thread(self._news, seen)).items():
                        feeds[job_id].extend(*news)
                except (*UNAVAILABLE, sql.exc.DBAPIError):
                    await asyncio.sleep(0.5)
