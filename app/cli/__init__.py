"""The `taktplan` command. It is the only part of `app` that may start workers."""
