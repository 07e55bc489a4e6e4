like: conformance_runs
