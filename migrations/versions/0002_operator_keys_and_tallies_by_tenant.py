"""Keys can be an operator's, and the metrics count by tenant."""

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"


def upgrade() -> None:
    op.add_column("api_keys", sa.Column("is_operator", sa.Boolean(), nullable=False, server_default=sa.false()))

    earlier = op.get_bind().execute(sa.text("SELECT * FROM tallies")).mappings().all()
    op.drop_table("tallies")
    tallies = op.create_table(
        "tallies",
        sa.Column("tenant", sa.String(), nullable=False),
        sa.Column("kind", sa.String(), nullable=False),
        sa.Column("outcome", sa.String(), nullable=False),
        sa.Column("up_to_seconds", sa.Double(), nullable=False),
        sa.Column("jobs", sa.BigInteger(), nullable=False),
        sa.Column("seconds", sa.Double(), nullable=False),
        sa.PrimaryKeyConstraint("tenant", "kind", "outcome", "up_to_seconds", name=op.f("pk_tallies")),
    )
    # Format 1 does not say whose these jobs were. No tenant has an empty name, so only operators see them.
    op.bulk_insert(tallies, [{**row, "tenant": ""} for row in earlier])

    if op.get_bind().dialect.name == "sqlite" and earlier:
        # Format 1 left the bytes of erased jobs in the file. This asks `app.jobs.erasure` to rewrite it.
        op.execute("PRAGMA user_version = 1")
