"""The findings that the engine and the application raise. A new method may register its own in its own file."""

from calculations.core.findings import FixedAt, register
from calculations.core.result import ERROR, NOTE, WARNING

CANNOT_CALCULATE = register(
    "cannot-calculate",
    ERROR,
    "A source or another part of the report has an input that is missing or invalid, so that part cannot be "
    "calculated.",
    web_only=True,
)
NOT_CURRENT = register(
    "not-current",
    ERROR,
    "The calculation has not finished or has failed, so the report has no result for its present inputs.",
    web_only=True,
)
REPORTABLE_NOT_ESTIMATED = register(
    "reportable-not-estimated",
    ERROR,
    "A substance must be reported, but the report has no estimate of its emission, no declared zero, and no reason why "
    "the substance is not estimated. A substance that is reportable under Category 2a or 2b needs an estimate to air.",
    fixed_at=FixedAt.THRESHOLDS,
)
NOT_ESTIMATED = register(
    "not-estimated",
    WARNING,
    "A substance must be reported, and is marked as not estimated. The reason that was given is this warning's "
    "explanation.",
    weight=4,
    summary="a reportable substance that is not estimated",
)
NOT_ESTIMATED_STALE = register(
    "not-estimated-stale",
    (WARNING, ERROR),
    "A substance is marked as not estimated, but the report has an estimate of it. The estimate is reported. If the "
    "estimate is zero, this is an error, because an emission cannot be both zero and unknown.",
    weight=3,
    summary="an estimate of a substance that is marked as not estimated",
)
NOT_ESTIMATED_NOT_DUE = register(
    "not-estimated-not-due",
    NOTE,
    "A substance is marked as not estimated, but does not have to be reported. The mark has no effect on the totals.",
)
PARTIAL_TOTALS = register(
    "partial-totals",
    WARNING,
    "A Category 2 substance has a total, but a source whose factors are for burning fuel has no estimate of that "
    "substance, and nor has another source on its process unit. One warning names all such sources and substances.",
    weight=2,
    fixed_at=FixedAt.SOURCES,
)
APPROVAL_MISSING = register(
    "approval-missing",
    ERROR,
    "A source has a site-specific factor that was typed in, or a declared figure above zero, and the agency's "
    "approval is not attached as evidence.",
    web_only=True,
)
PARTICLE_SIZES = register(
    "particle-sizes",
    (ERROR, WARNING, NOTE),
    "PM2.5 is greater than PM10, or either is greater than total particulate. Within one source this is an error. In "
    "the sum for a process unit or for the facility, this is a warning. It is only a note where the cause is that "
    "published factors have no figure for total particulate.",
    weight=3,
    summary="fine particulate above the coarser fraction",
    fixed_at=FixedAt.RESULTS,
)
CARRIED_OVER = register(
    "carried-over",
    ERROR,
    "The report was copied from last year, and some copied figures have been neither replaced nor confirmed.",
    web_only=True,
)
LARGE_CHANGE = register(
    "large-change",
    WARNING,
    "A total or a source's activity differs by 20 % or more from last year's latest version. If more than three "
    "totals changed in the same way, they share one warning.",
    weight=2,
    summary="a change of 20 % or more",
    web_only=True,
)
SAME_AS_LAST_YEAR = register(
    "same-as-last-year",
    WARNING,
    "A total or a source's activity is exactly the same as in last year's latest version. If more than three totals "
    "are unchanged, they share one warning.",
    weight=2,
    summary="a figure identical to last year's",
    web_only=True,
)
UNIT_SLIP = register(
    "unit-slip",
    WARNING,
    "A figure looks as if it was entered in the wrong unit of measure. Any one of these raises the warning. A total "
    "or an activity changed about 1,000 times (within 30 %) or about 2.2 times (within 5 %) since last year. "
    "Electricity changed over 100 times since last year. The electricity bought and the electricity used are about "
    "1,000 times apart. At a urea or ammonia plant, the fuel weighs more than twice "
    "the production, or an effluent is over 500 kL for each tonne of product. The volumes of wastewater samples add "
    "up to over 5 % more than the period's volume. "
    "Urea and ammonia production are over 50 times apart, or either is over 10 million t. A stack "
    "test's flow is over 2,000 m³/s. The hours look 1,000 times too small, such as 8.760 typed for 8,760.",
    weight=5,
    summary="a figure that may be in the wrong unit",
)
BOILER_SIZE = register(
    "boiler-size",
    WARNING,
    "A gas boiler's mean heat input does not suit the size of boiler that its factors are for. The heat input is "
    "above the top of that size range, or under 1 % of the bottom of the range.",
)
RESULTS_DIFFER = register(
    "results-differ",
    WARNING,
    "Results for one substance are far apart. Two runs of a stack test are over 10 times apart, or a wastewater "
    "result is over 100 times above or below the median, or a detection limit is over 10 times the highest detected "
    "result.",
)
AMMONIA_EXCEEDS_NITROGEN = register(
    "ammonia-exceeds-nitrogen",
    WARNING,
    "The nitrogen in a wastewater sample's ammonia is over 1.5 times the sample's total nitrogen. A sample with no "
    "total nitrogen is compared with the highest total nitrogen of the other samples.",
)
SOURCE_GONE = register(
    "source-gone",
    WARNING,
    "Last year's report had a source that this report does not have. Spills do not raise this warning.",
    weight=3,
    summary="a source that is gone",
    web_only=True,
)
SUBSTANCE_GONE = register(
    "substance-gone",
    WARNING,
    "Last year's report estimated a substance that this report does not estimate. A substance that came only from a "
    "spill does not raise this warning.",
    weight=3,
    summary="a substance that is gone",
    web_only=True,
)
UNIT_WITHOUT_SOURCE = register(
    "unit-without-source",
    WARNING,
    "A process unit has no source in the report, and was not retired before the period began.",
    web_only=True,
)
EQUIPMENT_NOT_COUNTED = register(
    "equipment-not-counted",
    WARNING,
    "The facility has equipment counts that no source in the report uses.",
    web_only=True,
)
TEST_NOT_USED = register(
    "test-not-used",
    WARNING,
    "No source in the report uses a stack test that is dated in the period. An undated test raises the warning if no "
    "report uses the test.",
    weight=3,
    summary="a figure left out of the totals",
    web_only=True,
)
TANK_NOT_USED = register(
    "tank-not-used",
    WARNING,
    "The facility has a tank that no source of any report uses.",
    weight=3,
    summary="a figure left out of the totals",
    web_only=True,
)
EXPECTED_SUBSTANCE_MISSING = register(
    "expected-substance-missing",
    (WARNING, NOTE),
    "This [kind of plant](industries.md) is expected to emit a substance, and the plant's processes have no estimate "
    "of that substance. For a general industrial site, this is a note.",
    fixed_at=FixedAt.SOURCES,
    web_only=True,
)
FUEL_MISSING = register(
    "fuel-missing",
    WARNING,
    "The plant makes ammonia or emits oxides of nitrogen, but the report lists no fuel burned.",
    weight=4,
    summary="no fuel listed",
    web_only=True,
)
ENERGY_MISSING = register(
    "energy-missing",
    WARNING,
    "The report has production or emissions, but has no fuel or no electricity entered, and has not tripped Category "
    "2b. Enter 0 if the plant used none.",
    weight=4,
    summary="no fuel or electricity listed",
    web_only=True,
)
TEMPLATE_ASSUMPTION = register(
    "template-assumption",
    WARNING,
    "A source's comment is still the assumption that the plant template wrote. Confirm the assumption, or correct the "
    "source and rewrite the comment.",
    web_only=True,
)
FUEL_RATE_MISSING = register(
    "fuel-rate-missing",
    WARNING,
    "No Category 2 threshold is tripped, but some fuel has no greatest hourly rate entered. There is enough of that "
    "fuel to trip Category 2a if it was burned in one hour.",
)
FUEL_OVERLAP = register(
    "fuel-overlap",
    WARNING,
    "Fuel is entered in more than one place. A Category 2 threshold is tripped if the entries are separate fuel, and "
    "is not tripped if they are the same fuel.",
)
DOUBLE_COUNT = register(
    "double-count",
    WARNING,
    "Two sources seem to estimate the same release. The sources have the same process unit, destination and "
    "substance, or have no process unit and the same inputs. The warning is also raised when an effluent factor "
    "overlaps samples that go to a sewer or to treatment, and when a CO₂ regenerator's factor overlaps a feedstock "
    "CO₂ source.",
    weight=3,
    summary="a possible double count",
)
SAME_INPUTS = register(
    "same-inputs",
    WARNING,
    "Two sources on different process units have the same inputs and destination, so one source may be a copy of the "
    "other.",
)
NO_PROCESS_UNIT = register(
    "no-process-unit",
    WARNING,
    "A source has no process unit, and another source has the same substance and destination, so one release may be "
    "counted twice. The warning is raised if one source is measured and the other uses a factor, or if both burn "
    "fuel. If the report has process units, any two different methods raise the warning.",
    weight=3,
    summary="a possible double count",
)
FUEL_WITHOUT_SOURCE = register(
    "fuel-without-source",
    WARNING,
    "Category 2a is tripped, and no source estimates the emissions from burning one of the fuels listed under "
    "Thresholds.",
)
REFORMER_GAS_TWICE = register(
    "reformer-gas-twice",
    WARNING,
    "A boiler's gas is within 10 % of all the gas listed under Thresholds, and a reformer has factors of its own. The "
    "reformer's gas may therefore be counted twice.",
    weight=3,
    summary="a possible double count",
)
SUBSTANCE_LEFT_OUT = register(
    "substance-left-out",
    WARNING,
    "A source's `substances` list leaves out a reportable substance that its factors cover, and no other source on "
    "that process unit estimates the substance.",
    weight=3,
    summary="a figure left out of the totals",
)
CROSS_CHECK_ONLY = register(
    "cross-check-only",
    WARNING,
    "A cross-check estimates an NPI substance that no counted source on its process unit estimates. That emission is "
    "therefore missing from the totals.",
    weight=3,
    summary="a figure left out of the totals",
)
DOUBTFUL_ZERO = register(
    "doubtful-zero",
    WARNING,
    "A zero is unlikely to be true. Any one of these raises the warning. A plant that burns fuel declares zero for "
    "CO, NOx, SO₂, VOCs, PM10 or PM2.5. A plant declares zero for PAHs or chromium, although its factors list them in "
    "another form. The reason for a declared zero is a lack of data. A laboratory file gives a result of 0 beside a "
    "detection limit. A cited factor is 0.",
    weight=4,
    summary="a declared zero that is unlikely",
)
NITROGEN_INCOMPLETE = register(
    "nitrogen-incomplete",
    WARNING,
    "Some discharges have a figure for ammonia and none for total nitrogen. If the discharges are separate streams, "
    "their nitrogen is enough to trip Category 3.",
)
CROSS_CHECK_DIFFERS = register(
    "cross-check-differs",
    WARNING,
    "A cross-check gives more than twice, or less than half, the figure of the source that it checks. The warning is "
    "also raised if the two sources have no substance in common.",
    weight=3,
    summary="a cross-check that disagrees",
)
EMISSION_EXCEEDS_USE = register(
    "emission-exceeds-use",
    WARNING,
    "The report emits more of a substance than the report says the facility used.",
    weight=4,
    summary="more emitted than used",
)
NAMED_VOCS_EXCEED_TOTAL = register(
    "named-vocs-exceed-total",
    WARNING,
    "A source's individually named VOCs add up to more than its figure for total VOCs. The larger figure is counted "
    "as total VOCs.",
    weight=3,
    summary="named VOCs above total VOCs",
    fixed_at=FixedAt.RESULTS,
)
ACTIVITY_EXCEEDS_PRODUCTION = register(
    "activity-exceeds-production",
    WARNING,
    "A source's activity is an amount of a product, and is greater than the report's production of that product.",
    weight=4,
    summary="an activity above production",
)
HOURS_NOT_USED = register(
    "hours-not-used",
    WARNING,
    "A source has hours, but none of its amounts is an hourly rate, so nothing is multiplied by the hours. For "
    "example, t was chosen in place of t/h. More than 100 t of fuel is read as the period's total with no warning.",
)
EFFICIENCY_LIKE_FRACTION = register(
    "efficiency-like-fraction",
    WARNING,
    "A control efficiency is above 0 % and at most 1 %. For example, 0.9 % may have been typed for 90 %.",
)
COMPOSITION_LIKE_FRACTION = register(
    "composition-like-fraction",
    WARNING,
    "The composition of a leak or a spill adds up to between 0.1 % and 1 %. For example, 0.99 % may have been typed "
    "for 99 %.",
)
SHARE_LIKE_FRACTION = register(
    "share-like-fraction",
    WARNING,
    "A percentage is so low that it may have been typed as a fraction. A PM10 share, a capture or a flare's "
    "destruction is above 0 % and at most 1 %, or a stack's moisture is used and is above 0 % and at most 0.5 %, or "
    "an oxygen level is never above 0.21 %.",
)
DEVICE_NOT_APPLIED = register(
    "device-not-applied",
    WARNING,
    "A process unit's control device removes a substance that the unit's sources estimate from factors, but none of "
    "those sources applies the device.",
    web_only=True,
)
DESTINATION_MISMATCH = register(
    "destination-mismatch",
    WARNING,
    "A source's destination does not suit its method. A stack test or a factor for air has a destination other than "
    "air, or a factor for water has air as its destination.",
)
CONTROL_NOT_APPLIED = register(
    "control-not-applied",
    (WARNING, NOTE),
    "A control efficiency does not reach a substance. This is a warning when one size of particulate is controlled "
    "and another size from the same source is left uncontrolled, or when total VOCs are controlled and a named VOC is "
    "not. This is a note when a device removes any other substance that the source does not estimate.",
)
DOUBTFUL_FACTOR = register(
    "doubtful-factor",
    WARNING,
    "A source uses a factor that the library marks as doubtful. The [errata](errata.md) give the reason for each such "
    "factor that Stackledger ships.",
    weight=3,
    summary="a doubtful factor",
)
NO_FACTOR_DATA = register(
    "no-factor-data",
    (WARNING, NOTE),
    "The chosen factors have no figure for a substance, so the source gives no estimate of that substance. This is a "
    "warning for a reportable substance or a greenhouse gas that no other source on the process unit estimates, unless "
    "the report gives a reason why it is not estimated. Otherwise this is a note.",
)
NOTHING_ESTIMATED = register(
    "nothing-estimated",
    WARNING,
    "A source has published factors and gives no figure, as when every factor is for a control that it has not chosen.",
)
INCOMPLETE_SUM = register(
    "incomplete-sum",
    WARNING,
    "A substance such as PAHs is summed from its species, and the chosen factors cover only some of those species.",
)
ASSUMED_HEATING_VALUE = register(
    "assumed-heating-value",
    WARNING,
    "The library's heating value converts between a solid fuel's mass and its heat, and the source gives none.",
)
OUTPUT_AS_FUEL = register(
    "output-as-fuel",
    WARNING,
    "An engine's activity is in kWh or another unit of output, and its factors are per amount of fuel.",
)
FACTOR_REVISED = register(
    "factor-revised",
    WARNING,
    "A factor that the report uses has been revised since the report's last version was submitted.",
    web_only=True,
)
RECORD_CHANGED = register(
    "record-changed",
    WARNING,
    "A stack test, equipment count or control device that the report uses has changed since the report's last version "
    "was submitted.",
    web_only=True,
)
RECORD_DIFFERS = register(
    "record-differs",
    (WARNING, NOTE),
    "A stack test, equipment count or control device differs from the one in last year's accepted version. This is a "
    "note if the record was edited after this report was started, while no amendment of last year was open. Otherwise "
    "this is a warning.",
    web_only=True,
)
ISOKINETIC_RANGE = register(
    "isokinetic-range", WARNING, "A run of a stack test was sampled outside 90 to 110 % of the isokinetic rate."
)
FEW_RUNS = register("few-runs", WARNING, "A stack test has fewer than three runs for a substance.")
OLD_TEST = register(
    "old-test", WARNING, "A stack test's latest run is more than five years old at the end of the period."
)
TEST_LOAD = register(
    "test-load",
    WARNING,
    "The production rate during a stack test differs by more than 25 % from the year's average rate. The check runs "
    "only if the source has an activity, or the report has exactly one product.",
)
ACTUAL_CONCENTRATION = register(
    "actual-concentration",
    WARNING,
    "A stack test or a monitor gives a concentration per actual cubic metre. Such results are usually at standard "
    "conditions, so the unit may be wrong.",
)
LOW_PRESSURE = register(
    "low-pressure",
    WARNING,
    "A stack test's pressure is under 50 kPa. A gauge pressure may have been entered in place of the absolute "
    "pressure.",
)
INLET_ONLY = register(
    "inlet-only",
    WARNING,
    "A stack test measured a substance at the control device's inlet and not at the outlet, so the test gives no "
    "emission of that substance.",
)
BALANCE_UNCERTAIN = register(
    "balance-uncertain",
    WARNING,
    "The combined uncertainty of a mass balance's streams is larger than the emission that the balance gives.",
    weight=3,
    summary="an uncertain mass balance",
)
OUTSIDE_PERIOD = register(
    "outside-period",
    (WARNING, NOTE),
    "A wastewater sample, a leak reading or an opacity reading is dated outside the period, or a stack test is dated "
    "more than a year after the period. Each of these is a warning. A monitor's rows from outside the period are left "
    "out with a note.",
)
DATA_GAPS = register(
    "data-gaps",
    (WARNING, NOTE),
    "A monitor has no valid reading for part of the plant's running time. This is a warning if availability is under "
    "90 %, and a note otherwise. The 90 % is Stackledger's own limit.",
)
NEGATIVE_READINGS = register(
    "negative-readings",
    WARNING,
    "A monitor's log has readings below zero, which are counted as zero.",
)
OVER_RANGE = register(
    "over-range",
    (WARNING, NOTE),
    "A reading is above the range of the instrument or the laboratory method. This is a warning for a monitor or a "
    "laboratory result, which counts at the top of the range, and for a leak reading that does not fit the "
    "instrument's range. This is a note when a leak reading over the range is counted as pegged.",
)
SPIKES = register(
    "spikes",
    WARNING,
    "A monitor's log has a likely fault code, such as 9999, that was counted as a reading. The warning is also raised "
    "when intervals at over 50 times the median rate make up more than 1 % of the measured mass.",
)
ZEROS_WHILE_RUNNING = register(
    "zeros-while-running",
    WARNING,
    "A monitor's flow, concentration or mass reads zero for more than 1 % of the plant's running time. The instrument "
    "may have failed.",
)
STOPPED_AS_GAPS = register(
    "stopped-as-gaps",
    WARNING,
    "Some rows of a monitor's log seem to be from a shutdown, but are counted as gaps. An emission may therefore be "
    "filled in for a time when the plant was stopped.",
)
OWN_TIMES = register(
    "own-times",
    WARNING,
    "A monitor's log has readings with their own column of times, which differ from the times of the other readings. "
    "The readings were matched by time, and not by row.",
)
MARKED_BY_STYLE = register(
    "marked-by-style",
    WARNING,
    "A note in a file says that a colour or italics mark cells as non-detects or as not valid. Stackledger does not "
    "read a cell's appearance, so those cells count as ordinary results.",
)
RESULTS_REJECTED = register(
    "results-rejected",
    WARNING,
    "A laboratory file marks some results as rejected, and those results are left out.",
    weight=2,
    summary="laboratory results that were rejected",
)
TOTAL_NOT_MEASURED = register(
    "total-not-measured",
    (WARNING, NOTE),
    "Samples have a part of a nutrient, such as nitrate or phosphate, but have no total nitrogen or total phosphorus. "
    "This is a warning if the part could reach a tenth of the Category 3 threshold, and a note otherwise.",
    weight=3,
    summary="a figure left out of the totals",
)
NAMED_VOCS_INCLUDED = register(
    "named-vocs-included",
    NOTE,
    "A source's named VOCs are not added to total VOCs, because another source on the same process unit [already "
    "estimates total VOCs](methods.md#total-vocs).",
    weight=1,
    summary="named VOCs taken as part of another source's total",
)
READINGS_WHILE_STOPPED = register(
    "readings-while-stopped",
    (WARNING, NOTE),
    "A monitor has readings for intervals in which the plant was stopped, and those readings are not counted. This is "
    "a warning if they would add more than 1 % to the emission, and a note otherwise.",
)
UNIT_DIFFERS = register(
    "unit-differs",
    (WARNING, NOTE),
    "A file seems to mean something other than what the source reads. This is a warning when the file gives a "
    "different unit, chemical species, dry or wet basis or oxygen correction, when a unit in the file is unclear, or "
    "when a column looks like a running total. This is a note when one of a monitor's files has its own unit and was "
    "converted.",
)
UTC_TIMES = register(
    "utc-times",
    WARNING,
    "A monitor's times are in UTC and the source has no time zone, so the period is taken to start at midnight UTC.",
)
COLUMN_NOT_READ = register(
    "column-not-read",
    WARNING,
    "A file has a column, a row, a qualifier or a remark that could change the figure, and Stackledger did not read "
    "it or did not understand it.",
)
BLANK_CELLS = register(
    "blank-cells",
    (WARNING, NOTE),
    "A file has blank cells where a value was expected. This is a warning when a laboratory result is blank and is "
    "left out, or when an equipment count has no hours or composition and takes the source's. This is a note when a "
    "blank service takes the source's service.",
)
REPAIR_NOT_COUNTED = register(
    "repair-not-counted",
    WARNING,
    "A leak survey records a repair that does not reduce the emission. The repair has no reading after it, or a "
    "reading has no date, or the reading after repair is dated before the first reading.",
)
REPAIRS = register(
    "repairs",
    NOTE,
    "A leak survey has readings taken after repair, and they were used. Each leak counts until halfway to its reading "
    "after repair.",
)
SHARED_TAGS = register(
    "shared-tags",
    (WARNING, NOTE),
    "A leak survey has the same tag in several areas. This is a note when the tag is counted as a separate component "
    "in each area. This is a warning if the areas were surveyed more than 30 days apart, or if only the location "
    "differs and the tag is counted as one component.",
)
OXYGEN_CORRECTED = register(
    "oxygen-corrected",
    WARNING,
    "A stack test file has a result that is corrected to a reference gas level and cannot be turned back, so the "
    "result is not read. The warning is also raised when a remark says that results are corrected, but the column was "
    "read as measured.",
)
NOT_SCREENED = register(
    "not-screened", WARNING, "A component in a leak survey has no reading, so its average factor is used."
)
ANALYTES_SKIPPED = register(
    "analytes-skipped",
    (WARNING, NOTE),
    "A laboratory file has analytes that were not counted as NPI substances. This is a warning if a name resembles "
    "an NPI substance, if an unknown analyte was detected, or if xylenes were not summed from each of the three "
    "isomers once. Otherwise this is a note.",
)
DISSOLVED_ONLY = register(
    "dissolved-only",
    WARNING,
    "The laboratory measured only the dissolved part of a metal or a nutrient, so the total may be higher than the "
    "figure used.",
)
NO_LOCATION = register(
    "no-location",
    WARNING,
    "Stackledger cannot be sure which sampling point some laboratory results are from. The location is blank, or "
    "looks like a misspelling of the chosen one, or the file has no locations and may mix several points.",
)
FILE_NOT_USED = register(
    "file-not-used", WARNING, "A file was uploaded to the report, and no source reads the file.", web_only=True
)
FUEL_NOT_COUNTED = register(
    "fuel-not-counted",
    WARNING,
    "A source's fuel cannot be converted to tonnes, for example because the fuel has no known density. The Category 2 "
    "thresholds therefore leave that fuel out.",
)
UNUSUAL_VARIABLE = register(
    "unusual-variable",
    WARNING,
    "An input is far from its usual values. A factor's formula is given a sulfur content over 10 %, or a feedstock's "
    "CO₂ yield is outside 600 to 2,400 mol/MMBtu.",
)
ROWS_LEFT_OUT = register(
    "rows-left-out",
    NOTE,
    "Some of a file's rows or sheets were [not used as data](files.md#every-row-and-column-is-accounted-for). "
    "Examples are totals, notes, quality control samples and samples from other locations.",
)
DUPLICATE_ROWS = register(
    "duplicate-rows",
    (NOTE, WARNING),
    "Some rows repeat other rows. This is a note when the repeats are counted once. This is a warning when two "
    "laboratory files have different results for one date, when an equipment count is repeated and both rows count, "
    "or when many of a monitor's times have conflicting readings.",
)
STATUS_WORDS = register(
    "status-words",
    NOTE,
    "A monitor's log has words or codes, such as −999, in place of readings. Those intervals count as gaps.",
)
LIMIT_EXCEEDED = register(
    "limit-exceeded",
    WARNING,
    "A figure in the report is above one of the facility's [licence limits](limits.md).",
    weight=5,
    summary="a licence limit exceeded",
)
LIMIT_NOT_CHECKED = register(
    "limit-not-checked",
    WARNING,
    "The report has no suitable figure to compare with a [licence limit](limits.md). The warning is "
    "also raised when results below their detection limit could still be above the licence limit.",
)
UNKNOWN_SOURCE = register(
    "unknown-source", WARNING, "Opacity readings or a control study name a source that the report does not have."
)
LONG_PERIOD = register(
    "long-period", WARNING, "A document's period is longer than 366 days, although the thresholds are for one year."
)
UNKNOWN_ANZSIC = register(
    "unknown-anzsic", WARNING, "The facility's ANZSIC class is not the four-digit code of a class of ANZSIC 2006."
)
TRANSFER_SITE_MISSING = register(
    "transfer-site-missing",
    NOTE,
    "A reportable transfer has a destination that does not say whether it is on-site or off-site, such as "
    "`transfer/landfill`.",
)
ENERGY_INCOMPLETE = register(
    "energy-incomplete",
    NOTE,
    "The plant burns fuel that the [energy figures](analysis.md#greenhouse-gases) leave out, because no fuel "
    "combustion source covers that fuel.",
    weight=1,
    summary="energy that leaves out some fuel",
    fixed_at=FixedAt.RESULTS,
)
BIOGENIC_CO2 = register(
    "biogenic-co2",
    NOTE,
    "A fuel combustion source burns biomass. Its CO₂ is biogenic, so the CO₂ has no figure and is not in the CO₂-e.",
)
OTHER_EDITION = register(
    "other-edition",
    WARNING,
    "The library has no National Greenhouse Accounts factor for a fuel or a grid in the edition of the period's "
    "first year, so the nearest edition is used.",
    summary="greenhouse factors of another year",
)
OTHER_GRID = register(
    "other-grid",
    WARNING,
    "The grid that is chosen for bought electricity is not a grid of the facility's state or territory.",
    summary="electricity from another state's grid",
)
BOILING = register(
    "boiling",
    WARNING,
    "A saturated-vapour source has a vapour pressure above one atmosphere. The liquid would boil in an open vent, so "
    "the pressure may be wrong.",
)
PERIOD_NOT_REPORTING_YEAR = register(
    "period-not-reporting-year",
    WARNING,
    "The report's period is not the facility's reporting year. An amendment of a whole financial or calendar year "
    "does not raise this warning.",
    web_only=True,
)
PERIOD_GAP = register(
    "period-gap",
    WARNING,
    "Some days between the previous report and this report are not covered by any report. A gap of a year or more "
    "does not raise this warning.",
    web_only=True,
)
PERIOD_NOT_ENDED = register(
    "period-not-ended",
    WARNING,
    "The last day of the report's period is today or later, so the figures may not be final.",
    web_only=True,
)
DEFAULT_CONTROL = register(
    "default-control", NOTE, "A source uses the manual's default control efficiency of 90 % for PM10."
)
NON_DETECT = register(
    "non-detect",
    NOTE,
    "Some results are below their detection limit. Each counts as half of the limit, unless the source chooses zero "
    "or the whole limit.",
)
NEGATIVE_EFFICIENCY = register(
    "negative-efficiency",
    NOTE,
    "A stack test found more of a substance leaving a control device than entering the device. The outlet's figure is "
    "counted.",
)
NO_CORRELATION = register(
    "no-correlation",
    NOTE,
    "A type of component in a leak survey has no published correlation equation. Its average factor is used, whatever "
    "the instrument read.",
)
UNWEIGHTED_MEAN = register(
    "unweighted-mean",
    (NOTE, WARNING),
    "Wastewater samples could not be weighted by flow, because some or all of the samples have no flow for their day. "
    "The plain mean is used. This is a warning for samples from a file, and a note for samples that were typed in.",
)
UNLISTED_SUBSTANCES = register(
    "unlisted-substances",
    NOTE,
    "The chosen factors include species that are not NPI substances, such as single PAHs, and those species were left "
    "out.",
)
OTHER_PRODUCT = register(
    "other-product",
    WARNING,
    "A source takes its activity from one product, and its factors are per tonne of another. Or a product's name is "
    "nearly that of urea or ammonia, as “ureaa” is.",
)
