# Spread and strip footings. The column or wall is at the centre, and a moment acts along `length`, or across a strip.
applies: [footing, strip_footing]

defaults:
  surcharge: {value: 0}
  self_weight: {value: true}
  hooked: {value: false}
  MD: {when: not given(Mu), value: 0}
  ML: {when: not given(Mu) or given(MD), value: 0}

quantities:
  L: {title: Length in the plane of the moment, inline: true, unit: span, value: length if type == "footing" else width}
  B: {title: The other side, inline: true, unit: span, value: 'width if type == "footing" else us_si(12, 1000)'}
  P_service:
    title: Unfactored load on the soil
    unit: force
    value: PD + PL + ((w_concrete * h if self_weight else 0) + surcharge) * L * B
  M_worst: {title: Unfactored moment, symbol: M, unit: moment, value: "max(abs(MD + ML), abs(MD))"}
  q_max:
    title: Greatest soil pressure
    clause: 13.3.1.1
    unit: area_load
    report: true
    # Without the live load the eccentricity can be greater.
    value: max(peak_pressure(P_service, M_worst, L), peak_pressure(P_service - PL, MD, L) if MD != 0 else skip) / B
  has_service_loads: {title: Unfactored loads are given, inline: true, value: given(PD) and given(PL)}
  Pu:
    title: Factored load
    clause: 5.3.1
    unit: force
    value: >
      max(stated(Pu) if given(Pu) else skip,
          dead_only(PD) if has_service_loads or not given(Pu) else skip,
          dead_and_live(PD, PL) if has_service_loads or not given(Pu) else skip)
  M_column:
    title: Factored moment at the underside
    symbol: "M_u,col"
    clause: 5.3.1
    unit: moment
    value: >
      max(abs(stated(Mu)) if given(Mu) else skip,
          abs(dead_only(MD)) if known(MD) else skip, abs(dead_and_live(MD, ML)) if known(MD) else skip)
  qu: {title: Greatest factored net pressure, unit: area_load, report: true, value: "peak_pressure(Pu, M_column, L) / B"}
  contact: {title: Length that bears under factored load, symbol: ell_c, unit: span, value: "contact_length(Pu, M_column, L)"}
  q_edge: {title: Factored pressure at the edge per length, unit: line_load, value: qu * B if lengthwise else Pu / B}
  q_slope: {title: Fall in that pressure, unit: stress, value: "pressure_slope(Pu, q_edge, contact) if lengthwise and M_column > 0 else 0"}
  reach: {title: Length over which that pressure acts, inline: true, unit: length, value: contact if lengthwise else B}
  projection: {title: Projection on each side, of: [side, support], value: 0 if side == support else (side - support) / 2}
  loaded: {title: The footing projects this way, value: overhang > 0}
  face: {title: The face in tension, value: '"bottom"'}
  part_moment:
    title: Factored moment at the face of the column or wall
    symbol: M_u
    clause: 13.2.7.1
    unit: moment
    value: pressure_moment(q_edge, q_slope, min(overhang, reach), overhang)
  part_shear:
    title: Factored shear at d from that face
    inline: true
    clause: 13.2.7.2
    unit: force
    value: pressure_force(q_edge, q_slope, min(max(overhang - mat_depth, 0), reach))
  bar_cover: {title: Clear cover to the bars, inline: true, unit: length, value: cover}
  mat_depth: {title: Effective depth, inline: true, unit: length, value: stated(d) if given(d) else laid_depth}
  may_hook: {title: The bars are hooked, value: hooked}
  anchorage: {title: Length in which the bars can develop, symbol: ell_avail, clause: 13.2.8, unit: length, value: overhang - cover}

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

  - id: scope.footing-uplift
    title: A footing that bears down
    clause: 13.2.6.1
    require: Pu > 0 and M_column < Pu * L / 2
    otherwise: incomplete
    message: Pu is {Pu}, with a moment of {M_column}. The rules cover a load that bears down within the base.
    advice: Check uplift and overturning separately, with the footing's own weight and top bars.
    examples:
      - {given: {}, expect: pass}
      - {given: {PD: -10, PL: 0}, expect: incomplete}
      - {given: {Mu: 1300}, expect: pass}
      - {given: {Mu: 1400}, expect: incomplete}

refusals:
  - id: input.footing-depth
    title: Bars within the depth
    field: d
    unit: length
    require: mat_depth <= 1.01 * (h - cover - mat_db / 2) and mat_depth > 0
    message: The effective depth comes to {mat_depth}, which h, cover and the bars do not allow.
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
