# yaml-language-server: $schema=../docs/document.schema.json
# A made-up nitric acid plant, whose tail gas passes a catalyst for nitrous oxide and then an SCR.
format: 1
facility: {name: Example nitric acid plant (made up)}
period: {start: 2024-07-01, end: 2025-06-30}
production: {nitric-acid: 120000 t}
fuels: [{fuel: diesel, amount: 12 t, peak: 90 kg/h}]
electricity: {used: 7000 MWh}
release_points:
  - {id: tail-gas-stack, name: Tail gas stack, kind: stack, height: 55 m, diameter: 1.1 m, temperature: 120 degC, flow: 13 Nm3/s}
downtime:
  - {device: SCR, down: 30 h, out_of: 8200 h, reason: The catalyst is cold during each start.}
not_estimated:
  ammonia: The SCR's ammonia slip has not been measured yet.
  nitric-acid: The storage tank's vent is scrubbed, and has not been tested.
sources:
  - id: tail-gas-nox
    name: Tail gas, NOx
    process_unit: Nitric acid plant
    method: emission-factor
    destination: air-point
    factors: webfire/30101302
    variants: {nox: "12752"}
    activity_from: nitric-acid
    control_devices: [{name: SCR, efficiency: {nox: 97 %}}]
    released_at: {tail-gas-stack: 100 %}
  - id: tail-gas-n2o
    name: Tail gas, nitrous oxide
    process_unit: Nitric acid plant
    method: emission-factor
    destination: air-point
    factors: nga-process/nitric-acid-medium-pressure
    activity_from: nitric-acid
    control_devices: [{name: Secondary catalyst, efficiency: {n2o: 85 %}}]
    released_at: {tail-gas-stack: 100 %}
