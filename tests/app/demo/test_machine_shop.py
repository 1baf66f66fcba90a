import hashlib
import json

from app.demo.machine_shop import plant


def test_the_plant_stays_the_one_that_benchmarks_were_recorded_on():
    text = json.dumps(plant(300, 1), sort_keys=True)
    assert hashlib.sha256(text.encode()).hexdigest().startswith("2e53ce6f094640b3")
