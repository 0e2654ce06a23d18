// A saved figure: rows of pictures, each over its title, and a caption under them all.
// Everything arrives as data, so a user's text is never read as markup.
#let sheet = json(bytes(sys.inputs.sheet))
#let usual-width = 460pt // about that of a paper's text
#let gap = 14pt

#set page(width: auto, height: auto, margin: 4pt)
#set text(font: ("New Computer Modern", "DejaVu Sans"), size: 10pt)
#set text(top-edge: "bounds", bottom-edge: "bounds", ligatures: false) // -- stays two hyphens
#set par(leading: 0.5em)

#let piece(part) = if "math" in part { box(eval(part.math, mode: "math")) } else { part.text }

// Wrap a label at `width`, unless a piece that cannot be cut needs more.
#let label-block(parts, width) = {
  let body = parts.map(piece).join()
  let uncut = parts.map(piece).map(each => measure(each).width)
  let needed = calc.max(calc.min(measure(body).width, width), ..uncut)
  block(width: needed + 0.1pt, align(center, body))
}

#let panel(drawing) = {
  let picture = image(bytes(drawing.svg), format: "svg", alt: drawing.alt)
  let room = if sheet.drawings.len() == 1 { usual-width } else { (usual-width - gap) / 2 }
  let title = if drawing.title != () {
    label-block(drawing.title, calc.max(room, measure(picture).width))
  }
  (picture: picture, title: title)
}

// The titles of a row start at one height.
#let row(panels) = {
  let cells = panels.map(each => each.picture)
  if panels.any(each => each.title != none) { cells += panels.map(each => each.title) }
  let alignment(x, y) = center + if y == 0 { horizon } else { top }
  grid(columns: panels.len(), column-gutter: gap, row-gutter: 6pt, align: alignment, ..cells)
}

#context {
  let rows = ()
  for next in sheet.drawings.map(panel) {
    if rows != () and measure(row(rows.last() + (next,))).width <= 1.6 * usual-width {
      rows.last().push(next)
    } else {
      rows.push((next,))
    }
  }
  let blocks = rows.map(row)
  if sheet.caption != () {
    let width = calc.max(usual-width, ..blocks.map(each => measure(each).width))
    blocks.push(label-block(sheet.caption, width))
  }
  grid(align: center, row-gutter: 10pt, ..blocks)
}
