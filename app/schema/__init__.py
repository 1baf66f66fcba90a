"""The vocabulary that all kinds share: values, faults, calendars, requests, results and the declaration of a kind."""
