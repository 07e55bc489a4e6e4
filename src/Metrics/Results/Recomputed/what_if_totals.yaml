counts:
  changed: Tests whose outcome the scenario changes.
