# yaml-language-server: $schema=../docs/document.schema.json
# A made-up urea plant with one prill tower: Example 4 of the NPI urea manual.
format: 1
facility: {name: Example plant (made up)}
period: {start: 2024-07-01, end: 2025-06-30}
production: {urea: 75000 t}
fuels: [{fuel: diesel, amount: 20 t, peak: 50 kg/h}]
electricity: {used: 9000 MWh}
sources:
  - id: prill-tower
    name: Prill tower
    method: emission-factor
    destination: air-point
    activity: 50 t/h
    hours: 1500 h
    factors: npi-urea/fluidised-prilling-agricultural
    control_efficiency: {ammonia: 25 %}
