# What each table in this folder is. A key beside `publication` holds for every operation that does not give its own.
npi-urea:
  country: Australia
  publication: NPI Emission Estimation Technique Manual for Urea Manufacturing (version 2.0, 2004)
  basis: urea produced
  material: urea
  product: urea
  combustion: "no"
  medium: air
  operations:
    solution: {name: Solution formation and concentration}
    nonfluidised-prilling-agricultural: {name: "Non-fluidised bed prilling, agricultural grade"}
    nonfluidised-prilling-feed: {name: "Non-fluidised bed prilling, feed grade"}
    fluidised-prilling-agricultural: {name: "Fluidised bed prilling, agricultural grade"}
    fluidised-prilling-feed: {name: "Fluidised bed prilling, feed grade"}
    drum-granulation: {name: Drum granulation}
    rotary-drum-cooler: {name: Rotary drum cooler}
    bagging: {name: Bagging, basis: urea bagged}
    wastewater-existing-plant: {name: "Wastewater, existing plant", medium: water}
    wastewater-new-plant: {name: "Wastewater, new plant", medium: water}
npi-ammonia:
  country: Australia
  publication: NPI Emission Estimation Technique Manual for Synthetic Ammonia Manufacturing (1999)
  basis: ammonia produced
  material: ammonia
  product: ammonia
  combustion: "no"
  medium: air
  operations:
    desulfurisation: {name: Feedstock desulfurisation}
    reformer-natural-gas: {name: "Primary reformer, natural gas", combustion: "yes"}
    reformer-residual-oil: {name: "Primary reformer, residual oil", combustion: "yes"}
    co2-regenerator: {name: Carbon dioxide regenerator}
    condensate-stripper: {name: Condensate steam stripper}
ap42-urea:
  publication: US EPA AP-42, Section 8.2 Urea
  basis: urea produced
  material: urea
  product: urea
  combustion: "no"
  medium: air
  operations:
    solution: {name: Solution formation and concentration}
    nonfluidised-prilling-agricultural: {name: "Non-fluidised bed prilling, agricultural grade"}
    nonfluidised-prilling-feed: {name: "Non-fluidised bed prilling, feed grade"}
    fluidised-prilling-agricultural: {name: "Fluidised bed prilling, agricultural grade"}
    fluidised-prilling-feed: {name: "Fluidised bed prilling, feed grade"}
    drum-granulation: {name: Drum granulation}
    rotary-drum-cooler: {name: Rotary drum cooler}
    bagging: {name: Bagging, basis: urea bagged}
epa-1981:
  publication: "US EPA, Urea Manufacturing Industry: Technical Document (EPA-450/3-81-001, 1981)"
  basis: urea produced
  material: urea
  product: urea
  combustion: "no"
  medium: air
  operations:
    solution-plant-a: {name: "Solution formation and concentration, plant A"}
    solution-plant-b: {name: "Solution formation and concentration, plant B"}
    solution-plant-d: {name: "Solution formation and concentration, plant D"}
    drum-granulation-plant-a: {name: "Drum granulation, plant A"}
    drum-granulation-plant-b: {name: "Drum granulation, plant B"}
    nonfluidised-prilling-agricultural-plant-c: {name: "Non-fluidised bed prilling, agricultural grade, plant C, after its scrubbers"}
    nonfluidised-prilling-agricultural-plant-e: {name: "Non-fluidised bed prilling, agricultural grade, plant E"}
    fluidised-prilling-feed-plant-d: {name: "Fluidised bed prilling, feed grade, plant D"}
    fluidised-prilling-agricultural-plant-d: {name: "Fluidised bed prilling, agricultural grade, plant D"}
    rotary-drum-cooler-plant-c: {name: "Rotary drum cooler, plant C"}
    pan-granulation: {name: Pan granulation}
npi-engines:
  country: Australia
  publication: NPI Emission Estimation Technique Manual for Combustion Engines (version 3.0, 2008)
  combustion: "yes"
  medium: air
  operations:
    diesel-under-450kw: {name: Stationary diesel engine under 450 kW, keywords: generator genset pump compressor emergency standby}
    diesel-over-450kw: {name: Stationary diesel engine over 450 kW, keywords: generator genset large emergency standby}
    gas-turbine: {name: Natural gas turbine, keywords: generator cogeneration}
    gas-engine-2-stroke-lean-burn: {name: "Natural gas engine, 2-stroke lean burn", keywords: reciprocating generator compressor}
    gas-engine-4-stroke: {name: "Natural gas engine, 4-stroke", keywords: reciprocating lean burn generator compressor}
    gas-engine-4-stroke-rich-burn: {name: "Natural gas engine, 4-stroke rich burn", keywords: reciprocating generator compressor}
    diesel-medium-goods-vehicle: {name: "Diesel medium goods vehicle, 3.5 to 12 t", keywords: truck lorry}
    diesel-heavy-goods-vehicle: {name: "Diesel heavy goods vehicle, 12 to 25 t", keywords: truck lorry}
    diesel-very-heavy-goods-vehicle: {name: "Diesel very heavy goods vehicle, over 25 t", keywords: truck lorry semi-trailer}
    diesel-wheeled-loader: {name: Diesel wheeled loader, keywords: front-end vehicle}
    diesel-industrial-vehicle: {name: "Diesel forklift or other industrial vehicle", keywords: mobile plant}
    lpg-forklift: {name: "LPG forklift, uncontrolled", keywords: vehicle}
    lpg-forklift-with-catalyst: {name: LPG forklift with a closed-loop catalyst, keywords: vehicle}
    lpg-industrial-vehicle: {name: LPG industrial vehicle, keywords: mobile plant}
equivalents:
  publication: Calculated from standard atomic weights
  operations:
    pah:
      name: Benzo[a]pyrene equivalents
      publication: "California OEHHA's factors, as PubMed Central article PMC4157367 prints them in “List of PAHs included in air quality and risk assessment calculations”"
    dioxins:
      name: WHO 2005 toxic equivalents
      publication: The Control of Major Accident Hazards Regulations 2015 (United Kingdom)
    fluoride: {name: Fluoride in a compound}
    cyanide: {name: Cyanide in a compound}
    lead: {name: Lead in a compound}
    nickel: {name: Nickel in a compound}
    manganese: {name: Manganese in a compound}
    chromium-vi: {name: Chromium (VI) in a compound}
    xylenes: {name: Xylene isomers, publication: The NPI substance list}
    chlorophenols: {name: Chlorophenols, publication: The NPI substance list}
    chromium-split: {name: Chromium (VI) as a share of total chromium, publication: The US EPA's usual shares by fuel}
webfire:
  publication: US EPA WebFIRE (factors not revoked in July 2025)
  # One operation for each source classification code. `python -m tools.ship_webfire` writes its two files.
  catalogue: webfire-scc
  catalogue_publication: US EPA WebFIRE
  basis: ammonia produced
  material: ammonia
  product: ammonia
  combustion: "no"
  medium: air
  operations:
    desulfurisation: {name: Feedstock desulfurisation (SCC 30100305), scc: "30100305"}
    reformer-natural-gas: {name: "Primary reformer, natural gas (SCC 30100306)", combustion: "yes", scc: "30100306"}
    reformer-oil: {name: "Primary reformer, oil (SCC 30100307)", combustion: "yes", scc: "30100307"}
    co2-regenerator: {name: Carbon dioxide regenerator (SCC 30100308), scc: "30100308"}
    condensate-stripper: {name: Condensate stripper (SCC 30100309), scc: "30100309"}
    gas-boiler-large: {name: Gas boiler over 29 MW (100 MMBtu/h; SCC 10200601), basis: natural gas burned, material: natural gas, product: "", fuel: natural-gas, combustion: "yes", scc: "10200601"}
    gas-boiler-small: {name: Gas boiler of 3 to 29 MW (10 to 100 MMBtu/h; SCC 10200602), basis: natural gas burned, material: natural gas, product: "", fuel: natural-gas, combustion: "yes", scc: "10200602"}
erg-leaks:
  publication: Eastern Research Group (1996), as printed in the NPI Emission Estimation Technique Manual for Urea Manufacturing (version 2.0, 2004)
  medium: air
  operations:
    valve-gas: {name: "Valve, gas"}
    valve-light-liquid: {name: "Valve, light liquid"}
    valve-heavy-liquid: {name: "Valve, heavy liquid"}
    pump-seal-light-liquid: {name: "Pump seal, light liquid"}
    pump-seal-heavy-liquid: {name: "Pump seal, heavy liquid"}
    compressor-seal-gas: {name: "Compressor seal, gas"}
    relief-valve-gas: {name: "Pressure relief valve, gas"}
    connector: {name: Connector}
    open-ended-line: {name: Open-ended line}
    sampling-connection: {name: Sampling connection}
npi-thresholds:
  country: Australia
  publication: NPI reporting thresholds
  operations:
    category-1: {name: "Category 1, use of a substance"}
    category-1a: {name: "Category 1a, use of VOCs"}
    category-1b: {name: "Category 1b, use of mercury"}
    category-2a: {name: "Category 2a, fuel burned"}
    category-2b: {name: "Category 2b, fuel and electricity"}
    category-3: {name: "Category 3, nutrients to water"}
npi-fuels:
  country: Australia
  publication: Fuel properties for the NPI's thresholds
  operations:
    natural-gas: {name: Natural gas}
    diesel: {name: Diesel}
    petrol: {name: Petrol}
    lpg: {name: LPG}
    coal: {name: Coal}
    brown-coal: {name: Brown coal}
    briquettes: {name: Briquettes}
    bagasse: {name: Bagasse}
ipcc-1996:
  publication: Revised 1996 IPCC Guidelines, on a net heat basis
  operations:
    natural-gas: {name: Natural gas}
    diesel: {name: Diesel}
    coal: {name: Coal}
ipcc-2006:
  publication: 2006 IPCC Guidelines, stationary combustion, on a net heat basis
  operations:
    natural-gas: {name: Natural gas}
    diesel: {name: Gas or diesel oil}
    coal: {name: Other bituminous coal}
nger:
  country: Australia
  publication: Australia's NGER factors, on a gross heat basis
  operations:
    natural-gas: {name: Natural gas in a pipeline}
    diesel: {name: Diesel oil}
    coal: {name: Bituminous coal}
ipcc-gwp:
  publication: IPCC warming potentials over 100 years
  operations:
    ar4: {name: Fourth Assessment Report}
    ar5: {name: Fifth Assessment Report}
    ar6: {name: Sixth Assessment Report}
nga:
  country: Australia
  publication: National Greenhouse Accounts Factors
  operations:
    natural-gas: {name: Natural gas in a pipeline}
    diesel: {name: Diesel oil}
    coal: {name: Bituminous coal}
    fuel-oil: {name: Fuel oil}
    lpg: {name: LPG}
    petrol: {name: Petrol}
    anthracite: {name: Anthracite}
    aviation-gasoline: {name: Aviation gasoline}
    aviation-kerosene: {name: Aviation turbine fuel}
    bagasse: {name: Bagasse}
    biodiesel: {name: Biodiesel}
    landfill-biogas: {name: "Biogas from landfill, methane only"}
    sludge-biogas: {name: "Biogas from sludge, methane only"}
    biomass-waste: {name: Biomass in municipal and industrial waste}
    biomethane: {name: Biomethane}
    blast-furnace-gas: {name: Blast furnace gas}
    brown-coal: {name: Brown coal}
    charcoal: {name: Charcoal}
    briquettes: {name: Coal briquettes}
    coal-coke: {name: Coal coke}
    coal-mine-gas: {name: Coal mine waste gas}
    coal-seam-methane: {name: Coal seam methane}
    coal-tar: {name: Coal tar}
    coke-oven-gas: {name: Coke oven gas}
    coking-coal: {name: Coking coal}
    cng: {name: Compressed natural gas}
    crude-oil: {name: Crude oil and condensates}
    ethane: {name: Ethane}
    ethanol: {name: Ethanol in an engine}
    heating-oil: {name: Heating oil}
    hydrogen: {name: Hydrogen}
    industrial-waste: {name: Industrial waste from fossil fuels}
    kerosene: {name: Kerosene}
    aromatics: {name: Liquefied aromatic hydrocarbons}
    lng: {name: Liquefied natural gas}
    municipal-waste: {name: Municipal waste that is not biomass}
    naphtha: {name: Naphtha}
    petroleum-coke: {name: Petroleum coke}
    refinery-coke: {name: Refinery coke}
    refinery-gas: {name: Refinery gas and liquids}
    renewable-aviation-kerosene: {name: Renewable aviation kerosene}
    renewable-diesel: {name: Renewable diesel}
    sub-bituminous-coal: {name: Sub-bituminous coal}
    sulphite-lyes: {name: Sulphite lyes}
    town-gas: {name: Town gas}
    car-tyres: {name: Tyres of cars}
    truck-tyres: {name: Tyres of trucks and off-road vehicles}
    unprocessed-natural-gas: {name: Unprocessed natural gas}
    white-spirits: {name: White spirits or mineral turpentine}
    dry-wood: {name: "Wood, dry"}
    green-wood: {name: "Wood, green or air-dried"}
    other-biogas: {name: Other biogas}
    other-fossil-gas: {name: Other gaseous fossil fuel}
    other-biofuel: {name: Other liquid biofuel}
    natural-gas-liquids: {name: Other natural gas liquids}
    other-petroleum: {name: Other petroleum product}
    other-biomass: {name: Other solid biomass}
    other-fossil-solid: {name: Other solid fossil fuel}
nga-electricity:
  country: Australia
  publication: National Greenhouse Accounts Factors
  operations:
    nsw-act: {name: "Bought electricity, New South Wales and the ACT"}
    vic: {name: "Bought electricity, Victoria"}
    qld: {name: "Bought electricity, Queensland"}
    sa: {name: "Bought electricity, South Australia"}
    tas: {name: "Bought electricity, Tasmania"}
    wa-swis: {name: "Bought electricity, South West Interconnected System"}
    wa-nwis: {name: "Bought electricity, North West Interconnected System"}
    nt-dkis: {name: "Bought electricity, Darwin Katherine Interconnected System"}
    nt: {name: "Bought electricity, Northern Territory"}
    national: {name: "Bought electricity, national average"}
nga-process:
  country: Australia
  publication: National Greenhouse Accounts Factors, 2021 edition
  basis: nitric acid produced
  material: nitric acid
  product: nitric-acid
  combustion: "no"
  medium: air
  operations:
    nitric-acid-low-pressure: {name: "Nitric acid plant at atmospheric pressure, nitrous oxide"}
    nitric-acid-medium-pressure: {name: "Nitric acid plant at medium pressure, nitrous oxide"}
    nitric-acid-high-pressure: {name: "Nitric acid plant at high pressure, nitrous oxide"}
    flare-gas: {name: "Oil and gas flare burning gas, greenhouse gases", basis: gas flared, material: flare gas, product: "", fuel: other, combustion: "yes"}
    flare-liquids: {name: "Oil and gas flare burning crude oil or liquids, greenhouse gases", basis: liquid flared, material: flared liquid, product: "", fuel: other, combustion: "yes"}
ap42-tanks:
  publication: US EPA AP-42, section 7.1
  # One operation for each liquid and each paint. `python -m tools.ship_liquids` writes its two files.
  catalogue: ap42-tanks
  medium: ""
  catalogue_publication: US EPA AP-42, section 7.1, as transcribed in atcosner/rapid-tanks
  operations: {}
ap42-flares:
  publication: US EPA AP-42, section 13.5 (read at second hand)
  medium: air
  operations:
    elevated: {name: "Elevated flare, for the flare method"}
epa-method-19:
  publication: US EPA Method 19 (read at second hand)
  operations:
    natural-gas: {name: Dry flue gas from natural gas}
    oil: {name: Dry flue gas from oil}
    bituminous-coal: {name: Dry flue gas from bituminous coal}
