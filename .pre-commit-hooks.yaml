- id: mroscope
  name: mroscope
  description: Finds mistakes in how Python classes inherit.
  entry: mroscope check
  language: node
  types: [python]
  # The files of one commit share most of what they import.
  require_serial: true
