columns:
  induced: The transfer that conformance induced. [MW or %]
