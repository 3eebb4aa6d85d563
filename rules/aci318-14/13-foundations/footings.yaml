# Spread and strip footings. The column or wall is at the centre, and a moment acts along `length`, or across a strip.
applies: [footing, strip_footing]

places:
  column_case:
    within: section
    load_cases:
      stated: as given
      stated_light: Mu with 0.9D
      dead: 5.3.1(a) 1.4D
      live: 5.3.1(b) 1.2D + 1.6L
  acting_case: {within: column_case, when: case_acts}
  bearing_case: {within: acting_case, when: case_bears}

defaults:
  surcharge: {value: 0}
  self_weight: {value: true, remark: true}
  hooked: {value: false, remark: true}
  MD: {when: not given(Mu), value: 0, remark: true}
  ML: {when: not given(Mu) or given(MD), value: 0, remark: true}

quantities:
  L: {title: Length in the plane of the moment, unit: span, value: length if type == "footing" else width}
  B: {title: The other side, unit: span, value: 'width if type == "footing" else us_si(12, 1000)'}
  w_over:
    title: Weight of the footing and what lies on it
    unit: area_load
    value: w_concrete * h + surcharge
  W_counted:
    title: Weight on the soil
    unit: force
    value: (w_over if self_weight else surcharge) * L * B
  P_service: {title: Unfactored load on the soil, unit: force, value: PD + PL + W_counted}
  M_worst: {title: Unfactored moment, unit: moment, value: abs(MD + ML)}
  q_max:
    title: Greatest soil pressure
    clause: 13.3.1.1
    unit: area_load
    report: known(P_service + M_worst)
    load_cases:
      - {name: D + L, value: "peak_pressure(P_service, M_worst, L) / B"}
      # Without the live load the eccentricity can be greater.
      - {name: D, value: "peak_pressure(PD + W_counted, MD, L) / B"}
  projection:
    title: Projection on each side
    of: [side, support]
    value: 0 if side == support else (side - support) / 2
  loaded: {title: The footing projects this way, value: overhang > 0}

  case_acts:
    title: The footing has this load case
    cases:
      - {when: column_case == "stated", value: given(Pu) or given(Mu)}
      # Nothing says which load a moment that is given alone acts with, so the least is tried as well as the greatest.
      - {when: column_case == "stated_light", value: given(Mu) and not given(Pu)}
      - {value: given(PD) or given(PL) or not given(Pu)}
  M_of_dead:
    title: Moment of combination (a)
    unit: moment
    value: abs(dead_only(MD)) if known(MD) else 0
  M_of_live:
    title: Moment of combination (b)
    unit: moment
    value: abs(dead_and_live(MD, ML)) if known(MD) else 0
  P_case:
    title: Factored load
    clause: 5.3.1
    at: acting_case
    unit: force
    cases:
      - {when: column_case == "dead", value: dead_only(PD)}
      - {when: column_case == "live", value: "dead_and_live(PD, PL)"}
      - {when: column_case == "stated_light", value: 0.9 * PD}
      - {value: "stated(Pu) if given(Pu) else max(dead_only(PD), dead_and_live(PD, PL))"}
  M_case:
    title: Factored moment at the underside
    clause: 5.3.1
    at: acting_case
    unit: moment
    cases:
      - {when: column_case == "dead", value: M_of_dead}
      - {when: column_case == "live", value: M_of_live}
      - {value: "abs(stated(Mu)) if given(Mu) else max(M_of_dead, M_of_live)"}
  case_bears: {title: The load bears down within the base, value: P_case > 0 and M_case < P_case * L / 2}
  q_case:
    title: Greatest factored net pressure
    at: bearing_case
    unit: area_load
    value: peak_pressure(P_case, M_case, L) / B
  qu_most:
    title: Greatest factored net pressure
    at: member
    unit: area_load
    report: true
    reported_as: qu
    value: largest(q_case)
  contact_case:
    title: Length that bears
    at: bearing_case
    unit: span
    value: contact_length(P_case, M_case, L)
  w_edge:
    title: Factored pressure at the edge per length
    unit: line_load
    value: q_case * B if lengthwise else P_case / B
  w_slope:
    title: Fall in that pressure
    unit: stress
    value: pressure_slope(P_case, w_edge, contact_case) if lengthwise and M_case > 0 else 0
  w_reach:
    title: Length over which that pressure acts
    unit: length
    value: contact_case if lengthwise else B
  face: {title: The face in tension, value: '"bottom"'}
  moment_of_case:
    title: Moment at the face
    unit: moment
    value: pressure_moment(w_edge, w_slope, min(overhang, w_reach), overhang)
  part_moment:
    title: Factored moment at the face of the column or wall
    clause: 13.2.7.1
    at: section
    unit: moment
    value: largest(moment_of_case)
  shear_of_case:
    title: Shear at d from the face
    unit: force
    value: pressure_force(w_edge, w_slope, min(max(overhang - mat_depth, 0), w_reach))
  part_shear:
    title: Factored shear at d from that face
    clause: 13.2.7.2
    at: section
    unit: force
    value: largest(shear_of_case)
  w_factored:
    title: Factored weight per length
    unit: line_load
    value: B * (dead_only(w_over) if column_case == "dead" else dead_and_live(w_over, 0))
  top_moment_of_case:
    title: Moment that stretches the top of the lighter side
    at: bearing_case
    unit: moment
    value: overhang_moment(P_case + w_factored * L, M_case, L, overhang, w_factored) if lengthwise and M_case > 0 else 0
  M_reverse:
    title: Moment that stretches the top
    at: section
    unit: moment
    value: largest(top_moment_of_case)
  bar_cover: {title: Clear cover to the bars, unit: length, value: cover}
  mat_depth:
    title: Effective depth
    unit: length
    cases:
      - {when: not given(d), value: laid_depth}
      - {when: type == "footing" and too_deep_for_both, value: "min(stated(d), laid_depth)"}
      - {value: stated(d)}
  depth_claimed: {title: Effective depth, unit: length, value: stated(d) if given(d) else laid_depth}
  may_hook: {title: The bars are hooked, value: hooked}
  anchorage:
    title: Length in which the bars can develop
    clause: 13.2.8
    unit: length
    value: overhang - cover

obligations:
  - id: scope.footing-uplift
    title: A footing that bears down
    clause: 13.2.6.1
    at: acting_case
    when: lengthwise and known(P_case + M_case)
    require: case_bears or (P_case == 0 and M_case == 0)
    message: The load is {P_case}, with a moment of {M_case}. The rules cover a load that bears down within the base.
    advice: Check uplift and overturning separately, with the footing's own weight and top bars.
    examples:
      - {given: {}, expect: pass}
      - {given: {PD: -10, PL: 0}, expect: incomplete}
      - {given: {PD: 40, PL: -40}, expect: incomplete}
      - {given: {Pu: -60}, expect: incomplete}
      - {given: {Pu: 340, Mu: 1300}, expect: pass}
      - {given: {Pu: 340, Mu: 1400}, expect: incomplete}
      - {given: {Mu: 530}, expect: pass}
      - {given: {Mu: 550}, expect: incomplete}

conflicts:
  - id: conflict.footing-loads
    title: Factored load against the soil pressure
    clause: 13.3.1.1
    at: bearing_case
    when: lengthwise and column_case == "stated" and known(q_max - q_allow) and q_max <= q_allow
    unit: area_load
    # No load has a greater factor than live load has.
    require: peak_pressure(P_case / dead_and_live(0, 1) + W_counted, M_case / dead_and_live(0, 1), L) / B <= q_allow
    settled_by: [PD, PL]
    message: >
      Pu and Mu are more than the unfactored loads account for. They give at least {provided}; {limit} is allowed.
    advice: Give the whole of the unfactored loads and moments, or correct Pu and Mu.
    examples:
      - {given: {Pu: 480}, expect: pass}
      - {given: {Pu: 490}, expect: incomplete}

checks:
  - id: soil.pressure
    title: Soil pressure
    clause: 13.3.1.1
    strength: true
    require: q_max <= q_allow
    message: The greatest soil pressure is {provided}; {limit} is allowed.
    advice: Enlarge the footing.
    examples:
      - {given: {q_allow: 4250}, expect: pass}
      - {given: {q_allow: 4150}, expect: fail}
      - {given: {q_allow: 4150, self_weight: false}, expect: pass}
      - {given: {MD: 2000}, expect: fail}
      - {given: {PD: null, PL: null, Pu: 300}, expect: incomplete}

  - id: thickness.footing
    title: Least depth of a footing
    clause: 13.3.1.2
    require: d >= us_si(6, 150)
    message: The bottom bars have an effective depth of {provided}; the least allowed is {limit}.
    advice: Make the footing thicker.
    examples:
      - {given: {d: 6}, expect: pass}
      - {given: {d: 5.8}, expect: fail}

refusals:
  - id: input.footing-depth
    title: Bars within the depth
    field: d
    unit: length
    require: 0 < depth_claimed <= 1.01 * (h - cover - mat_db / 2)
    message: The effective depth comes to {depth_claimed}, which h, cover and the bars do not allow.
    advice: Correct d, or leave it out to have it worked out from the bars.
    examples:
      - {given: {d: 18.75}, expect: pass}
      - {given: {d: 19}, expect: error}
      - {given: {h: 4, cover: 4}, expect: error}

  - id: input.footing-overhang
    title: A column or wall within the footing
    field: width
    require: overhang >= 0
    message: The column or wall is larger than the footing.
    advice: Check the sizes and their units.
    examples:
      - {given: {column_b: 96}, expect: pass}
      - {given: {column_b: 97}, expect: error}

not_covered:
  - sliding, settlement, piles and moment about both axes
