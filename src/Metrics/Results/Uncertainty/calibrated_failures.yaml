counts:
  tests: Final flexibility tests that can be recomputed both as they were and with the calibrated requirement.
  uncompared: Tests in rse_inputs that lack a term or a calibrated requirement, and are in no other column.
  on_advisory: Compared tests whose calibrated requirement uses the ADVISORY forecast, whose horizon is shorter.
  counted_failures: Compared tests that the failure rates count as failed, which follow reported results.
  failures_before: Compared tests that fail when recomputed with the uncertainty that they used.
  failures_after: Compared tests that fail with the calibrated requirement.
  added: Tests that pass as they were and fail with the calibrated requirement.
  removed: Tests that fail as they were and pass with the calibrated requirement.
  newly_limited: Added failures in intervals that the area had passed altogether.
  failures_at_same_benefit: Failures with the calibrated requirement if the diversity benefit stays the same in MW.
