"""Jobs in SQL: tables, states, dispatch to the broker, recovery and callbacks."""
