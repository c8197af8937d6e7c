// The PDF of record. `data` comes from pdf.py, and its strings are only ever shown, never evaluated.
#let data = json(bytes(sys.inputs.data))
#let accent = rgb("#0f6b6b")
#let quiet(body) = text(fill: rgb("#53646d"), size: 8.5pt, body)
#let hash(value) = text(font: "DejaVu Sans Mono", size: 7.5pt, value)

#set document(
  title: data.facility + ": " + data.title,
  date: if data.date == none { auto } else { datetime(year: data.date.at(0), month: data.date.at(1), day: data.date.at(2)) },
)
#set text(size: 10pt, lang: "en", region: "au", number-width: "tabular")
#set page(
  paper: "a4",
  margin: (x: 18mm, top: 22mm, bottom: 22mm),
  header: quiet[#data.facility #h(1fr) #data.title · #data.state],
  footer: context quiet[
    #if data.seal == "" [Draft: not a record] else [Seal #hash(data.seal)]
    #h(1fr) Page #counter(page).display("1 of 1", both: true)
  ],
)
#show heading: set text(fill: accent)
#show heading: set block(above: 1.4em, below: 0.7em)
#set table(stroke: (x, y) => (bottom: 0.4pt + rgb("#c9d2d6")), inset: (x: 4pt, y: 4pt))

#let listing(columns, align, headings, rows) = if rows.len() == 0 [None.] else {
  table(columns: columns, align: align, table.header(..headings.map(strong)), ..rows.flatten())
}
#let pairs(rows) = table(
  columns: (38mm, 1fr),
  ..rows.map(((name, value)) => (strong(name), if value == data.seal { hash(value) } else { value })).flatten(),
)
#let reported(cell) = if cell == none [–] else if type(cell) == str { emph(cell) } else [#strong(cell.at(0)) #if cell.at(0) != cell.at(1) { quiet[(#cell.at(1))] }~#quiet[\[#cell.at(2)\]]]
#let working(title, outcome, steps) = {
  set text(size: 8.5pt)
  set par(leading: 0.45em)
  block(sticky: true, above: 1.1em, below: 0.3em, text(size: 9.5pt, strong[#title #h(1fr) #outcome]))
  table(
    columns: (46mm, 1fr, 27mm),
    align: (left, left, right),
    inset: (x: 2pt, y: 3pt),
    ..steps.map(((name, equation, values, citation, value)) => (
      name,
      (
        if equation != "" { emph(equation) },
        if values != "" [#values],
        if citation != "" { text(fill: rgb("#53646d"), size: 7.5pt, citation) },
      ).filter(part => part != none).join(linebreak()),
      value,
    )).flatten(),
  )
}

#text(size: 20pt, weight: "bold", data.title)
#v(-0.8em)
#pairs(data.particulars)

= Certification
#pairs(data.certification)

= Reportable emissions, kg
#quiet[
  Each figure is to two significant figures, with its full value in round brackets. A dash is no estimate.
  Square brackets hold its techniques: #data.techniques. The number after a name is the substance's id in the NPI's data.
]
#listing(
  (1fr, auto, auto, auto, auto),
  (left, right, right, right, right),
  ("Substance", ..data.destinations),
  data.emissions.map(((name, cells)) => if type(cells) == str {
    (name, table.cell(colspan: 4, align: center, emph(cells)))
  } else { (name, ..cells.map(reported)) }),
)

#if data.not_estimated.len() > 0 [
  = Reportable, and not estimated
  #block(sticky: true, quiet[These emissions are unknown. They are not zero.])
  #listing((1fr, 2fr), left, ("Substance", "The facility's statement"), data.not_estimated)
]

= Reportable transfers, kg
#listing(
  (1fr, 1fr, auto),
  (left, left, right),
  ("Substance", "Destination", "Amount"),
  data.transfers.map(((name, place, cell)) => (name, place, reported(cell))),
)

#for (section, rows) in data.others [
  = #section, kg
  #listing((1fr, 1fr, auto), (left, left, right), ("Substance", "Destination", "Amount"), rows)
]

#if data.greenhouse.len() > 0 [
  = Greenhouse gases and energy (in no NPI total)
  #listing((1fr, auto), (left, right), ("Indicator", "Amount"), data.greenhouse)
]

#if data.release_points.len() > 0 [
  = Stacks and outfalls
  #listing((1fr, 3fr), (left, left), ("Release point", "Released in the period"), data.release_points)
]

#let limit-chart(chart) = box(width: 100%, height: 32mm, stroke: (y: 0.4pt + rgb("#c9d2d6")), {
  let at(share) = float(share) * 1%
  let mark(x1, y1, x2, y2, paint) = place(line(
    start: (at(x1) - 0.01pt, at(y1)), end: (at(x2), at(y2)), stroke: (paint: paint, thickness: 2pt, cap: "round"),
  ))
  for gap in chart.gaps { place(dx: at(gap.x), rect(width: at(gap.width), height: 100%, fill: rgb("#f3cf85"))) }
  for each in chart.marks {
    mark(each.x1, each.low, each.x2, each.high, accent)
    if "above" in each { mark(each.x1, each.above, each.x2, each.high, rgb("#a4231c")) }
  }
  place(line(start: (0%, at(chart.limit)), length: 100%, stroke: (thickness: 0.7pt, dash: "dashed")))
  for tick in chart.ticks { place(dx: at(tick.x), dy: 100% + 3pt, quiet(tick.label)) }
})

#if data.limits.len() > 0 [
  = Licence limits
  #listing((1fr, auto, auto, 1fr), (left, right, right, left), ("Limit", "Figure", "Allowed", "Outcome"), data.limits)
  #for record in data.limit_records [
    #block(sticky: true, above: 1.4em)[#strong(record.heading) \ #record.summary #record.coverage]
    #if record.chart != none {
      block(breakable: false, below: 2em)[
        #quiet[Each #record.chart.noun, from 0 to #record.chart.top #record.unit. The dashed line is the limit of #record.allowed #record.unit. Shading marks time that was not checked. #record.chart.note]

        #limit-chart(record.chart)
      ]
    }
    #if record.exceedances.len() > 0 {
      listing(
        (1fr, 1fr, auto, auto, auto),
        (left, left, right, right, right),
        (record.title + ": from", "To, or result", "Length", "Peak, " + record.unit, "Over by"),
        record.exceedances.map(row => (row.start, row.end + row.name, row.length, row.peak, row.over)),
      )
    }
    #if record.gaps.len() > 0 {
      let rows = record.gaps.map(row => (row.start, row.end, row.length))
      listing((1fr, 1fr, auto), (left, left, right), (record.gaps_title, "To", "Length"), rows)
    }
  ]
]

= Thresholds
#quiet[The thresholds are at second hand, and those of Categories 1, 1b and 3 are unconfirmed, unless this installation has revised them. The working cites each.]
#listing(
  (auto, 1fr, auto, auto, auto),
  (left, left, right, right, left),
  ("Category", "Subject", "Amount", "Threshold", "Tripped"),
  data.thresholds,
)

= Warnings and their explanations
#listing((30mm, 1fr, 1fr), left, ("Source", "Warning", "Explanation"), data.warnings)

#if data.cited_factors.len() > 0 [
  = Cited factors
  #block(sticky: true, quiet[The facility took these factors from publications. They are not site-specific factors, and need no approval.])
  #listing((30mm, 32mm, auto, 1fr), (left, left, right, left), ("Source", "Substance", "Factor", "Published in"), data.cited_factors)
]

= Evidence
#listing(
  (30mm, 1fr, auto),
  left,
  ("Source", "File", "SHA-256"),
  data.files.map(((source, name, digest)) => (source, name, hash(digest))),
)

#pagebreak()
= Appendix: the working
#outline(title: none, target: heading.where(level: 2), indent: 0pt)
#for source in data.sources [
  == #source.name
  #block(sticky: true, quiet(source.about))
  #source.comment
  #for note in source.notes { par(quiet[Note: #note]) }
  #for line in source.lines { working(..line) }
]
#if data.threshold_working.len() > 0 [
  == Thresholds that were reached
  #for line in data.threshold_working { working(..line) }
]
#if data.assessment_working.len() > 0 [
  == Greenhouse gases, opacity and limits
  #for line in data.assessment_working { working(..line) }
]
