# Uniform loads, and the moment and shear that they cause in simple spans and cantilevers.
applies: [one_way_slab, beam]

defaults:
  dead: {value: 0}
  self_weight: {value: true}
  slab_thickness: {applies: beam, when: given(hf), value: hf, note: the same as hf}

quantities:
  w_concrete:
    title: Weight of the concrete
    unit: unit_weight
    value: us_si(wc / 1728, wc * 9.80665e-9)
  carries_slab: {title: The beam carries a slab, applies: beam, value: given(tributary_width) or given(slab_thickness)}
  w_self:
    title: Self-weight
    unit: line_load
    cases:
      - {when: not self_weight, value: 0}
      - {when: type == "beam" and carries_slab, value: w_concrete * (b * h + slab_thickness * tributary_width)}
      - {when: type == "beam" and flange == "isolated", value: w_concrete * (b * h + (stated(bf) - b) * hf)}
      - {value: w_concrete * b * h}
  wD:
    title: Dead load
    unit: line_load
    cases:
      - {when: type != "beam", value: w_self + dead * b}
      - {when: given(dead_area), value: w_self + dead_area * tributary_width}
      - {value: w_self + dead}
    assumes:
      - when: type == "beam" and given(tributary_width) and given(dead)
        text: dead is a line load of {dead}, not an area load
  wL:
    title: Live load
    unit: line_load
    cases:
      - {when: type != "beam", value: live * b}
      - {when: given(live_area), value: live_area * tributary_width}
      - {value: live}
    assumes:
      - when: type == "beam" and given(tributary_width) and given(live)
        text: live is a line load of {live}, not an area load
  has_live: {title: A live load is given, value: given(live) or (type == "beam" and given(live_area))}
  has_loads: {title: Uniform loads are given, value: has_live or given(dead) or (type == "beam" and given(dead_area))}
  determinate: {title: Statics gives the forces, value: 'support in ("simple", "cantilever")'}
  wu:
    title: Factored uniform load
    clause: 5.3.1
    unit: line_load
    report: has_loads
    value: max(dead_only(wD), dead_and_live(wD, wL))
  M_loads:
    title: Greatest moment from the uniform loads
    unit: moment
    cases:
      - {when: support == "simple", value: wu * span ** 2 / 8}
      - {when: support == "cantilever", value: -wu * span ** 2 / 2}
  shear_at:
    title: Shear from the uniform loads at a distance from the support face
    of: [x]
    cases:
      - {when: support == "simple", value: "wu * max(clear_span / 2 - x, 0)"}
      - {when: support == "cantilever", value: "wu * max(clear_span - x, 0)"}
  V_loads:
    title: Shear from the uniform loads, at d from the support face
    clause: {one_way_slab: 7.4.3.2, beam: 9.4.3.2}
    unit: force
    value: shear_at(d)
    assumes:
      - {text: "Vu is taken at d from the support face: the load is on top and the support is underneath"}
