"""What a release held that was wrong, and has changed on purpose. `CHANGELOG.md` has each with its upgrade step."""

from dataclasses import dataclass, field


@dataclass(frozen=True)
class Corrections:
    defaults: dict[str, list[str]] = field(default_factory=dict)
    """By kind, the fields of the problem that have another default."""
    lines: list[str] = field(default_factory=list)
    """Those of `interface.json` that are gone."""
    values: list[tuple] = field(default_factory=list)
    """Pairs of a part of a stored job's export, and what may stand in its place now."""
    violations: dict[str, set[str]] = field(default_factory=dict)
    """By the name of a stored job, the codes with which its plan is now rejected."""

    def breaks(self):
        """In the words of `breaks`."""
        return {
            f"POST /v1/{kind}/{route}problem: {name}: its default changed"
            for kind, names in self.defaults.items()
            for name in names
            for route in ("jobs: ", "validate: ", "evaluate: ", "import: request: ")
        }


CORRECTIONS = {
    "1.0.0": Corrections(
        defaults={
            "flow-shop": ["objectives"],
            "feeder-balancing": ["objectives"],
            "assembly-loading": ["objectives"],
            "order-promising": ["orders: max_periods"],
            "master-schedule": ["objectives", "orders: max_periods"],
            "rescheduling": ["objectives", "orders: max_periods"],
            "supply-chain-schedule": ["orders: max_periods"],
        },
        lines=["code no_startups"],
        values=[(["MaterialUse", "Produced"], ("MaterialUse", "Other"))],
        violations={"Pumps and their motors at two factories": {"demand"}},
    )
}


def corrections_of(release):
    return CORRECTIONS.get(release, Corrections())
