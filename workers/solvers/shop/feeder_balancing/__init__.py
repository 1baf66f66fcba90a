"""The feeder-balancing solver. It builds on the flow shop's."""
