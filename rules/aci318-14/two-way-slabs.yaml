# Two-way slabs: thickness, and strips and columns with the forces that an analysis gave.
applies: two_way_slab

defaults:
  alpha_fm: {value: 0}
  inner_layer: {value: false}
  Msc: {when: column_position == "interior", value: 0}
  Msc_y: {when: column_position != "corner", value: 0}

quantities:
  Mu_face:
    title: Factored moment that stretches this face
    inline: true
    unit: moment
    value: max(towards_face(stated(Mu)), towards_face(Mu_min) if given(Mu_min) else skip)
  stretched:
    title: This face is in tension
    cases:
      - {when: face == "top" and transfers, value: true}
      - {when: known(Mu_face), value: Mu_face > 0 or (opposite(Mu_face) <= 0 and best_reinforced(face == "bottom"))}
      - {when: bars_listed or (face == "bottom" and not opposite(bars_listed)), value: true}
      - {value: false}

  on_beams: {title: Beams stiffen the panel, value: alpha_fm > 0.2}
  table_column:
    title: The divisor in one row of the table
    of: [free_edge, stiff, free_edge_dropped, stiff_dropped]
    cases:
      - {when: panel == "exterior" and not edge_beams, value: free_edge_dropped if drop_panels else free_edge}
      - {value: stiff_dropped if drop_panels else stiff}
  between: {title: Thickness between two rows, of: [low, k_low, high, k_high], value: "clear_span / k_low + (clear_span / k_high - clear_span / k_low) * (fy - low) / (high - low)"}
  k_40: {title: Divisor for Grade 40, clause: 8.3.1.1, value: "table_column(33, 36, 36, 40)"}
  k_60: {title: Divisor for Grade 60, clause: 8.3.1.1, value: "table_column(30, 33, 33, 36)"}
  k_top: {title: Divisor for the table's highest grade, clause: 8.3.1.1, value: "table_column(28, 31, 31, 34)"}
  fy_top: {title: The table's highest grade, inline: true, unit: stress, value: "us_si(75000, 520)"}
  fy_40: {title: Grade 40, inline: true, unit: stress, value: "us_si(40000, 280)"}
  fy_60: {title: Grade 60, inline: true, unit: stress, value: "us_si(60000, 420)"}
  h_table:
    title: Thickness by the table
    clause: 8.3.1.1
    unit: length
    cases:
      - {when: fy == fy_60, value: clear_span / k_60}
      - {when: fy <= fy_40, value: clear_span / k_40}
      - {when: fy < fy_60, value: "between(fy_40, k_40, fy_60, k_60)"}
      - {when: fy <= fy_top, value: "between(fy_60, k_60, fy_top, k_top)"}
  span_ratio: {title: Long span over short, symbol: beta, value: clear_span / short_span}
  h_on_beams:
    title: Thickness by the formula
    clause: 8.3.1.2
    unit: length
    value: >
      clear_span * (0.8 + fy / us_si(200000, 1400)) / (36 + span_ratio * (9 if alpha_fm > 2 else 5 * (alpha_fm - 0.2))) *
      (1.1 if panel == "exterior" and not edge_beams else 1)
  h_min:
    title: Least thickness without a deflection calculation
    clause: 8.3.1
    unit: length
    report: true
    cases:
      - {when: not on_beams, value: "max(h_table, us_si(4, 100) if drop_panels else us_si(5, 125))"}
      - {value: "max(h_on_beams, us_si(3.5, 90) if alpha_fm > 2 else us_si(5, 125))"}

  # What the rules for punching read. Stiff beams carry the load to the columns themselves.
  at_column: {title: The section is at a column, value: given(Vu) or given(Msc) or given(Msc_y)}
  column_sections: {title: Sections at a column, value: 1 if at_column else 0}
  any_column: {title: Some section is at a column, at: member, value: total(column_sections) > 0}
  punches: {title: Punching is checked here, value: at_column or (not any_column and alpha_fm < 1)}
  d_punching:
    title: Mean effective depth
    symbol: d
    clause: 22.6.2.1
    at: section
    unit: length
    value: stated(d) if given(d) else h - cover - (top.db if top.area > 0 else bottom.db)
    assumes:
      - {when: given(drop_panels) and drop_panels, text: "punching is checked at the slab's own depth, without the drop panel"}
  punching_force: {title: Factored shear, inline: true, unit: total_force, value: abs(Vu)}
  transfers: {title: A moment passes to the column, value: (given(Msc) and Msc != 0) or (given(Msc_y) and Msc_y != 0)}
  transfer_width: {title: Width that passes a moment to the column, clause: 8.4.2.3.3, of: [column, sides], value: column + sides * 1.5 * h}
  M_transfer:
    title: Moment per width beside the column
    clause: 8.4.2.3.2
    unit: moment
    value: >
      b * max((1 - gamma_vx) * abs(Msc) / transfer_width(column_b, sides_x),
              (1 - gamma_vy) * abs(Msc_y) / transfer_width(column_h, sides_y) if Msc_y != 0 else skip)
    assumes:
      - {text: "the top bars are the same both ways, and Msc is taken about the centre of the critical section"}

checks:
  - id: thickness.flat-slab
    title: Least thickness without beams
    clause: 8.3.1.1
    when: not on_beams
    require: h >= h_min
    message: The slab is {provided} thick; the table for its span asks for {limit}.
    advice: Make it thicker, or add drop panels or edge beams. A deflection calculation (24.2) may justify less.
    examples:
      - {given: {clear_span: 21.8}, expect: pass}
      - {given: {clear_span: 22.3}, expect: fail}
      - {given: {clear_span: 10, h: 4.9}, expect: fail}
      - {given: {clear_span: 10, h: 4, drop_panels: true}, expect: pass}
      - {given: {fy: 100000}, expect: incomplete}

  - id: thickness.slab-on-beams
    title: Least thickness with beams
    clause: 8.3.1.2
    when: on_beams
    require: h >= h_min
    message: The slab is {provided} thick; its spans and beams call for {limit}.
    advice: Make it thicker, or stiffen the beams. A deflection calculation (24.2) may justify less.
    examples:
      - {given: {alpha_fm: 3, clear_span: 27, short_span: 27}, expect: pass}
      - {given: {alpha_fm: 3, clear_span: 28, short_span: 28}, expect: fail}

  - id: scope.panel-shape
    title: Shape of a two-way panel
    clause: 8.3.1.1
    when: given(short_span)
    require: span_ratio <= 2
    otherwise: incomplete
    message: The panel is {provided} times as long as it is wide; the thickness rules hold up to {limit}.
    advice: Check it as a one_way_slab.
    examples:
      - {given: {short_span: 9}, expect: pass}
      - {given: {short_span: 8.9}, expect: incomplete}

  - id: flexure.moment-transfer
    title: Moment passed to the column by bending
    clause: 8.4.2.3.1
    when: face == "top" and transfers
    strength: true
    require: phi_Mn >= M_transfer
    message: Beside the column the top bars carry {provided}; passing the moment on takes {limit}.
    advice: Add top bars within one and a half slab depths of the column.
    examples:
      - {given: {Msc: 60}, expect: pass}
      - {given: {Msc: 80}, expect: fail}

refusals:
  - id: input.short-span
    title: The short span within the long
    field: short_span
    when: given(short_span)
    require: short_span <= clear_span
    message: The short span of {provided} is longer than clear_span, {limit}.
    advice: clear_span is the long one.
    examples:
      - {given: {short_span: 18}, expect: pass}
      - {given: {short_span: 19}, expect: error}

not_covered:
  - the analysis that gives the moments
  - one-way shear, and the extension of bars and integrity steel
  - the size of drop panels and the stiffness of beams, which are taken as stated
