values:
  vickers:
    for: member
    title: Hardness converted to Vickers
    # Above the table the hardness is at least that of its last row, which is all that a minimum needs.
    formula: >-
      first(in_hv(hardness),
      832 HV if hardness > 65 HRC else no_value("The hardness is outside the conversion table."))

tables:
  # in_hrc(), in_hb() and in_hv() read this table.
  hardness_scales:
    title: Hardness conversion for steel
    by: interpolation
    columns: [hv, hb]
    source: {document: astm-e140, clause: table 1, evidence: secondary}
    rows:
      20 HRC: [238 HV, 226 HB]
      21 HRC: [243 HV, 231 HB]
      22 HRC: [248 HV, 237 HB]
      23 HRC: [254 HV, 243 HB]
      24 HRC: [260 HV, 247 HB]
      25 HRC: [266 HV, 253 HB]
      26 HRC: [272 HV, 258 HB]
      27 HRC: [279 HV, 264 HB]
      28 HRC: [286 HV, 271 HB]
      29 HRC: [294 HV, 279 HB]
      30 HRC: [302 HV, 286 HB]
      31 HRC: [310 HV, 294 HB]
      32 HRC: [318 HV, 301 HB]
      33 HRC: [327 HV, 311 HB]
      34 HRC: [336 HV, 319 HB]
      35 HRC: [345 HV, 327 HB]
      36 HRC: [354 HV, 336 HB]
      37 HRC: [363 HV, 344 HB]
      38 HRC: [372 HV, 353 HB]
      39 HRC: [382 HV, 362 HB]
      40 HRC: [392 HV, 371 HB]
      41 HRC: [402 HV, 381 HB]
      42 HRC: [412 HV, 390 HB]
      43 HRC: [423 HV, 400 HB]
      44 HRC: [434 HV, 409 HB]
      45 HRC: [446 HV, 421 HB]
      46 HRC: [458 HV, 432 HB]
      47 HRC: [471 HV, 443 HB]
      48 HRC: [484 HV, 455 HB]
      49 HRC: [498 HV, 469 HB]
      50 HRC: [513 HV, 481 HB]
      51 HRC: [528 HV, 496 HB]
      52 HRC: [544 HV, 512 HB]
      53 HRC: [560 HV, 525 HB]
      54 HRC: [577 HV, 543 HB]
      55 HRC: [595 HV, 560 HB]
      56 HRC: [613 HV, 577 HB]
      57 HRC: [633 HV, 595 HB]
      58 HRC: [653 HV, 615 HB]
      59 HRC: [674 HV, 634 HB]
      60 HRC: [697 HV, 654 HB]
      61 HRC: [720 HV, 670 HB]
      62 HRC: [746 HV, 688 HB]
      63 HRC: [772 HV, 705 HB]
      64 HRC: [800 HV, 722 HB]
      65 HRC: [832 HV, 739 HB]
