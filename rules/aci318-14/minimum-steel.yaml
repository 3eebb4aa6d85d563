applies: [one_way_slab, beam, two_way_slab, retaining_wall, footing, strip_footing]

quantities:
  b_minimum_steel:
    title: Width for minimum steel
    inline: true
    clause: 9.6.1.2
    applies: beam
    at: tension_face
    unit: length
    value: min(bf, 2 * b) if face == "top" and flanged and determinate else b
  fy_minimum_steel: {title: fy for minimum steel, inline: true, clause: 9.6.1.2, applies: beam, unit: stress, value: "min(fy, us_si(80000, 550))"}
  As_min:
    title: Minimum flexural steel
    clause: {beam: 9.6.1.2, two_way_slab: 8.6.1.1, other: 7.6.1.1}
    at: tension_face
    shown_at: section
    unit: area
    report: true
    cases:
      - when: type == "beam"
        value: max(us_si(3, 0.25) * sqrt(fc), us_si(200, 1.4)) * b_minimum_steel * d / fy_minimum_steel
      - value: slab_steel_ratio * b * h
  As_least:
    title: Minimum steel, or a third more than required
    clause: 9.6.1.3
    applies: beam
    unit: area
    value: As_min if As >= As_min else min(As_min, 4 / 3 * As_req)

checks:
  - id: steel.minimum-flexural
    title: Minimum flexural steel
    clause: {beam: 9.6.1.2, two_way_slab: 8.6.1.1, other: 7.6.1.1}
    require: As >= (As_least if type == "beam" else As_min)
    message: There is {provided} of tension steel; the minimum is {limit}.
    notes:
      - when: type == "beam" and As_least < As_min
        text: That is a third more than the moment requires, which 9.6.1.3 accepts in place of {As_min}.
    advice: Use larger bars or more of them.
    examples:
      - {given: {bottom: "#4 @ 12"}, expect: pass}
      - {given: {bottom: "#4 @ 14"}, expect: fail}
      - {given: {type: beam, bottom: "3-#5"}, expect: pass}
      - {given: {type: beam, bottom: "2-#5"}, expect: fail}
      - {given: {type: beam, bottom: "2-#5", Mu: 44}, expect: pass}
      - {given: {type: beam, bottom: "2-#5", Mu: 45}, expect: fail}
      - {given: {type: beam, support: cantilever, Mu: -100, top: "3-#6"}, expect: pass}
      - {given: {type: beam, support: cantilever, Mu: -100, top: "3-#6", flange: both, bf: 40, hf: 4}, expect: fail}

  - id: steel.shrinkage
    title: Shrinkage and temperature steel
    clause: 24.4.3.2
    applies: one_way_slab
    require: shrinkage.area >= slab_steel_ratio * b * h
    message: There is {provided} across the span; the minimum is {limit}.
    advice: Use larger shrinkage bars or place them closer.
    examples:
      - {given: {shrinkage: "#4 @ 12"}, expect: pass}
      - {given: {shrinkage: "#4 @ 14"}, expect: fail}
      - {given: {shrinkage: "#4 @ 13", fy: 40000}, expect: fail, codes: [ACI 318-14, ACI 318M-14]}
      - {given: {shrinkage: "#4 @ 13", fy: 40000}, expect: pass, codes: [ACI 318-19, ACI 318M-19]}
      - {given: {shrinkage: none}, expect: fail}
      - {given: {shrinkage: null}, expect: incomplete}
