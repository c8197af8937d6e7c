# yaml-language-server: $schema=../docs/document.schema.json
# A made-up depot that blends solvents: a boiler, two tanks, a loading bay, a cooling tower and a road.
format: 1
facility: {name: Example depot (made up)}
period: {start: 2024-07-01, end: 2025-06-30}
electricity: {used: 900 MWh}
weather: {daily_max: 26 degC, daily_min: 16 degC, daily_sunshine: 18.5 MJ/m2, wind_speed: 3.4 m/s, wet_days: 105}
sources:
  - id: boiler
    name: Boiler
    process_unit: Boiler
    method: f-factor
    destination: air-point
    fuel: natural-gas
    energy: 4 GJ/h
    hours: 4000 h
    oxygen: 4.5 %
    concentration: {nox: 62 ppmv, co: 18 ppmv}
  - id: diesel-tank
    name: Diesel tank
    process_unit: Tank farm
    method: storage-tank
    destination: air-fugitive
    liquid: diesel
    throughput: 600 kL
    roof: cone
    diameter: 4 m
    height: 6 m
    paint: white-average
  - id: thinner-tank
    name: Thinner tank
    process_unit: Tank farm
    method: storage-tank
    destination: air-fugitive
    mixture: {toluene: 70 %, acetone: 30 %}
    throughput: 900 t
    roof: dome
    diameter: 5 m
    height: 7 m
    liquid_height: 4 m
    paint: light-grey-average
  - id: loading-bay
    name: Loading bay
    process_unit: Tank farm
    method: liquid-loading
    destination: air-point
    mixture: {toluene: 70 %, acetone: 30 %}
    volume: 900 t
    filling: submerged-dedicated
    capture: 95 %
    control_devices: [{name: Carbon bed, efficiency: {toluene: 95 %, acetone: 90 %}}]
  - id: cooling-tower
    name: Cooling tower
    method: cooling-tower
    destination: air-point
    circulation: 120 m3/h
    hours: 4000 h
    drift: 0.005 %
    dissolved_solids: 1400 mg/L
  - id: road
    name: Road to the loading bay
    method: road-dust
    destination: air-fugitive
    surface: paved
    silt_loading: 1.1 g/m2
    vehicles:
      - {name: Tankers, round_trip: 0.8 km, empty_mass: 15 t, load: 25 t, carried: 2300 t}
      - {name: Cars, round_trip: 0.4 km, empty_mass: 1.8 t, trips: 5000}
