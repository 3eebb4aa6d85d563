applies: column

places:
  level: {within: member, each: 48}
  crosstie_down:
    within: member
    times: 0 if ringed or not has_stirrups else max(min(legs_along_b, nb) - 2, 0)
  crosstie_across:
    within: member
    times: 0 if ringed or not has_stirrups else max(min(legs_along_h, nh) - 2, 0)

quantities:
  tie_line: {title: Centre line of the tie, value: cover + tie_db / 2}
  P_level: {title: Axial force, value: phi_Pn_max - (phi_Pn_max + phi_Pnt) * (48 - level.number) / 47}
  M_least:
    title: Least moment of a slender column
    value: delta * M2_min if known(magnified) and magnified and Pu < P_stable and M2 < M2_min else 0
  M_case: {title: Design moment, at: section, value: "max(M_resultant, largest(M_least))"}
  crosstie_at:
    title: Position of a crosstie, beside the bar that it holds
    of: [number, legs, count, size]
    value: edge + (size - 2 * edge) * round(number * (count - 1) / (legs - 1)) / (count - 1) + (bars.db + tie_db) / 2
  crosstie_x: {title: Position, value: "crosstie_at(crosstie_down.number, legs_along_b, nb, b)"}
  crosstie_y: {title: Position, value: "crosstie_at(crosstie_across.number, legs_along_h, nh, h)"}
  bar_x: {title: The bar that the callout points at, value: size_b / 2 if ringed else b - edge}
  bar_y: {title: Its level, value: (size_h - ring) / 2 if ringed else edge}
  tie_x:
    title: The side of the tie
    value: (size_b + min(size_b, size_h)) / 2 - tie_line if ringed else b - tie_line

figures:
  - title: Section
    opening: true
    size: [270, 215]
    shapes:
      - {box: "(0, 0), (b, h)", when: not circular, style: concrete, marks: [column.axial, column.bending, slenderness]}
      - circle: (size_b / 2, size_h / 2)
        when: circular
        radius: diameter / 2
        style: concrete
        marks: [column.axial, column.bending, slenderness]
      - box: (tie_line, tie_line), (b - tie_line, h - tie_line)
        when: not ringed and has_stirrups
        size: tie_db
        radius: 2.5 * tie_db
        style: stirrup
        marks: [ties, shear, cover.ties]
      - circle: (size_b / 2, size_h / 2)
        when: ringed and has_stirrups
        radius: min(size_b, size_h) / 2 - tie_line
        size: tie_db
        style: stirrup
        marks: [ties, spiral, shear, cover.ties]
      - line: (crosstie_x, tie_line), (crosstie_x, h - tie_line)
        each: crosstie_down
        size: tie_db
        style: stirrup
        marks: [ties, shear, cover.ties]
      - line: (tie_line, crosstie_y), (b - tie_line, crosstie_y)
        each: crosstie_across
        size: tie_db
        style: stirrup
        marks: [ties, shear, cover.ties]
      - ring: (size_b / 2, size_h / 2)
        when: ringed
        radius: ring / 2
        count: bars.count
        size: bars.db
        marks: [column, splice, development]
      - bars: (edge, edge), (b - edge, edge)
        when: not ringed
        count: nb
        size: bars.db
        marks: [column, splice, development]
      - bars: (edge, h - edge), (b - edge, h - edge)
        when: not ringed
        count: nb
        size: bars.db
        marks: [column, splice, development]
      - bars: (edge, edge), (edge, h - edge)
        when: not ringed
        count: nh
        size: bars.db
        marks: [column, splice, development]
      - bars: (b - edge, edge), (b - edge, h - edge)
        when: not ringed
        count: nh
        size: bars.db
        marks: [column, splice, development]
      - {dimension: "(0, size_h), (size_b, size_h)", offset: 10, text: "{size_b}"}
      - {dimension: "(0, 0), (0, size_h)", when: not circular, offset: -10, text: "{size_h}"}
      - label: (size_b, bar_y), (bar_x, bar_y)
        when: given(bars)
        callout: bars
        marks: [column, splice, development]
      - label: (size_b, size_h / 2), (tie_x, size_h / 2)
        when: given(ties) and has_stirrups
        callout: ties
        text: ties
        marks: [ties, shear]
      - label: (size_b, size_h / 2), (tie_x, size_h / 2)
        when: spiralled
        callout: spiral
        text: spiral
        marks: [spiral, shear]
      - {label: "(size_b, 0.88 * size_h)", text: "cover {cover}", style: remark, marks: [cover]}

  - title: Design interaction diagram
    plot: interaction
    opening: true
    size: [420, 215]
    marks:
      axial: [column.axial]
      bending: [column.bending, slenderness.least-moment]
      slender: [slenderness.buckling, slenderness.second-order-limit, slenderness.sway]
    values:
      level: {P: P_level, M: "strength_about(P_level, size_b, size_h, nb, nh)"}
      section: {P: Pu, M: M_case}
