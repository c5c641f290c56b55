format: 1
decisions:
  - vendor: Vendor A
    rule: api613.accelerometers
    scope: unit
    decision: accepted
    reason: One casing channel
    name: Lead engineer
    date: 2026-03-18
    values: "1, at least 2 #dd50c3effb"
