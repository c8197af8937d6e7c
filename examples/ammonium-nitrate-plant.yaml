# yaml-language-server: $schema=../docs/document.schema.json
# A made-up ammonium nitrate plant, which buys its ammonia and acid and makes low-density prills.
format: 1
facility: {name: Example ammonium nitrate plant (made up)}
period: {start: 2024-07-01, end: 2025-06-30}
production: {ammonium-nitrate: 150000 t}
fuels: [{fuel: diesel, amount: 30 t, peak: 90 kg/h}]
electricity: {used: 8000 MWh}
not_estimated:
  nitric-acid: The library has no factor for the acid that leaves the neutraliser, and the vent has not been tested.
sources:
  - id: neutraliser
    name: Neutraliser vent
    process_unit: Neutraliser
    method: emission-factor
    destination: air-point
    factors: webfire/30102704
    activity_from: ammonium-nitrate
    control_devices: [{name: Venturi scrubber, efficiency: {ammonia: 95 %, pm10: 95 %}}]
  - id: prill-tower
    name: Prill tower
    process_unit: Prill tower
    method: emission-factor
    destination: air-point
    factors: webfire/30102722
    activity_from: ammonium-nitrate
  - id: conveyors
    name: Conveyors to the store
    process_unit: Product store
    method: material-handling
    destination: air-point
    activity_from: ammonium-nitrate
    moisture: 0.3 %
    wind_speed: 1 m/s
    drops: 3
    capture: 85 %
    control_devices: [{name: Bag filter, efficiency: {pm: 99 %, pm10: 98 %, pm2.5: 95 %}}]
