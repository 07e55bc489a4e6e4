like: rerun_cases
