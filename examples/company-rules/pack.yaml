# A company's pack, which uses each way of changing the shipped rules. The company and its limits are made up.
format: 1
pack: larch
title: Larch Petrochemical gear specification, revision C
documents:
  larch-es-12: Larch ES-12 rev. C

fields:
  paint_thickness:
    kind: roughness
    labels: [Paint thickness, Dry film thickness, DFT]

override:
  rules:
    api613.radial-probes:
      check: radial_probes >= 8
      reason: An X and a Y probe at every bearing
    scuffing.risk:
      level: requirement
      source: {document: larch-es-12, clause: "5.1", evidence: published}
      reason: Scuffing has cost us two outages
  values:
    risk_limit: {formula: 5 %, reason: "ES-12, clause 5.1"}
  tables:
    service_factors:
      rows:
        screw compressor: [1.8, 1.8, 2.0, secondary]
      reason: ES-12, table 2

disable:
  - {rule: api613.torsiograph, reason: We do not use torsiographs}
