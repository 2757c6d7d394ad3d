// The layout of all three documents. Their content comes from data.json as strings, which typst never reads as markup.
#let data = json("data.json")
#let (ink, accent, muted, rule, panel) = ("#20262c", "#0a62bd", "#59636e", "#d5dae0", "#f2f4f7").map(rgb)
// Each tone has a sign of its own, for print in grey.
#let tones = (good: (rgb("#146f40"), "✓"), doubt: (rgb("#855900"), "!"), bad: (rgb("#bd2424"), "✕"), plain: (muted, ""))
#let pixel = 0.75pt
#let is-file = data.layout == "calculation"

// The heading that this page begins with, or under.
#let running-heading() = {
  let all = query(heading).map(it => (it, it.location().position()))
  let begun = all.filter(((_, at)) => at.page < here().page() or (at.page == here().page() and at.y < 20mm))
  if begun.len() > 0 {
    let (it, _) = begun.last()
    numbering("1.1", ..counter(heading).at(it.location())) + h(0.5em) + it.body
  }
}

#set document(title: data.title, author: data.practice)
#set text(
  lang: data.language, font: ("Inter", "DejaVu Sans"), size: 8.5pt, fill: ink, ligatures: false, hyphenate: false,
  overhang: false, features: (calt: 0),
)
#set block(spacing: 9pt)
#set par(spacing: 9pt)
// Typst keeps the layout of what is unchanged only while the page's style is, so that must not hold all of `data`.
#let margins = (title: data.title, kind: data.kind, practice: data.practice, stamp: data.stamp, words: data.words)
#set page(
  paper: data.paper,
  // 680 pixels between the margins on either paper, so that drawings keep their scale.
  margin: (x: ((if data.paper == "a4" { 210mm } else { 8.5in }) - 680 * pixel) / 2, top: 18mm, bottom: 16mm),
  header: context if here().page() > 1 {
    let place = if is-file { running-heading() }
    let is-short = place != none and measure(text(7.5pt, place)).width < 90mm
    text(7.5pt, muted, grid(
      columns: (1fr, auto), column-gutter: 12pt,
      if margins.title.len() < 260 { margins.title }, if is-short [#margins.kind · #place] else { margins.kind },
    ))
  },
  footer: context text(7.5pt, muted, grid(
    columns: (1fr, auto), column-gutter: 12pt,
    (if margins.practice == "" { "ThermoGUI" } else { margins.practice }, margins.stamp).filter(each => each != "").join(" · "),
    [#margins.words.page #counter(page).display() #margins.words.of #counter(page).final().first()],
  )),
)
#set heading(numbering: if is-file { "1.1" })
#let numbered(it) = if is-file { text(muted, counter(heading).display("1.1")) + h(0.6em) } + it.body
#show heading: set text(weight: 600)
#show heading.where(level: 1): it => block(above: 20pt, below: 9pt, width: 100%, sticky: true, inset: (bottom: 5pt),
  stroke: (bottom: 0.8pt + accent), text(13pt, accent, numbered(it)))
#show heading.where(level: 2): it => block(above: 15pt, below: 9pt, sticky: true, text(10.5pt, numbered(it)))
#set strong(delta: 200)

// A long unbroken name may wrap anywhere, so that it never runs over the next column. A unit is not parted at its slash.
#let (long-word, unit) = (regex("[^\s\p{Han}\p{Hiragana}\p{Katakana}\p{Arabic}\p{Thai}]{28,}"), regex("(\b(k?W|kWh|kg|g|m|K|k?Btu|lb|in)|°F|[€£$])/[^\s;,]{1,14}"))
#let words(it) = if it.contains(long-word) {
  show long-word: long => long.text.clusters().map(box).join()
  it
} else if it.contains(unit) {
  show unit: box
  it
} else { it }

#let caption(title) = if title != "" { block(above: 12pt, below: 5pt, sticky: true, text(muted, strong(words(title)))) }

// A cell in a column of no width ties the first three rows and the last three, so that a page break strands none.
#let tie(y, last) = if last < 6 or (y > 3 and y < last - 2) { ([],) } else if y in (1, last - 2) {
  (table.cell(rowspan: 3, breakable: false)[],)
} else { () }

#let pairs(items, columns) = table(
  columns: (0pt, ..columns), inset: (x, _) => (left: if x < 2 { 0pt } else { 12pt }, right: 0pt, y: 3pt),
  stroke: (_, y) => if y > 0 { (top: 0.3pt + rule) },
  ..items.enumerate(start: 1).map(((y, (label, value))) => tie(y, items.len()) + (
    table.cell(breakable: false, text(muted, words(label))), table.cell(breakable: false, words(value)),
  )).flatten(),
)

#let target(numbers) = label("s" + numbers.map(str).join("-"))

#let sheet(it, sticky) = {
  let (last, links) = (it.rows.len(), it.at("links", default: none))
  set text(8pt * it.shrunk, number-width: "tabular")
  let cell(x, value) = if it.columns.at(x).numeric { value } else {
    text(number-width: auto, words(value))
    let numbers = if links != none { links.at(x).at(value.replace("\u{a0}", " "), default: none) }
    if numbers != none {
      [ ] + link(target(numbers), text(7pt, accent, "§" + numbers.map(str).join(".")))
    }
  }
  show: block.with(width: it.share * 100%, breakable: it.rows.len() > 6, sticky: sticky and it.rows.len() <= 6)
  table(
    columns: (0pt, ..it.columns.map(column => column.width * 1fr)),
    align: (left, ..it.columns.map(column => if column.numeric { right } else { left })),
    inset: (x, y) => (
      left: if x < 2 or not it.columns.at(x - 2).numeric { 0pt } else if not it.columns.at(x - 1).numeric { 9pt } else if y == 0 { 5pt } else { 0pt },
      right: if x > 0 and x < it.columns.len() and not it.columns.at(x - 1).numeric { 6pt } else { 0pt }, y: 3pt,
    ),
    stroke: (_, y) => (bottom: if y == 0 or (it.total and y == last - 1) { 0.6pt + muted } else { 0.3pt + rule }),
    table.header([], ..it.columns.map(column => align(bottom)[
      #strong(column.title) #if it.columns.any(each => each.unit != "") [\ #text(0.875em, muted, column.unit + sym.zws)]
    ])),
    ..it.rows.enumerate(start: 1).map(((y, row)) => tie(y, last) + row.enumerate().map(((x, value)) => table.cell(
      breakable: false, if it.total and y == last { strong(value) } else { cell(x, value) },
    ))).flatten(),
  )
}

#let signed(tone, body) = {
  let (colour, sign) = tones.at(tone)
  if sign == "" { body } else {
    grid(columns: (13pt, auto), pdf.artifact(box(width: 9pt, height: 0pt, place(dy: -1.4pt, circle(radius: 4.5pt, fill: colour,
      place(center + horizon, text(6.5pt, white, weight: 700, sign)))))), body)
  }
}

#let answer(it, narrow, large, leads) = block(breakable: false, sticky: leads, above: if large { 12pt } else { 9pt }, {
  let size = if large { if it.figures.len() > 4 { 15pt } else { 18pt } } else if narrow { 11pt } else { 14pt }
  let figures = it.figures.map(((label, number, unit)) => stack(
    spacing: if narrow { 4pt } else { 7pt },
    text(if narrow { 7.5pt } else { 8.5pt }, muted, label), [#text(size, strong(number)) #box(text(muted, unit))],
  ))
  if figures.len() > 0 {
    block(fill: panel, radius: 3pt, width: 100%, inset: if narrow { 6pt } else { 10pt }, grid(
      columns: (auto, 1fr) * figures.len(), column-gutter: 3pt, align: bottom, ..figures.map(each => (each, [])).flatten(),
    ))
  }
  if it.badges.len() > 0 {
    block(above: 7pt, par(leading: 6pt, it.badges.map(((label, tone)) => box(signed(tone, label))).join(h(14pt, weak: true))))
  }
})

#let show-all(items, under: "", narrow: false, section: 0) = {
  let count = 0
  for (at, it) in items.enumerate() {
    let next = items.at(at + 1, default: (kind: none)).kind
    let follows-heading = at > 0 and items.at(at - 1).kind == "heading"
    if it.at("title", default: under) != under { caption(it.title) }
    if it.kind == "heading" {
      (under, count) = (it.text, count + 1)
      [#heading(level: 2, words(it.text)) #target((section, count))]
    } else if it.kind == "note" {
      // A note under a heading stays with what follows it.
      block(spacing: 7pt, sticky: follows-heading and it.tone == "plain" and next not in (none, "heading"), signed(it.tone, if it.tone == "plain" { text(8pt, muted, words(it.text)) } else { words(it.text) }))
    } else if it.kind == "row" {
      block(breakable: false, above: 12pt, sticky: section > 0 and next == "note", grid(columns: (1fr, 1fr), column-gutter: 16 * pixel,
        ..it.sides.map(side => show-all(side, under: under, narrow: true))))
    } else if it.kind == "answer" {
      // Key figures stay with the picture that they belong to.
      let leads = section > 0 and next in ("picture", "row")
      answer(it, narrow, section == 0 and not narrow, leads)
    } else if it.kind == "facts" {
      let short = not narrow and it.items.len() > 3 and it.items.all(item => item.join().clusters().len() < 50)
      let halves = it.items.chunks(calc.max(1, if short { calc.ceil(it.items.len() / 2) } else { it.items.len() }))
      let columns = if short { (auto, 1fr) } else if narrow { (35%, 1fr) } else { (29%, 1fr) }
      block(breakable: it.items.len() > 6 and not short, grid(columns: (1fr,) * halves.len(), column-gutter: 16pt,
        ..halves.map(half => pairs(half, columns))))
    } else if it.kind == "working" {
      block(breakable: it.items.len() > 5, text(8pt, pairs(it.items, (29%, 1fr))))
    } else if it.kind == "sheet" {
      sheet(it, next == "note")
    } else if it.kind == "picture" {
      block(breakable: false, width: 100%, sticky: next == "note", {
        align(center, image(it.file, width: it.width * pixel, alt: it.title))
        if it.key != "" { block(above: 4pt, text(7.5pt, muted, words(it.key))) }
      })
    }
  }
}

#let head = {
  let practice = (if data.practice != "" { strong(words(data.practice)) }, ..data.address.map(line => text(7.5pt, muted, words(line))))
  grid(
    columns: (1fr, auto), column-gutter: 18pt,
    [
      #text(10pt, muted, data.kind)
      #block(above: 8pt, par(leading: 7pt, text(if data.title.len() > 120 { 11pt } else if data.title.len() > 44 { 14pt } else if data.title.len() > 26 { 16pt } else { 22pt }, accent, strong(words(data.title)))))
    ],
    align(right, block(width: if data.logo == none and practice == (none,) { 0pt } else { 58mm }, {
      if data.logo != none {
        let natural = image(data.logo, height: 13mm)
        context block(below: 6pt, if measure(natural).width > 58mm { image(data.logo, width: 58mm) } else { natural })
      }
      par(leading: 4.5pt, practice.filter(line => line != none).join(linebreak()))
    })),
  )
  block(above: 12pt, width: 100%, inset: (y: 7pt), stroke: (top: 0.8pt + accent, bottom: 0.3pt + rule), par(leading: 6pt,
    data.identity.map(((label, value)) => [#box(text(muted, label))~~#words(value)]).join(h(18pt, weak: true))))
  if data.notes != "" { block(words(data.notes)) }
}

#let signature = if data.signature != "" {
  block(above: 30pt, breakable: false, width: 100%, align(right, block(width: 70mm, inset: (top: 5pt), stroke: (top: 0.5pt + ink),
    align(left)[#words(data.signature) #h(1fr) #text(7.5pt, muted, data.words.signed)])))
}

#let contents = {
  block(above: 16pt, below: 0pt, sticky: true, text(13pt, accent, strong(data.words.contents)))
  context {
    let entries = query(heading)
    let line(it) = block(above: if it.level == 1 { 9pt } else { 4.5pt }, below: 0pt, sticky: it.level == 1, link(it.location(), {
      set text(weight: if it.level == 1 { 600 } else { 400 })
      grid(columns: (26pt, 1fr, auto), column-gutter: 3pt,
        text(muted, numbering("1.1", ..counter(heading).at(it.location()))), it.body, str(it.location().page()))
    }))
    for page in entries.chunks(90) {
      grid(columns: (1fr, 1fr), column-gutter: 24pt, inset: (top: 10pt),
        ..page.chunks(calc.ceil(page.len() / 2)).map(half => half.map(line).join()))
    }
  }
}

// The sections from the height `y` on. Where a picture would leave much of a page empty, the tables that follow it
// under the same heading go first. The page breaks are only foreseen, so a wrong guess costs nothing but room.
#let filled(sections, y) = {
  let (top, bottom) = (18mm, page.height - 16mm)
  let is-text(run) = run.items.first().kind in ("sheet", "working", "facts")
  let can-break(run) = { let it = run.items.first(); is-text(run) and it.at("rows", default: it.at("items", default: ())).len() > 6 }
  for (number, section) in sections.enumerate(start: 1) {
    // An item and the notes after it stay together.
    let runs = ()
    for it in section.items {
      if it.kind == "note" and runs.len() > 0 { runs.last().items.push(it) } else { runs.push((items: (it,))) }
    }
    runs = runs.map(run => {
      let first = run.items.first()
      let above = if first.kind == "heading" { 16pt } else if first.kind == "row" or first.at("title", default: "") != "" { 12pt } else { 9pt }
      let body = show-all(run.items.map(it => if it.kind == "heading" { (kind: "caption", title: it.text) } else { it }), section: number)
      run + (height: above + measure(block(width: 680 * pixel, body)).height)
    })
    // `held` is the height of the headings that wait for their first item, beginning with the section's.
    let (ordered, held) = ((), 34.5pt)
    while runs.len() > 0 {
      let at = 0
      if not is-text(runs.first()) and y + held + runs.first().height > bottom and bottom - y > 0.14 * page.height {
        let end = runs.position(run => run.items.first().kind == "heading")
        let next = runs.slice(0, end).position(is-text)
        if next != none and (can-break(runs.at(next)) or y + held + runs.at(next).height <= bottom) { at = next }
      }
      let run = runs.remove(at)
      ordered += run.items
      if run.items.first().kind == "heading" and run.items.len() < 3 { held += run.height; continue }
      let (room, height) = (bottom - y, held + run.height)
      y = if height <= room { y + height } else if can-break(run) and room > held + 80pt {
        top + calc.rem((height - room + 20pt).pt(), (bottom - top).pt()) * 1pt
      } else { top + height - 12pt }
      held = 0pt
    }
    heading(level: 1, section.title) + show-all(ordered, section: number)
  }
}

#let shrunk(body, factor, height) = place(top + left, scale(factor * 100%, origin: top + left,
  block(width: 680 * pixel / factor, height: height / factor, body)))

// The last section shrinks a little rather than put a few lines on a page of their own.
#let closing(body) = {
  block(height: 0pt, spacing: 0pt)[#metadata(none) <end>]
  context {
    let room = page.height - 16mm - locate(<end>).position().y - 16pt
    let factor = room / measure(block(width: 680 * pixel, body)).height
    if factor < 1.04 and factor > 0.72 {
      block(above: 15pt, width: 100%, height: room, shrunk(body, calc.min(factor * 0.99, 1), room))
    } else { body }
  }
}

#if data.layout == "sheet" {
  // A data sheet shrinks a little rather than spill onto a second page.
  layout(page => {
    let body = head + show-all(data.front, under: data.title)
    let whole = body + signature
    let factor = page.height / measure(block(width: page.width, whole)).height * 0.99
    if factor < 1 and factor > 0.6 { shrunk(whole, factor, page.height) } else if factor >= 1 {
      block(height: page.height, body + v(1fr) + signature)
    } else { whole }
  })
} else {
  let answers = data.front.any(it => it.kind == "answer")
  let front = head + show-all(data.front, under: data.title)
  let entries = data.sections.map(each => 1 + each.items.filter(it => it.kind == "heading").len()).sum(default: 0)
  let listed = if is-file and entries > 0 { 40pt + 5.4pt * entries + 2.3pt * data.sections.len() } else { 0pt }
  front
  // Heights are measured, not looked up: a layout that rests on its own positions may never settle, and then has no
  // page numbers.
  context {
    let (first, last) = (18mm, page.height - 16mm)
    let y = first + measure(block(width: 680 * pixel, front)).height
    // A low picture leaves room for the contents or the sections to begin.
    let goes-on = y + if is-file { listed + 50pt } else { 0.19 * page.height } < last and data.sections.all(each => each.key != "doubts")
    if answers and y > last - 44pt {
      // On a page of its own, the signature would leave that empty.
      signature
    } else if answers and not goes-on {
      v(1fr)
      signature
      pagebreak(weak: true)
      y = first
    } else if answers and signature != none {
      place(bottom, float: true, clearance: 30pt, signature)
      y += 44pt
    }
    if listed > 0pt { contents }
    if is-file { filled(data.sections, first + calc.rem((y + listed - first).pt(), (last - first).pt()) * 1pt) }
  }
  for (number, section) in data.sections.enumerate(start: 1).filter(_ => not is-file) {
    let whole = heading(level: 1, section.title) + show-all(section.items, section: number)
    if answers and section.key == "assumptions" and number == data.sections.len() { closing(whole) } else { whole }
  }
  if not answers { signature }
}
