format: 1
pack: api677-2
title: API 677, 2nd edition (1997)
extends: api677
standard:
  name: API 677
  edition: 2
  year: 1997
  fits: fits_api677
  service_factor: lowest(api_service_factor)
  method: material index over K factor
document: api677-2
documents:
  api677-2: API 677 2nd ed.
override:
  rules:
    .scope-velocity: {source: {clause: 1.1.1}}
    .surface-finish: {source: {evidence: unconfirmed, note: Read in the 3rd edition only.}}
