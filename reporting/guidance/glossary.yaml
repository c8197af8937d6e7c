# The glossary page and docs/glossary.md are both made from this file. Every facility and figure in an example is made up.
# A key is the entry's anchor, and the first argument of the template tag `term`. The entries are sorted for display.
activity:
  name: Activity
  meaning: The activity is the amount that an emission factor is multiplied by, such as the tonnes made, the fuel burned or the kilometres driven.
  example: A prill tower makes 100,000 t of urea in the year, so its activity is 100,000 t.
amendment:
  name: Amendment
  meaning: An amendment reopens a report that the regulator has accepted, so that the facility can correct the report and submit a new version.
  example: A laboratory corrects a result in November. The officer amends the report that was accepted in October.
availability:
  name: Availability
  meaning: Availability is the share of the plant's running time for which a stack monitor gave valid readings. The rest of the running time is called gaps.
  example: A monitor has 7,600 valid hours and 400 hours of gaps, so its availability is 95 %.
bundle:
  name: Bundle
  meaning: A bundle is a zip file that holds one submitted version, with its inputs, data files, factors, results and evidence. Anyone who has the bundle can calculate the report again.
  example: An auditor downloads the bundle of version 1, and checks the bundle with the command “stackledger verify”.
certifier:
  name: Certifier
  meaning: A certifier is a member of an organisation who may submit its reports. A certifier can also do all that an officer can, and can invite members.
  example: The site manager reads the figures, confirms the due diligence statement and submits the report.
cited-factor:
  name: Cited factor
  meaning: A cited factor is an emission factor that a facility takes from a publication, and enters on a source with its citation. A cited factor needs no approval, unlike a site-specific factor.
  example: The library has no factor for a kiln. The officer enters 0.4 kg/t from an industry manual, and gives the manual's title, year and table.
control-device:
  name: Control device
  meaning: A control device is equipment that removes a substance before release. The share that the device removes is its control efficiency.
  example: A scrubber with a control efficiency of 90 % reduces 1,000 kg of dust to 100 kg.
correction:
  name: Correction
  meaning: A correction is a listed change to Stackledger that alters a figure which an earlier release calculated wrongly. A correction never changes a sealed version.
  example: A report was sealed with 4,010 kg of phosphorus. After an upgrade, its page also shows the corrected 1,314.6 kg and the reason.
cross-check:
  name: Cross-check
  meaning: A cross-check is a second estimate of a release that another source already estimates. Stackledger compares the two, and leaves the cross-check out of the totals.
  example: A stack test gives 900 kg of ammonia, and a factor entered as its cross-check gives 1,200 kg. The total is 900 kg.
declared-zero:
  name: Declared zero
  meaning: A declared zero is the facility's statement, with a reason, that none of a substance is emitted. A lack of data is not a reason for a zero. Mark such a substance as not estimated.
  example: All of a plant's sulfuric acid is neutralised to pH 7, so the officer declares zero for sulfuric acid.
destination:
  name: Destination
  meaning: The destination is where a substance goes. An emission goes to air from a point, to air as a fugitive emission, to water or to land. A transfer goes to a place such as a landfill or a sewer.
  example: A boiler's stack has the destination “Air, point source”.
document:
  name: Document
  meaning: A document is all of one facility's inputs for one period, written as YAML or JSON. The forms build a document, and the API and the command line accept one.
  example: The file examples/small-plant.yaml is a document.
dry-or-wet-basis:
  name: Dry or wet basis
  meaning: A gas flow or concentration is on a wet basis if the gas includes its water vapour, and on a dry basis if the vapour is left out. This has nothing to do with a factor's basis.
  example: A wet flow of 10 m³/s with 20 % moisture is a dry flow of 8 m³/s.
emission-factor:
  name: Emission factor
  meaning: An emission factor is the mass of a substance that is emitted for each unit of activity. Most factors come from publications, and each has a citation.
  example: A factor of 0.128 kg/t and an activity of 100,000 t give 12,800 kg.
evidence:
  name: Evidence
  meaning: Evidence is a file that is attached to a source to support its figures. Stackledger seals the file with the report, and reads no figures from the file.
  example: The officer attaches the stack tester's PDF report to the dryer's source.
facility:
  name: Facility
  meaning: A facility is one site that reports its emissions each year. Each facility belongs to one organisation, and is in one state or territory.
  example: A company with plants in two towns has one organisation and two facilities.
factor-basis:
  name: Factor basis
  meaning: A factor's basis is the thing whose amount the factor is multiplied by. This has nothing to do with the dry or wet basis of a gas.
  example: A bagging factor is in kg for each tonne of urea bagged, so its basis is “urea bagged” and not all the urea made.
finding:
  name: Finding
  meaning: A finding is a message from one of Stackledger's checks. An error blocks submission, a warning must be corrected or explained, and a note needs no action.
  example: A stack test with only two runs gets a warning. The officer explains that a storm stopped the third run.
fugitive-emission:
  name: Fugitive emission
  meaning: A fugitive emission reaches the air without passing through a stack or vent. An emission through a stack or vent is a point source emission.
  example: Ammonia that leaks from a valve is a fugitive emission.
licence-limit:
  name: Licence limit
  meaning: A licence limit is the most that the facility's environmental licence allows, as a concentration, a rate, a mass or an opacity. The margin is how far the facility is below the limit.
  example: The limit is 50 mg/Nm³ and a stack test gives 40 mg/Nm³, so the margin is 20 %.
line:
  name: Line
  meaning: A line is the mass of one substance from one source in the period. A report's totals are sums of lines.
  example: A prill tower that emits ammonia and PM₁₀ gives two lines.
method:
  name: Method
  meaning: A method is the calculation that a source uses. The method decides which inputs the source's form asks for.
  example: A source with the stack test method asks for the test and for the hours that the stack ran.
non-detect:
  name: Non-detect
  meaning: A non-detect is a result below the detection limit. By default, Stackledger counts a non-detect as half of the limit.
  example: A result of <0.01 mg/L counts as 0.005 mg/L.
not-estimated:
  name: Not estimated
  meaning: A reportable substance is not estimated when the facility gives a reason in place of a figure. The emission is unknown, and never counts as zero.
  example: No factor is published for PAHs from a plant's burner, so the officer marks PAHs as not estimated and gives that reason.
npi:
  name: NPI
  meaning: The National Pollutant Inventory is Australia's public record of what facilities emit and transfer. Stackledger prepares the figures, and does not lodge them with the NPI.
  example: A plant that uses 10 t of ammonia in a year reports its ammonia emissions to the NPI.
officer:
  name: Officer
  meaning: An officer is a member of an organisation who enters its facilities' data and prepares reports. An officer cannot submit a report.
  example: The environmental officer enters the year's figures, and marks the report as ready for a certifier.
operation:
  name: Operation
  meaning: An operation is a kind of process or equipment for which a publication gives emission factors. A source that uses published factors chooses one operation.
  example: Drum granulation is an operation in the library “npi-urea”, which holds the factors of the NPI's urea manual.
plant-template:
  name: Plant template
  meaning: A plant template adds the usual process units and sources of one kind of plant to a facility's first report. The officer must confirm or correct what the template assumes.
  example: The template for a urea plant with a prill tower adds a synthesis vent, a prill tower and an effluent.
process-unit:
  name: Process unit
  meaning: A process unit is a part of the plant that sources and control devices belong to. Stackledger uses process units to notice a release that is counted twice. A process unit is not a unit of measure.
  example: A stack test and an emission factor both estimate ammonia from the process unit “Prill tower”, so Stackledger gives a warning.
rating:
  name: Rating
  meaning: A rating is the publisher's grade for the quality of an emission factor, from A (excellent) to E (poor). U means unrated.
  example: A total that comes from a factor rated E is a good one to replace with a measurement.
regulator:
  name: Regulator
  meaning: A regulator reviews the submitted reports of one state or territory, which is called the regulator's jurisdiction. A regulator never sees a draft.
  example: The regulator for Queensland returns version 1 with a question, and accepts version 2.
reportable-substance:
  name: Reportable substance
  meaning: A substance is reportable when the facility has tripped a threshold that covers the substance. The report must then have an estimate, a declared zero, or a reason why the substance is not estimated.
  example: A plant burns 500 t of gas, so oxides of nitrogen and the other Category 2a substances are reportable.
seal:
  name: Seal
  meaning: The seal is a code of 64 characters (a SHA-256 hash) that is calculated from everything in a submitted version. Any change to the version would give a different seal. A version is sealed when it is submitted.
  example: A bundle has the same seal as the submission's email, so the bundle is the one that was submitted.
series:
  name: Series
  meaning: A series is one column of a report's monthly sheet. It holds the amount of one product, fuel or other activity in each month.
  example: The series Urea has 21,000 t for July and 20,500 t for August.
site-specific-factor:
  name: Site-specific factor
  meaning: A site-specific factor is an emission factor that a facility derives from its own measurements. The regulator must approve the factor before a report uses it.
  example: A stack test finds 0.2 kg of ammonia for each tonne made, and the regulator approves 0.2 kg/t for a second, identical granulator.
source:
  name: Source
  meaning: A source is one entry in a report. The source estimates one release or transfer, by one method, to one destination. One piece of equipment can have several sources.
  example: A boiler has one source for the oxides of nitrogen that its monitor measures, and another for the substances that come from factors.
stack-test:
  name: Stack test
  meaning: A stack test measures the gas flow and the concentrations in a stack. Each period of sampling is a run, and a test usually has three runs.
  example: Three runs give 1.0, 1.2 and 1.4 kg/h. Their mean of 1.2 kg/h for 8,000 h is 9,600 kg.
technique:
  name: Technique
  meaning: A technique is one of the NPI's five classes of estimate, which are mass balance, engineering calculation, direct measurement, emission factor and approved alternative. Each line is reported under one technique.
  example: The stack test method and the wastewater method both count as direct measurement.
threshold:
  name: Threshold
  meaning: A threshold is an amount of substance used, fuel burned, electricity used or nutrient discharged at which the NPI requires a report. The thresholds are grouped in Categories 1, 1a, 1b, 2a, 2b and 3.
  example: The Category 2a threshold is 400 t of fuel in the year, or 1 t in any hour.
transcription-sheet:
  name: Transcription sheet
  meaning: The transcription sheet is a CSV file of the emissions and transfers to type into the government's portal.
  example: After submitting, the certifier opens the sheet and types each substance's kilograms and technique codes into the portal.
transfer:
  name: Transfer
  meaning: A transfer is a substance that is sent in waste to a place such as a landfill, a sewer or a recycler. Transfers are reported apart from emissions, and each is on-site or off-site. Transfers for disposal or treatment are mandatory to report, and transfers for reuse are voluntary.
  example: Nitrogen in effluent that goes to a sewer is a transfer. The same nitrogen discharged to a river is an emission.
trips-a-threshold:
  name: Trips a threshold
  meaning: A facility trips a threshold when its amount reaches or passes the threshold. The substances that the threshold covers must then be reported, however little is emitted.
  example: A plant that burns exactly 400 t of fuel trips Category 2a.
unit-of-measure:
  name: Unit of measure
  meaning: A unit of measure says what a number counts, such as kg, t/h or mg/Nm³. A unit of measure is not a process unit, which is a part of the plant.
  example: In “50 t/h”, the unit of measure is tonnes an hour.
variant:
  name: Variant
  meaning: A variant is one of several factors that an operation has for the same substance, usually for different kinds of control.
  example: A gas boiler has one variant of its factor for oxides of nitrogen with no control, and another with low-NOx burners.
version:
  name: Version
  meaning: A version is a copy of a report that is made when the report is submitted. A version never changes. Each further submission makes a new version.
  example: The regulator returns version 1. The facility corrects the report and submits version 2, and both versions are kept.
working:
  name: Working
  meaning: The working is the list of steps that leads to a figure. The steps show each input, conversion, default, factor and equation, with its citation.
  example: Select 12,800 kg on a report to see that the figure is 100,000 t × 0.128 kg/t, and which table the factor comes from.
capture:
  name: Capture
  meaning: Capture is the share of a source's emission that hoods and ducts collect and send to its control devices. The rest is fugitive.
  example: A conveyor makes 1,000 kg of dust. With 80 % capture and a filter that removes 90 %, 80 kg leaves the stack and 200 kg is fugitive.
downtime:
  name: Downtime
  meaning: Downtime is the time for which a control device was off or bypassed while its plant ran. The device removes nothing in that time.
  example: A scrubber that removes 99 % is down for 2 % of the running time, so it removes 97.02 % over the year.
release-point:
  name: Release point
  meaning: A release point is a stack, a vent or an outfall. A source says which release points it leaves by, and its share at each.
  example: A reformer sends 60 % of its flue gas to the north stack, and 40 % to the south stack.
