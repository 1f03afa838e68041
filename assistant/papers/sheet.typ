// Lays out one Sheet. Its text arrives as JSON strings and is never evaluated, so nothing
// typed can act as markup. The message of a failed assertion is shown to the station master.

#let sheet = json(bytes(sys.inputs.sheet))
#let size = sys.inputs.size

#let ink = if sheet.colour == "blue" { rgb("#123f8c") } else { black }
#let has-cards = sheet.blocks.any(it => it.kind == "card")
#let margin = if size == "A4" and not has-cards { 18mm } else { 11mm }
#let usual = if sheet.large { 15pt } else if size == "A5" { 9pt } else {
  if sheet.copies == () { 10pt } else { 11.5pt }
}
#let smallest = 6.5pt
#let small = if size == "A4" { 8pt } else { smallest }
#let rule = 0.5pt + ink

#let (short, long) = if size == "A4" { (210mm, 297mm) } else { (148mm, 210mm) }
#let (page-width, page-height) = if sheet.landscape { (long, short) } else { (short, long) }
#let width = page-width - 2 * margin

// Blocks

#let blank = box(width: 8em, height: 1.1em, stroke: (bottom: rule), baseline: 0.15em)

#let field(label, value) = {
  label + ": "
  if value.trim() == "" { blank } else { text(weight: "semibold", value) }
}

// As many to a line as fit, spread from margin to margin.
#let fields(pairs) = context {
  let gap = 2em.to-absolute()
  let lines = ()
  let left-over = 0pt
  for pair in pairs {
    let item = field(..pair)
    let needed = measure(item).width + gap
    if needed > left-over {
      lines.push(())
      left-over = width + gap
    }
    lines.last().push(item)
    left-over -= needed
  }
  stack(spacing: 0.95em, ..lines.map(items => grid(
    columns: items.len(),
    column-gutter: 1fr,
    align: bottom,
    ..items,
  )))
}

#let strong-span(words) = {
  show: text.with(weight: "bold", size: 1.18em)
  if words.len() <= 24 and words == words.trim() { box(words) } else { words }
}

#let clause(spans, struck) = par(if struck {
  // Nothing stands out in a clause that does not apply.
  strike(stroke: 0.075em + ink, spans.map(span => span.text).join(default: ""))
} else {
  spans.map(span => if span.strong { strong-span(span.text) } else { span.text }).join(default: "")
})

// Each column gets room for its longest word, and what is left goes where the text is longest.
#let ruled(headings, rows, columns) = context {
  let on-form = sheet.copies != ()
  let heading-text = text.with(weight: if on-form { "regular" } else { "bold" }, size: 0.92em)
  let cell-text = text.with(weight: if on-form { "bold" } else { "regular" })
  let padding = 0.45em
  let needs(pieces) = (
    calc.max(1em.to-absolute(), ..pieces.map(piece => measure(piece).width))
      + (2.2 * padding).to-absolute()
  )
  let least = columns.map(it => needs(
    it.heading-words.map(heading-text) + it.long-words.map(cell-text),
  ))
  let wanted = columns.zip(headings, least).map(((it, heading, least)) => calc.max(
    least,
    needs((cell-text(it.longest-cell),)),
    0.6 * needs((heading-text(heading),)), // A heading may take two lines.
  ))

  // Smaller type reads better than sentences squeezed to a word a line.
  let readable = least.zip(wanted).map(((least, wanted)) => {
    calc.clamp(9em.to-absolute().pt(), least.pt(), wanted.pt()) * 1pt
  })
  let largest = if on-form { 1 } else { 0.92 }
  let scale = calc.min(largest, calc.max(smallest / text.size, width / readable.sum()))
  let spare = width / scale - least.sum()
  assert(spare > -0.01pt, message: "its table is too wide for " + size + " paper")
  let lacking = wanted.zip(least).map(((wanted, least)) => wanted - least)
  let widths = if lacking.sum() <= spare { wanted } else {
    let shares = lacking.map(it => calc.sqrt(it.pt()))
    least.zip(shares).map(((least, share)) => least + spare * share / calc.max(shares.sum(), 1))
  }

  set text(size: scale * 1em)
  set par(leading: 0.55em)
  // A row stays on one page, unless it might be taller than a page.
  set table.cell(breakable: rows.any(row => row.any(cell => cell.len() > 400)))
  table(
    columns: widths.map(it => it.pt() * 1fr),
    stroke: rule,
    inset: (x: padding, y: 0.55em),
    align: (_, y) => if on-form { center + horizon } else if y == 0 { horizon } else { top },
    fill: (_, y) => if y == 0 { ink.lighten(92%) },
    table.header(..headings.map(heading-text)),
    // An empty cell keeps the height of a line, to be written in.
    ..rows.flatten().map(cell => if cell == "" { v(0.75em) } else { cell-text(cell) }),
  )
}

#let bars(counts) = {
  let most = calc.max(..counts.map(it => it.last()))
  let unit = calc.min(14mm, 0.55 * width / most)
  grid(
    columns: (auto, 0.65 * width),
    align: (right + horizon, left + horizon),
    inset: (x, _) => if x == 0 { (right: 0.6em, y: 0.3em) } else { (y: 0.3em) },
    grid.vline(x: 1, stroke: rule),
    ..counts.map(((label, count)) => (label, grid(
      columns: 2,
      column-gutter: 0.5em,
      rect(width: count * unit, height: 1.2em, fill: ink.lighten(35%)),
      text(weight: "semibold", str(count)),
    ))).flatten(),
  )
}

#let signatures(labels) = block(breakable: false, grid(
  columns: (1fr,) * calc.clamp(labels.len(), 2, 3),
  column-gutter: 3em,
  ..if labels.len() == 1 { ([],) },
  ..labels.map(label => {
    v(4.4em)
    set align(center)
    block(width: 100%, stroke: (top: rule), inset: (top: 0.5em), text(0.92em, label))
  }),
))

// Cards

// Only the word that says to stop is in bold, and not its reasons.
#let order(words) = {
  let first = words.find(regex("^[A-Z]+\\. "))
  if first == none { text(weight: "bold", words) } else {
    text(weight: "bold", first) + words.slice(first.len())
  }
}

#let card-row(row) = if row.kind == "heading" {
  block(
    width: 100%,
    fill: ink.lighten(86%),
    inset: 0.4em,
    above: 0.6em,
    sticky: true,
    text(weight: "bold", row.text),
  )
} else {
  let words = {
    if row.condition != "" { text(weight: "bold", row.condition + ": ") }
    if row.kind == "leave" { order(row.text) } else { row.text }
    if row.rules != "" { " " + box(text(0.75em, "[" + row.rules + "]")) }
    for (answer, action) in row.answers {
      block(above: 0.5em, par(hanging-indent: 1em, {
        box(width: 1em, circle(radius: 0.3em, stroke: rule))
        answer
        if action != "" { ": " + order(action) }
      }))
    }
  }
  let bar = grid.cell(stroke: (right: 1.2pt + ink), [])
  block(breakable: row.text.len() > 1500, sticky: row.kind == "case", grid(
    columns: (2.1em, ..(0.5em,) * row.depth, 1fr),
    inset: (x, _) => (y: 0.36em, left: if x > row.depth and row.depth > 0 { 0.5em } else { 0em }),
    stroke: (x, _) => if x > row.depth and row.kind != "case" { (bottom: 0.3pt + ink.lighten(55%)) },
    text(weight: "bold", row.number),
    ..(bar,) * row.depth,
    words,
  ))
}

#let card(it) = block(above: 1.6em, breakable: it.rows.len() > 8, {
  block(
    width: 100%,
    stroke: 1.4pt + ink,
    inset: 0.5em,
    below: 0.3em,
    sticky: true,
    [#metadata(it.number)<card>]
      + text(if it.alone { 1.4em } else { 1.1em }, weight: "bold", it.number + h(0.7em) + it.title),
  )
  it.rows.map(card-row).join()
})

// Short lines, as on an aircraft's card.
#let (across, gutter) = (if size == "A4" { 2 } else { 1 }, 6mm)
#let in-type(type-size, all) = {
  set text(type-size)
  set par(leading: 0.48em)
  set block(spacing: 0em)
  all.map(card).join()
}
#let cards(all, type-size: 9pt) = columns(across, gutter: gutter, in-type(type-size, all))

// In the largest type that keeps it to four columns. Some room is lost at the foot of each.
#let quick-card(it, height) = context {
  let column = (width - (across - 1) * gutter) / across
  let fits(type-size) = measure(in-type(type-size, (it,)), width: column).height < 3.72 * height
  let found = (10pt, 9.5pt, 9pt, 8.75pt, 8.5pt, 8.25pt).find(fits)
  cards((it,), type-size: if found == none { 8pt } else { found })
}

#let draw(it) = if it.kind == "heading" {
  block(above: 1.7em, below: 0.9em, sticky: true, text(1.08em, weight: "bold", it.text))
} else if it.kind == "fields" {
  fields(it.fields)
} else if it.kind == "clause" {
  clause(it.spans, it.struck)
} else if it.kind == "table" {
  if it.columns != () { ruled(it.headings, it.rows, it.columns) }
} else if it.kind == "bars" {
  bars(it.bars)
} else if it.kind == "signatures" {
  signatures(it.labels)
} else {
  panic("unknown block: " + it.kind)
}

#let head(copy) = {
  set text(weight: "bold")
  set block(spacing: 1em)
  if sheet.railway != "" { align(center, block(text(1.1em, sheet.railway))) }
  if sheet.form != "" or sheet.serial != "" {
    align(right, grid(
      align: left,
      row-gutter: 0.65em,
      ..if sheet.form != "" { (sheet.form,) },
      "Serial No. " + if sheet.serial == "" { blank } else { sheet.serial },
    ))
  }
  align(center, block(above: 1.3em, text(1.25em, sheet.title)))
  if copy != none { align(center, block(above: 0.8em, text(weight: "medium", "(" + copy + ")"))) }
  block(below: 1.4em, line(length: 100%, stroke: 1pt + ink))
}

#let body(copy, height) = {
  if not has-cards { head(copy) }
  let waiting = ()
  for (at, it) in sheet.blocks.enumerate() {
    if it.kind == "card" and not it.alone {
      // The route table goes to the site, so it shares its page with no card that follows.
      if at > 0 and waiting == () { pagebreak(weak: true) }
      waiting.push(it)
      continue
    }
    if waiting != () { cards(waiting) }
    waiting = ()
    if it.kind == "card" {
      if at > 0 { pagebreak(weak: true) }
      quick-card(it, height)
      pagebreak(weak: true)
    } else { draw(it) }
  }
  if waiting != () { cards(waiting) }
}

// Pages

#let banners = if sheet.banners != () {
  set text(usual * 1.1, fill: black, weight: "bold")
  set align(center)
  block(width: width, stroke: 1.6pt + black, inset: 0.5em, sheet.banners.join("  |  "))
}

#let foot = block(width: width, {
  set text(small)
  set block(spacing: 0.9em)
  grid(
    columns: (1fr, if sheet.copies == () { 10em } else { 0em }),
    align: (left, right),
    if has-cards { text(weight: "bold", sheet.railway) + ". " } + sheet.footer,
    if sheet.copies == () {
      if has-cards {
        context {
          let begun = query(<card>).filter(it => it.location().page() <= here().page())
          if begun != () { text(weight: "bold", "Card " + begun.last().value) }
          linebreak()
        }
      }
      context "Page " + str(here().page()) + " of " + str(counter(page).final().first())
    },
  )
  banners
})

// One copy in the largest type that fits the height.
#let fitted(copy, height) = {
  let at(type-size) = block(width: width, text(type-size, body(copy, height)))
  let type-size = usual
  while measure(at(type-size)).height > height {
    type-size -= 0.5pt
    assert(type-size >= smallest, message: "it is too long for one " + size + " page")
  }
  at(type-size)
}

#set document(title: sheet.title)
#set text(
  font: ("Noto Sans", "Noto Sans Devanagari"),
  size: usual,
  fill: ink,
  hyphenate: false,
  ligatures: false,
)
#set par(leading: 0.7em, spacing: 1.35em)
#show regex(sys.inputs.quantity): box
#show regex("\\S{" + sys.inputs.longest-word + "}\\S+"): it => it.text.clusters().map(box).join()

#context {
  let gap = 4mm
  let edge = 0.7 * margin
  let top = calc.max(margin, edge + measure(banners).height + gap)
  let bottom = edge + measure(foot).height + gap
  set page(
    width: page-width,
    height: page-height,
    margin: (x: margin, top: top, bottom: bottom),
    header: banners,
    header-ascent: gap,
    footer: foot,
    footer-descent: gap,
  )
  if sheet.copies == () { body(none, page-height - top - bottom) } else {
    sheet.copies.map(copy => fitted(copy, page-height - top - bottom)).join(pagebreak())
    context assert(
      here().page() <= sheet.copies.len(),
      message: "it is too long for one " + size + " page",
    )
  }
}
