# The usual units and sources of each kind of plant. A process source takes its activity from the report's production.
# A general site's sources wait for their own amounts.
# What a source `assumes` becomes its comment, and a warning until someone confirms or rewrites it.
parts:
  synthesis:
    - {id: urea-synthesis, name: Urea synthesis vent, process_unit: Urea synthesis and concentration, method: emission-factor, factors: npi-urea/solution, activity_from: urea,
       assumes: "that the vent has no control but the devices on its process unit."}
  prilling:
    - id: prill-tower
      name: Prill tower
      process_unit: Prill tower
      method: emission-factor
      factors: npi-urea/fluidised-prilling-agricultural
      activity_from: urea
      assumes: a fluidised bed making agricultural grade, with no control but the devices on its process unit.
  granulation:
    - {id: granulator, name: Drum granulator, process_unit: Drum granulator, method: emission-factor, factors: npi-urea/drum-granulation, activity_from: urea}
    - id: granulator-dust
      name: Drum granulator dust
      process_unit: Drum granulator
      method: emission-factor
      factors: ap42-urea/drum-granulation
      activity_from: urea
      substances: [pm]
      controlled: [pm]
      use_devices: false  # the factor already allows for the scrubber
      assumes: the usual wet scrubber. No PM₁₀ factor is published, so PM₁₀ needs a stack test.
  effluent:
    - {id: urea-effluent, name: Urea plant effluent, process_unit: Wastewater treatment, destination: water, method: emission-factor, factors: npi-urea/wastewater-existing-plant, activity_from: urea,
       assumes: "the manual's existing plant, not its new one, with effluent to a waterway and not to a sewer."}
  ammonia:
    - id: desulfuriser
      name: Desulfuriser regeneration
      process_unit: Feedstock desulfuriser
      method: emission-factor
      factors: npi-ammonia/desulfurisation
      activity_from: ammonia
      assumes: an activated carbon bed. A zinc oxide bed emits nothing to air, and needs no source.
    - {id: reformer-combustion, name: "Reformer, combustion gases", process_unit: Primary reformer, method: emission-factor, factors: webfire/reformer-natural-gas, activity_from: ammonia}
    - {id: reformer-traces, name: "Reformer, trace substances", process_unit: Primary reformer, method: emission-factor, factors: npi-ammonia/reformer-natural-gas, activity_from: ammonia}
    - {id: co2-regenerator, name: CO₂ regenerator vent, process_unit: CO₂ regenerator, method: emission-factor, factors: npi-ammonia/co2-regenerator, activity_from: ammonia}
    - {id: condensate-stripper, name: Condensate stripper vent, process_unit: Condensate stripper, method: emission-factor, factors: npi-ammonia/condensate-stripper, activity_from: ammonia}
  nitric-acid:
    - id: acid-tail-gas
      name: Nitric acid tail gas, NOx
      process_unit: Nitric acid plant
      method: emission-factor
      factors: webfire/30101302
      variants: {nox: "12752"}
      activity_from: nitric-acid
      assumes: a weak acid plant built after 1970, with no abatement but the devices on its process unit. The production is as 100 % acid.
    - id: acid-nitrous-oxide
      name: Nitric acid tail gas, nitrous oxide
      process_unit: Nitric acid plant
      method: emission-factor
      factors: nga-process/nitric-acid-medium-pressure
      activity_from: nitric-acid
      assumes: that ammonia is burnt at medium pressure, with no abatement but the devices on the process unit.
  ammonium-nitrate:
    - id: neutraliser
      name: Neutraliser vent
      process_unit: Neutraliser
      method: emission-factor
      factors: webfire/30102704
      activity_from: ammonium-nitrate
      assumes: that the vent has no control but the devices on its process unit.
    - {id: nitrate-evaporator, name: Evaporator vent, process_unit: Ammonium nitrate evaporator, method: emission-factor, factors: webfire/30102727, activity_from: ammonium-nitrate}
    - id: nitrate-prill-tower
      name: Ammonium nitrate prill tower
      process_unit: Ammonium nitrate prill tower
      method: emission-factor
      factors: webfire/30102722
      activity_from: ammonium-nitrate
      assumes: that all of the product is low-density prills, which are dried and cooled. The library has no factor for the ammonia from the evaporator, the tower, the dryer or the cooler.
    - {id: nitrate-dryer, name: Prill dryer, process_unit: Prill dryer, method: emission-factor, factors: webfire/30102725, activity_from: ammonium-nitrate}
    - {id: nitrate-cooler, name: Prill cooler, process_unit: Prill cooler, method: emission-factor, factors: webfire/30102724, activity_from: ammonium-nitrate}
  general-site:
    - {id: boiler, name: Gas boiler, process_unit: Boiler, method: emission-factor, factors: webfire/gas-boiler-small}
    - {id: generator, name: Diesel generator, process_unit: Generator, method: emission-factor, factors: npi-engines/diesel-under-450kw}
    - {id: site-road, name: Site road, process_unit: Roads, method: road-dust, surface: paved}
plants:
  prilling: {name: Urea plant with a prill tower, parts: [synthesis, prilling, effluent]}
  granulation: {name: Urea plant with a drum granulator, parts: [synthesis, granulation, effluent]}
  ammonia: {name: "Ammonia plant, gas-fired", parts: [ammonia]}
  integrated: {name: Integrated ammonia and prilled urea works, parts: [ammonia, synthesis, prilling, effluent]}
  integrated-granulation: {name: Integrated ammonia and granulated urea works, parts: [ammonia, synthesis, granulation, effluent]}
  nitric-acid: {name: Nitric acid plant, parts: [nitric-acid]}
  ammonium-nitrate: {name: Ammonium nitrate plant with a prill tower, parts: [ammonium-nitrate]}
  acid-and-nitrate: {name: Nitric acid and ammonium nitrate works, parts: [nitric-acid, ammonium-nitrate]}
  integrated-nitrates: {name: "Integrated ammonia, prilled urea, nitric acid and ammonium nitrate works", parts: [ammonia, synthesis, prilling, effluent, nitric-acid, ammonium-nitrate]}
  general-site: {name: "General industrial site, with a boiler, a generator and a road", parts: [general-site]}
