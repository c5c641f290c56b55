values:
  radial_bearing:
    for: member
    title: Type of radial bearing
    formula: first(bearing.type, bearings.radial_type)
