"""A typed client for Taktplan. `Taktplan.solve` does the usual; `generated.api` has every route."""

from .generated import models
from .solving import Solving as Taktplan
from .transport import JobFailed, Refused

__all__ = ["JobFailed", "Refused", "Taktplan", "models"]
