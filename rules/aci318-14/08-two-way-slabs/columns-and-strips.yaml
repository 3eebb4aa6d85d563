# Two-way slabs: strips and columns with the forces that an analysis gave.
applies: two_way_slab

defaults:
  inner_layer: {value: false, remark: true}
  Msc: {when: column_position == "interior", value: 0}
  Msc_y: {when: column_position != "corner", value: 0, remark: true}

quantities:
  Mu_face:
    title: Factored moment that stretches this face
    unit: moment
    load_cases:
      - {name: as given, when: given(Mu) or not section.added, value: towards_face(stated(Mu))}
      - {name: as given, when: given(Mu_min), value: towards_face(Mu_min)}
      - {when: section.added and not given(Mu), value: 0}

  # What the rules for punching read. Stiff beams carry the load to the columns themselves.
  at_column: {title: The section is at a column, value: given(Vu) or given(Msc) or given(Msc_y)}
  column_sections: {title: Sections at a column, value: 1 if at_column else 0}
  any_column: {title: Some section is at a column, at: member, value: total(column_sections) > 0}
  punches: {title: Punching is checked here, value: at_column or (not any_column and alpha_fm < 1)}
  hogs_at_column:
    title: Sections that hog at a column
    value: 1 if at_column and face == "top" and known(Mu_face) and Mu_face > 0 else 0
  hogs_here: {title: The section hogs at a column, at: section, value: largest(hogs_at_column) > 0}
  any_hogs_at_column: {title: Some section hogs at a column, at: member, value: largest(hogs_at_column) > 0}
  # Every section takes over the member's Vu, at midspan too.
  over_column:
    title: The section lies over the column
    value: at_column and (Vu.own or hogs_here or not any_hogs_at_column)
  top_inset:
    title: From the top to the top bars
    at: face
    unit: length
    value: face_cover + bars_offset + bars.db / 2 if face == "top" else 0
  d_both_layers:
    title: Mean depth of the two crossing layers
    at: section
    unit: length
    value: h - largest(top_inset) if top.area > 0 else h - cover - bottom.db
  d_punching:
    title: Mean effective depth
    clause: 22.6.2.1
    at: section
    unit: length
    cases:
      - {when: not given(d), value: d_both_layers}
      - {when: known(d_both_layers) and stated(d) > 1.01 * d_both_layers, value: d_both_layers}
      - {value: stated(d)}
  punching_force: {title: Factored shear, unit: total_force, value: abs(Vu)}
  transfers: {title: A moment passes to the column, value: (given(Msc) and Msc != 0) or (given(Msc_y) and Msc_y != 0)}
  rests_on_drop_panel:
    title: Only the drop panel could carry the shear
    value: punches and given(drop_panels) and drop_panels and known(vu) and vu > phi_shear * vc_punching
  transfer_width:
    title: Width that passes a moment to the column
    clause: 8.4.2.3.3
    of: [column, sides]
    value: column + sides * 1.5 * h
  # At a free edge a negative moment sags the slab. Elsewhere it only says which side hogs more.
  passed_by_face:
    title: The part of a moment that this face passes to the column
    of: [M, is_open]
    cases:
      - {when: is_open, value: "max(-towards_face(M), 0)"}
      - {value: abs(M) if face == "top" else 0}
  bent_by_column:
    title: The column stretches this face
    value: >
      (face == "top" and over_column) or (transfers and passed_by_face(Msc, open_x) + passed_by_face(Msc_y, open_y) > 0)
  M_to_column:
    title: Moment per width beside the column
    clause: 8.4.2.3.2
    unit: moment
    value: >
      b * max((1 - gamma_vx) * passed_by_face(Msc, open_x) / transfer_width(column_b, sides_x),
              (1 - gamma_vy) * passed_by_face(Msc_y, open_y) / transfer_width(column_h, sides_y)
              if Msc_y != 0 else skip)
    assumes:
      - {text: "the bars are the same both ways, and Msc is taken about the centre of the critical section"}

obligations:
  - id: obligation.column-hogging
    title: Hogging over a column
    clause: 8.4.1.1
    when: face == "top" and over_column and not transfers and Vu.own
    require: face_answered
    settled_by: [Mu_min]
    message: The slab is over a column here, but no hogging moment is given, so its top bars have not been checked.
    advice: Give the hogging moment, which is negative, as Mu or Mu_min in this section.
    examples:
      - {given: {Vu: null, Mu_min: null, sections: [{name: A, Vu: 70, Mu: -10}, {name: B}]}, expect: pass}
      - {given: {Vu: null, Mu_min: null, sections: [{name: A, Vu: 70}, {name: B, Mu: -10}]}, expect: incomplete}

  - id: scope.drop-panel
    title: Punching through a drop panel
    clause: 22.6.4.1
    when: punches
    require: not rests_on_drop_panel
    message: At the slab's own depth the shear stress round the column is {vu}, too high. The drop panel may carry it.
    advice: The size of a drop panel cannot be given yet. Check punching within it and round it separately.
    examples:
      - {given: {drop_panels: true}, expect: pass}
      - {given: {drop_panels: true, Vu: 140}, expect: incomplete}

conflicts:
  - id: conflict.two-layer-depth
    title: Depth of two crossing layers
    clause: 22.6.2.1
    when: given(d) and at_column and known(d_both_layers)
    require: stated(d) <= 1.01 * d_both_layers
    message: d is {provided}, but at a column the bars cross, and their mean depth is at most {limit}.
    advice: Give the mean depth of the two layers, or leave d out to have it worked out from the bars.
    examples:
      - {given: {d: 6.5}, expect: pass}
      - {given: {d: 6.8}, expect: incomplete}

checks:
  - id: flexure.moment-transfer
    title: Moment passed to the column by bending
    clause: 8.4.2.3.1
    when: transfers and M_to_column > 0
    strength: true
    require: phi_Mn >= M_to_column
    message: Beside the column the {face} bars carry {provided}; passing the moment on takes {limit}.
    advice: Add bars within one and a half slab depths of the column.
    examples:
      - {given: {Msc: 60}, expect: pass}
      - {given: {Msc: -80}, expect: fail}
      - {given: {column_position: edge, Msc: 45}, expect: pass}
      - {given: {column_position: edge, Msc: -45}, expect: fail}

not_covered:
  - the analysis that gives the moments
  - one-way shear, and the extension of bars and integrity steel
  - the size of drop panels and the stiffness of beams, which are taken as stated
