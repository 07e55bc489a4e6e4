columns:
  position: The part's place in the running sum. [position]
  part: What adds to demand.
  change_mw: How much it adds.
  from_mw: The running sum before it.
  to_mw: The running sum after it.
