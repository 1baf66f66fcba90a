"""Everything that solves: the Celery worker, the solver process, the engine and the solvers."""
