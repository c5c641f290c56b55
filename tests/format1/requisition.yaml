format: 1
tag: K-101-G
standard: API 613 4th edition
service:
  rated_power: 9000 hp
  input_speed: 1800 rpm
