# yaml-language-server: $schema=../docs/document.schema.json
# An integrated works that makes ammonia, urea, nitric acid and ammonium nitrate.
# The plant and all of its figures are made up.
#   stackledger estimate examples/demo-works.yaml --explain
format: 1
facility:
  name: Demo fertiliser works (made up)
  anzsic: "1831"
  address: 1 Example Road, Queensland
  jurisdiction: QLD
  latitude: -23.8
  longitude: 151.2
period: {start: 2025-07-01, end: 2026-06-30}
production: {urea: 240000 t, ammonia: 180000 t, nitric-acid: 60000 t, ammonium-nitrate: 74000 t}
usage:
  - {name: Formalin, substance: formaldehyde, amount: 1900 t, concentration: 37 %}
  - {name: Formalin, substance: methanol, amount: 1900 t, concentration: [5 %, 15 %]}
fuels:
  - {fuel: natural-gas, amount: 1650 TJ, peak: 240 GJ/h}
electricity: {used: 21000 MWh, max_demand: 6 MW, bought: 34000 MWh, grid: QLD}
weather: {daily_max: 28 degC, daily_min: 18.5 degC, daily_sunshine: 20 MJ/m2, wind_speed: 4.6 m/s, wet_days: 92}
downtime:
  - {device: SCR, down: 36 h, out_of: 8100 h, reason: The catalyst is cold during each start.}
release_points:
  - {id: reformer-stack, name: Reformer stack, kind: stack, height: 38 m, diameter: 2.6 m, temperature: 165 degC, flow: 48 Nm3/s, latitude: -23.8003, longitude: 151.2011}
  - {id: ammonia-vent, name: Ammonia plant vent, kind: stack, height: 42 m, diameter: 0.9 m, temperature: 45 degC, flow: 6 m3/s}
  - {id: prill-stack, name: Urea prill tower stack, kind: stack, height: 68 m, diameter: 3.2 m, temperature: 38 degC, flow: 92 m3/s, latitude: -23.8014, longitude: 151.2032}
  - {id: absorber-stack, name: Urea absorber stack, kind: stack, height: 55 m, diameter: 0.4 m, temperature: 50 degC, flow: 0.8 m3/s}
  - {id: acid-stack, name: Nitric acid stack, kind: stack, height: 60 m, diameter: 0.9 m, temperature: 120 degC, flow: 6.5 Nm3/s, latitude: -23.8022, longitude: 151.2018}
  - {id: nitrate-stack, name: Ammonium nitrate stack, kind: stack, height: 50 m, diameter: 1.8 m, temperature: 45 degC, flow: 35 m3/s}
  - {id: utilities-stack, name: Utilities stack, kind: stack, height: 30 m, diameter: 2 m, temperature: 180 degC, flow: 30 Nm3/s}
  - {id: flare-tip, name: Flare tip, kind: stack, height: 45 m, diameter: 0.3 m}
  - {id: tower-fans, name: Cooling tower fans, kind: stack, height: 14 m, diameter: 8 m, temperature: 35 degC}
  - {id: creek-outfall, name: Creek outfall, kind: outfall, diameter: 0.3 m, flow: 13 L/s, latitude: -23.8051, longitude: 151.2064}
not_estimated:
  copper: The factors that we use for burning gas do not cover copper, and no stack has been tested for it.
  dioxins: The factors that we use for burning gas do not cover dioxins, and no stack has been tested for them.
  fluoride: The gas supplier's analysis does not include fluorine.
  hydrochloric-acid: The gas supplier's analysis does not include chlorine.
  magnesium-oxide-fume: The factors that we use for burning gas do not cover magnesium oxide fume.
  nitric-acid: The library has no factor for the acid that leaves the neutraliser, and that vent has not been tested.
limits:
  - {id: "Condition A1, dust", source: prill-tower, substance: pm, concentration: 45 mg/Nm3}
  - {id: "Condition A2, opacity", source: prill-tower, opacity: 20 %}
  - {id: "Condition A3, ammonia", substance: ammonia, annual: 480 t, medium: air}
  - {id: "Condition A4, absorber vent", source: absorber-vent, substance: ammonia, rate: 1.98 kg/h, averaging: 24 h}
  - {id: "Condition A5, standby boiler", source: standby-boiler-test, substance: nox, concentration: 350 mg/Nm3, reference_oxygen: 3 %}
  - {id: "Condition A6, NOx", substance: nox, annual: 680 t}
  - {id: "Condition W2, nitrogen", source: outfall, substance: total-nitrogen, concentration: 45 mg/L, percentile: 50}
  - {id: "Condition W1, nitrogen", source: outfall, substance: total-nitrogen, concentration: 50 mg/L}
opacity:
  - {source: prill-tower, date: 2025-10-14, interval: 6 min, readings: [7.5 %, 8.1 %, 9.6 %, 12.3 %, 10 %, 8.8 %]}
control_studies:
  - id: Prill tower upgrade
    source: prill-tower
    production: 240000 t
    hours: 7900 h
    uncontrolled: 3.1 kg/t
    flow: 81 Nm3/s
    options:
      - {id: Spray tower, device: spray-tower, controlled: 0.6 kg/t, equipment_cost: 900000, electricity_cost: 100000}
      - {id: Entrainment scrubber, device: entrainment-scrubber, equipment_cost: 1100000, electricity_cost: 180000}
      - {id: Fibrous filter, device: wetted-fibre-filter, efficiency: 98.5 %, equipment_cost: 1400000, electricity_cost: 350000}
sources:
  - id: reformer-fuel
    name: Reformer, greenhouse gases
    process_unit: Primary reformer
    method: combustion
    destination: air-point
    released_at: {reformer-stack: 100 %}
    burned_in: reformer
    fuel: natural-gas
    library: nga
    energy: 1650 TJ
    heat_basis: gross
  - id: feedstock
    name: Feedstock CO₂ that is not made into urea
    process_unit: CO₂ regenerator
    method: feedstock-co2
    destination: air-point
    released_at: {ammonia-vent: 100 %}
    feed_gas: 4680 TJ
    co2_yield: 1120 mol/GJ
    non_carbon_fraction: 2 %
  - id: reformer
    name: Reformer, combustion gases
    process_unit: Primary reformer
    method: emission-factor
    destination: air-point
    released_at: {reformer-stack: 100 %}
    factors: webfire/reformer-natural-gas
    activity_from: ammonia
  - id: reformer-traces
    name: Reformer, trace substances
    process_unit: Primary reformer
    method: emission-factor
    destination: air-point
    released_at: {reformer-stack: 100 %}
    factors: npi-ammonia/reformer-natural-gas
    activity_from: ammonia
  - id: co2-regenerator
    name: CO₂ regenerator vent
    process_unit: CO₂ regenerator
    method: emission-factor
    destination: air-point
    released_at: {ammonia-vent: 100 %}
    factors: npi-ammonia/co2-regenerator
    activity: 41000 t
    comment: The ammonia made while the CO₂ was vented. For the rest of the year it fed the urea plant.
  - id: condensate-stripper
    name: Condensate stripper vent
    process_unit: Condensate stripper
    method: emission-factor
    destination: air-point
    released_at: {ammonia-vent: 100 %}
    factors: npi-ammonia/condensate-stripper
    activity_from: ammonia
    control_devices:
      - {name: Overhead scrubber, efficiency: {ammonia: 85 %, voc: 60 %}}
  - id: prill-tower
    name: Prill tower
    process_unit: Prill tower
    method: stack-test
    destination: air-point
    released_at: {prill-stack: 100 %}
    hours: 7900 h
    test: Prill tower scrubber, October 2025
    flow_basis: dry
    pm10_fraction: 60 %
    runs:
      - {date: 2025-10-14, flow: 92.4 m3/s, temperature: 38 degC, production: 30.5 t/h, isokinetic: 99 %, concentration: {pm: 41 mg/Nm3, ammonia: 118 mg/Nm3}}
      - {date: 2025-10-14, flow: 90.8 m3/s, temperature: 39 degC, production: 30.1 t/h, isokinetic: 103 %, concentration: {pm: 47 mg/Nm3, ammonia: 131 mg/Nm3}}
      - {date: 2025-10-15, flow: 93.1 m3/s, temperature: 37 degC, production: 30.9 t/h, isokinetic: 97 %, concentration: {pm: 38 mg/Nm3, ammonia: 124 mg/Nm3}}
  - id: prill-tower-check
    name: Prill tower, by factor
    process_unit: Prill tower
    method: emission-factor
    destination: air-point
    cross_checks: prill-tower
    factors: npi-urea/fluidised-prilling-agricultural
    activity_from: urea
    controlled: [pm10]
  - id: absorber-vent
    name: Absorber vent
    process_unit: Urea synthesis
    method: continuous-monitoring
    destination: air-point
    released_at: {absorber-stack: 100 %}
    file: demo-monitor.csv
    time: Date
    interval: 1 d
    running: {column: Running (h), unit: h}
    mass: {ammonia: {column: NH3 mass (kg), unit: kg}}
  - id: ammonia-loading
    name: Road tanker loading
    process_unit: Ammonia storage and loading
    method: mass-balance
    destination: air-fugitive
    substance: ammonia
    streams:
      - {name: Drawn from the tank, role: input, amount: 4210 t, uncertainty: 0.1 %}
      - {name: Weighed out, role: product, amount: 4196 t, uncertainty: 0.1 %}
      - {name: Scrubber liquor, role: waste, amount: 900 kL, concentration: 4200 mg/L}
  - id: urea-plant-leaks
    name: Urea plant equipment leaks
    process_unit: Urea synthesis
    method: leak-average
    destination: air-fugitive
    hours: 7900 h
    equipment:
      - {stream: Ammonia feed, type: valve, service: light-liquid, count: 64, composition: {ammonia: 100 %}}
      - {stream: Ammonia feed, type: pump-seal, service: light-liquid, count: 4, composition: {ammonia: 100 %}}
      - {stream: Carbamate recycle, type: connector, service: light-liquid, count: 310, composition: {ammonia: 38 %}}
  - id: refrigeration-leaks
    name: Refrigeration leak survey
    process_unit: Ammonia storage and loading
    method: leak-screening
    destination: air-fugitive
    hours: 8760 h
    composition: {ammonia: 100 %}
    readings:
      - {component: K-401, type: compressor-seal, service: gas, reading: 850 ppmv, background: 2 ppmv}
      - {component: V-412, type: valve, service: gas, reading: 10000 ppmv, pegged: true, date: 2025-09-02}
      - {component: V-412, type: valve, service: gas, reading: 12 ppmv, date: 2026-03-03}
      - {component: F-433, type: connector, service: gas, reading: 0 ppmv}
  - id: formalin-tank
    name: Formalin tank vent
    process_unit: Additive storage
    method: saturated-vapour
    destination: air-point
    substance: methanol
    vapour_pressure: 2.1 kPa
    flow: 12 m3/h
    temperature: 30 degC
    hours: 160 h
  - id: package-boiler
    name: Package boiler
    process_unit: Package boiler
    method: emission-factor
    destination: air-point
    released_at: {utilities-stack: 100 %}
    factors: webfire/gas-boiler-small
    activity: 9400000 Sm3
  - id: standby-boiler
    name: Standby boiler, sulfur in diesel
    process_unit: Standby boiler
    method: fuel-analysis
    destination: air-point
    released_at: {utilities-stack: 100 %}
    fuel: 620 kg/h
    hours: 210 h
    element: sulfur
    content: 10 mg/kg
  - id: standby-boiler-test
    name: Standby boiler, flue gas test
    process_unit: Standby boiler
    method: f-factor
    destination: air-point
    released_at: {utilities-stack: 100 %}
    fuel: diesel
    energy: 155.7 kL
    oxygen: 4.8 %
    concentration: {nox: 105 ppmv, co: 30 ppmv}
  - id: gas-turbine
    name: Gas turbine
    process_unit: Gas turbine
    method: emission-factor
    destination: air-point
    released_at: {utilities-stack: 100 %}
    factors: npi-engines/gas-turbine
    activity: 410 TJ
  - id: gas-turbine-fuel
    name: Gas turbine, greenhouse gases
    process_unit: Gas turbine
    method: combustion
    destination: air-point
    released_at: {utilities-stack: 100 %}
    burned_in: gas-turbine
    fuel: natural-gas
    library: nga
    energy: 410 TJ
    heat_basis: gross
  - id: acid-tail-gas
    name: Nitric acid tail gas, NOx
    process_unit: Nitric acid plant
    method: emission-factor
    destination: air-point
    released_at: {acid-stack: 100 %}
    factors: webfire/30101302
    variants: {nox: "12752"}
    activity_from: nitric-acid
    control_devices:
      - {name: Secondary catalyst, efficiency: {n2o: 85 %}}
      - {name: SCR, efficiency: {nox: 97 %}}
  - id: acid-nitrous-oxide
    name: Nitric acid tail gas, nitrous oxide
    process_unit: Nitric acid plant
    method: emission-factor
    destination: air-point
    released_at: {acid-stack: 100 %}
    factors: nga-process/nitric-acid-medium-pressure
    activity_from: nitric-acid
    control_devices:
      - {name: Secondary catalyst, efficiency: {n2o: 85 %}}
      - {name: SCR, efficiency: {nox: 97 %}}
  - id: neutraliser
    name: Neutraliser vent
    process_unit: Neutraliser
    method: emission-factor
    destination: air-point
    released_at: {nitrate-stack: 100 %}
    factors: webfire/30102704
    activity_from: ammonium-nitrate
    control_devices:
      - {name: Venturi scrubber, efficiency: {ammonia: 90 %, pm10: 90 %}}
      - {name: Mist filter, efficiency: {ammonia: 60 %, pm10: 80 %}}
  - id: nitrate-prill-tower
    name: Ammonium nitrate prill tower
    process_unit: Ammonium nitrate prill tower
    method: emission-factor
    destination: air-point
    released_at: {nitrate-stack: 100 %}
    factors: webfire/30102722
    activity_from: ammonium-nitrate
  - id: urea-conveyors
    name: Urea conveyors
    process_unit: Product store
    method: material-handling
    destination: air-point
    released_at: {prill-stack: 100 %}
    activity_from: urea
    moisture: 0.3 %
    wind_speed: 1 m/s
    drops: 3
    capture: 85 %
    control_devices:
      - {name: Bag filter, efficiency: {pm: 99 %, pm10: 98 %, pm2.5: 95 %}}
  - id: flare
    name: Ammonia storage flare
    process_unit: Flare
    method: flare
    destination: air-point
    released_at: {flare-tip: 100 %}
    gas: 86000 Sm3
    heating_value: 32.5 MJ/Sm3
    composition: {ammonia: 28 %}
    destruction: 98 %
    ammonia_to_nox: 0.5 %
  - id: relief-valves
    name: Ammonia relief events
    process_unit: Ammonia relief header
    method: declared
    destination: air-fugitive
    emissions: {ammonia: 340 kg}
    approval: DEMO-APPROVAL-1 (made up)
    reason: From the valves' rated flows and the logged relief events.
  - id: diesel-tank
    name: Diesel tank
    process_unit: Tank farm
    method: storage-tank
    destination: air-fugitive
    tank: T-701
    liquid: diesel
    throughput: 210 kL
    roof: cone
    diameter: 4 m
    height: 5 m
    paint: white-average
  - id: methanol-tank
    name: Methanol tank
    process_unit: Tank farm
    method: storage-tank
    destination: air-fugitive
    tank: T-702
    liquid: methanol
    throughput: 150 t
    roof: dome
    diameter: 3.5 m
    height: 6 m
    liquid_height: 3.5 m
    paint: white-new
  - id: aqua-ammonia-loading
    name: Aqua ammonia loading
    process_unit: Aqua ammonia bay
    method: liquid-loading
    destination: air-fugitive
    liquid: ammonia
    vapour_pressure: 52 kPa
    volume: 2400 kL
    filling: submerged-dedicated
    capture: 95 %
    control_devices:
      - {name: Vapour recovery, efficiency: {ammonia: 98 %}}
  - id: main-cooling-tower
    name: Main cooling tower
    process_unit: Cooling water
    method: cooling-tower
    destination: air-point
    released_at: {tower-fans: 100 %}
    circulation: 9000 m3/h
    hours: 8300 h
    drift: 0.002 %
    dissolved_solids: 1600 mg/L
  - id: acid-cooling-tower
    name: Nitric acid cooling tower
    process_unit: Cooling water
    method: cooling-tower
    destination: air-point
    released_at: {tower-fans: 100 %}
    circulation: 1400 m3/h
    hours: 8100 h
    drift: 0.005 %
    dissolved_solids: 1600 mg/L
  - id: despatch-road
    name: Despatch road
    process_unit: Paved roads
    method: road-dust
    destination: air-fugitive
    surface: paved
    silt_loading: 2 g/m2
    vehicles:
      - {name: Product trucks, round_trip: 1.6 km, empty_mass: 17 t, load: 26 t, carried: 190000 t}
      - {name: Cars, round_trip: 1 km, empty_mass: 1.9 t, trips: 21000}
  - id: pond-track
    name: Track to the ponds
    process_unit: Unpaved roads
    method: road-dust
    destination: air-fugitive
    surface: unpaved
    silt: 6 %
    distance: 2600 km
    vehicle_mass: 9 t
    control_devices:
      - {name: Water cart, efficiency: {pm: 50 %, pm10: 50 %, pm2.5: 50 %}}
  - id: outfall
    name: Outfall
    process_unit: Wastewater treatment
    method: wastewater
    destination: water
    released_at: {creek-outfall: 100 %}
    volume: 410 ML
    samples:
      - {date: 2025-08-12, concentration: {ammonia-as-n: 21 mg/L, total-nitrogen: 44 mg/L, total-phosphorus: 0.6 mg/L}}
      - {date: 2025-11-11, concentration: {ammonia-as-n: 17 mg/L, total-nitrogen: 39 mg/L, total-phosphorus: <0.1 mg/L}}
      - {date: 2026-02-10, concentration: {ammonia-as-n: 26 mg/L, total-nitrogen: 51 mg/L, total-phosphorus: 0.4 mg/L}}
      - {date: 2026-05-12, concentration: {ammonia-as-n: 19 mg/L, total-nitrogen: 42 mg/L, total-phosphorus: 0.3 mg/L}}
  - id: treatment-sludge
    name: Treatment sludge
    process_unit: Wastewater treatment
    method: sludge
    destination: transfer/off-site/landfill
    amount: 140 t
    concentration: {zinc: 380 mg/kg, total-nitrogen: 2.4 %}
  - id: aqua-ammonia-spill
    name: Aqua ammonia spill, 9 January
    process_unit: Ammonia storage and loading
    method: spill
    destination: land
    spilled: 1.8 t
    recovered: 1.3 t
    composition: {ammonia: 25 %}
