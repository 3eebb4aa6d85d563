applies: wall

places:
  level: {within: member, each: 48}

quantities:
  short_cases: {title: Cases checked as a short column, value: 1 if known(as_short_column) and as_short_column else 0}
  P_cap:
    title: Greatest axial force that the checks allow
    at: member
    cases:
      - {when: not known(phi_Pn_max), value: phi_Pn_short}
      - {value: "max(phi_Pn_max, phi_Pn_short if largest(short_cases) > 0 else skip)"}
  P_level: {title: Axial force, value: P_cap - (P_cap + phi_Pnt) * (48 - level.number) / 47}
  M_level:
    title: Moment strength
    value: >
      column_moment(P_level, h, length, end_inset, 2 + end_bars.area / half_layer, 20, half_layer, length / 20,
                    block_stress, beta1, eps_cu, fy_flexure, Es, eps_ty, eps_controlled, phi_compression, phi_tension)
  shown:
    title: Length drawn
    value: min(length, max(4 * h, 1.5 * vertical.spacing if known(vertical.spacing) else skip))
  inset: {title: To the vertical bars, value: cover + horizontal.db + vertical.db / 2 if curtains > 1 else h / 2}
  bars_shown: {title: Bars drawn, value: floor((shown - inset) / vertical.spacing) + 1}
  last_bar: {title: Last bar, value: inset + (bars_shown - 1) * vertical.spacing}
  tie_level: {title: Level of the horizontal bars, value: inset - (vertical.db + horizontal.db) / 2}

figures:
  - title: Plan of one end of the wall
    opening: true
    size: [260, 215]
    shapes:
      - {box: "(0, 0), (shown, h)", style: concrete, marks: [thickness, wall.axial]}
      - line: (cover, tie_level), (shown, tie_level)
        when: horizontal.present
        size: horizontal.db
        style: stirrup
        marks: [wall.shear, wall.horizontal-steel, wall.horizontal-spacing]
      - line: (cover, h - tie_level), (shown, h - tie_level)
        when: horizontal.present and curtains > 1
        size: horizontal.db
        style: stirrup
        marks: [wall.shear, wall.horizontal-steel, wall.horizontal-spacing]
      - bars: (inset, inset), (last_bar, inset)
        count: bars_shown
        size: vertical.db
        marks: [wall.bending, wall.vertical-steel, wall.vertical-spacing, wall.curtains]
      - bars: (inset, h - inset), (last_bar, h - inset)
        when: curtains > 1
        count: bars_shown
        size: vertical.db
        marks: [wall.bending, wall.vertical-steel, wall.vertical-spacing]
      - {dimension: "(0, 0), (0, h)", offset: -10, text: "{h}", marks: [thickness]}
      - label: (last_bar, 0), (last_bar, inset)
        side: above
        when: given(vertical)
        callout: vertical
        text: vertical
        marks: [wall.bending, wall.vertical-steel, wall.vertical-spacing]
      - label: (0.45 * shown, h), (0.45 * shown, h - tie_level if curtains > 1 else tie_level)
        side: below
        when: given(horizontal) and horizontal.present
        callout: horizontal
        text: horizontal
        marks: [wall.shear, wall.horizontal-steel, wall.horizontal-spacing]
      - {label: "(shown / 2, h)", side: below, offset: 30, text: "length {length}", style: remark}
      - {label: "(shown / 2, h)", side: below, offset: 47, text: "cover {cover}", style: remark, marks: [cover]}
      - label: (shown / 2, h)
        side: below
        offset: 64
        when: end_bars.count > 0
        callout: end_bars
        text: at each end, not drawn
        style: remark
        marks: [wall.bending, cover.end-bars]

  - title: Design interaction diagram in the plane of the wall
    plot: interaction
    opening: true
    size: [420, 215]
    marks:
      axial: [wall.axial]
      bending: [wall.bending]
    values:
      level: {P: P_level, M: M_level}
      section: {P: Pu, M: abs(Mu)}
