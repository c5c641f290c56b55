defaults:
  topic: Instruments
  source: {evidence: published}
rules:
  - id: .radial-probes
    title: Radial vibration probes
    check: radial_probes >= 4
    ask: Please include at least four radial vibration probes.
    examples:
      - {given: {radial_probes: 4}, expect: pass}
      - {given: {radial_probes: 3}, expect: fail}
      - {expect: missing}

  - id: .axial-probes
    title: Axial position probes
    check: axial_probes >= 2
    ask: Please include at least two axial probes.
    examples:
      - {given: {axial_probes: 2}, expect: pass}
      - {given: {axial_probes: 1}, expect: fail}
      - {expect: missing}

  - id: .accelerometers
    title: Casing accelerometers
    check: accelerometers >= 2
    ask: Please include at least two accelerometers.
    examples:
      - {given: {accelerometers: 2}, expect: pass}
      - {given: {accelerometers: 1}, expect: fail}
      - {expect: missing}

  - id: .temperature-sensors
    title: Bearing temperature sensors
    keywords: [RTD, thermocouple]
    check: temperature_sensors >= 12
    ask: Please include at least twelve temperature sensors.
    examples:
      - {given: {temperature_sensors: 12}, expect: pass}
      - {given: {temperature_sensors: 11}, expect: fail}
      - {expect: missing}
