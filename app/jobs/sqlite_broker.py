"""Celery's SQLite transport, polled often enough to feel immediate."""

from typing import Any

from kombu.transport import sqlalchemy


class Channel(sqlalchemy.Channel):  # type: ignore[misc]
    def _size(self, queue: str) -> Any:
        """Counts the messages that wait, and prunes the delivered ones, which kombu would keep for ever."""
        self.session.query(self.message_cls).filter_by(visible=False).delete()
        size = super()._size(queue)
        self.session.commit()
        return size

    def close(self) -> None:
        super().close()
        if self._session is not None:
            self._session.close()


class Transport(sqlalchemy.Transport):  # type: ignore[misc]
    Channel = Channel
    polling_interval = 0.05
