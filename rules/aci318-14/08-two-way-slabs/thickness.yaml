# The thickness at which the deflection of a two-way slab need not be calculated.
applies: two_way_slab

defaults:
  alpha_fm: {value: 0, remark: true}

quantities:
  on_beams: {title: Beams stiffen the panel, value: alpha_fm > 0.2}
  table_column:
    title: The divisor in one row of the table
    of: [free_edge, stiff, free_edge_dropped, stiff_dropped]
    cases:
      - {when: panel == "exterior" and not edge_beams, value: free_edge_dropped if drop_panels else free_edge}
      - {value: stiff_dropped if drop_panels else stiff}
  between:
    title: Thickness between two rows
    of: [low, k_low, high, k_high]
    value: clear_span / k_low + (clear_span / k_high - clear_span / k_low) * (fy_grade - low) / (high - low)
  k_40: {title: Divisor for Grade 40, clause: 8.3.1.1, value: "table_column(33, 36, 36, 40)"}
  k_60: {title: Divisor for Grade 60, clause: 8.3.1.1, value: "table_column(30, 33, 33, 36)"}
  k_top: {title: Divisor for the table's highest grade, clause: 8.3.1.1, value: "table_column(28, 31, 31, 34)"}
  fy_top: {title: The table's highest grade, unit: stress, value: "us_si(75000, 520)"}
  fy_40: {title: Grade 40, unit: stress, value: "us_si(40000, 280)"}
  fy_60: {title: Grade 60, unit: stress, value: "us_si(60000, 420)"}
  h_table:
    title: Thickness by the table
    clause: 8.3.1.1
    unit: length
    cases:
      - {when: fy_grade == fy_60, value: clear_span / k_60}
      - {when: fy_grade <= fy_40, value: clear_span / k_40}
      - {when: fy_grade < fy_60, value: "between(fy_40, k_40, fy_60, k_60)"}
      - {when: fy_grade <= fy_top, value: "between(fy_60, k_60, fy_top, k_top)"}
  span_ratio: {title: Long span over short, value: clear_span / short_span}
  h_on_beams:
    title: Thickness by the formula
    clause: 8.3.1.2
    unit: length
    value: >
      clear_span * (0.8 + fy_grade / us_si(200000, 1400)) /
      (36 + span_ratio * (9 if alpha_fm > 2 else 5 * (alpha_fm - 0.2))) *
      (1.1 if panel == "exterior" and not edge_beams else 1)
  h_min:
    title: Least thickness without a deflection calculation
    clause: 8.3.1
    unit: length
    report: true
    cases:
      - {when: not on_beams, value: "max(h_table, us_si(4, 100) if drop_panels else us_si(5, 125))"}
      - {value: "max(h_on_beams, us_si(3.5, 90) if alpha_fm > 2 else us_si(5, 125))"}

conflicts:
  - id: conflict.edge-panel
    title: The panel at an edge column
    clause: 8.3.1.1
    when: >
      given(column_position) and given(panel) and panel == "interior" and column_position != "interior" and known(h_min)
    unit: length
    require: h >= 1.1 * h_min
    settled_by: [panel]
    message: >
      panel is interior, but column_position is {column_position}. An exterior panel may need {limit}, not {provided}.
    advice: Set panel to exterior, and say with edge_beams whether it has them.
    examples:
      - {given: {column_position: edge}, expect: pass}
      - {given: {column_position: edge, h: 7}, expect: incomplete}

checks:
  - id: thickness.flat-slab
    title: Least thickness without beams
    clause: 8.3.1.1
    when: not on_beams
    require: h >= h_min
    message: The slab is {provided} thick; the table for its span asks for {limit}.
    advice: >
      Make it thicker, or add drop panels or edge beams. A deflection calculation (24.2) may justify less, and is needed
      for an fy above the table.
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
