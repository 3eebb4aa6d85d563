# Axial force in beams, and the ties that compression bars need.
applies: beam

quantities:
  Ast: {title: All the main bars, at: section, unit: area, value: total(face_steel)}
  face_steel: {title: Steel at the face, inline: true, unit: area, value: bars.area if has_bars else 0}
  phi_Pnt: {title: Design strength in tension, clause: 22.4.3.1, unit: force, value: phi_tension * fy_flexure * Ast}
  a_alone:
    title: Depth of the stress block with no compression bars
    unit: length
    value: max(As * fy_flexure / (block_stress * b_top), (As * fy_flexure / block_stress - (b_top - b) * h_top) / b)
  needs_ties:
    title: The design counts on the compression bars
    clause: 9.7.6.4.1
    value: >
      by_strength and opposite(has_bars) and has_bars and c > bar_cover + opposite(outer_offset) and
      (P_section > 0 or (As < As_req and Mu_size <= phi_Mn) or
       (eps_t >= eps_controlled and eps_cu * (beta1 * dt / a_alone - 1) < eps_controlled))
  compression_db: {title: Size of the compression bars, inline: true, at: face, unit: length, value: least(mean_db)}
  mean_db: {title: Mean size of the bars in the layer, inline: true, at: layer, unit: length, value: layer.width / layer.count}
  most_bars: {title: Most bars in a layer, inline: true, at: face, value: largest(bars_in_layer)}
  bars_in_layer: {title: Bars in the layer, inline: true, at: layer, value: layer.count}
  legs_needed:
    title: Legs that hold the compression bars
    clause: 9.7.6.4.4
    at: tension_face
    value: legs_to_hold(opposite(most_bars), opposite(outer_spacing) - opposite(compression_db))

checks:
  - id: axial.beam-tension
    title: Strength in tension
    clause: 22.4.3.1
    when: Pu < 0
    strength: true
    require: phi_Pnt >= -Pu
    message: The bars carry {provided} against a factored tension of {limit}.
    advice: Add longitudinal bars.
    examples:
      - {given: {Pu: -127}, expect: pass}
      - {given: {Pu: -129}, expect: fail}

  - id: axial.beam-compression
    title: Strength in compression
    clause: 22.4.2.1
    when: P_section > 0
    strength: true
    unit: force
    require: Pu <= phi_compression * 0.80 * (0.85 * fc * (Ag - Ast) + min(fy, us_si(80000, 550)) * Ast)
    message: The axial force is {provided}; the section carries {limit}.
    advice: Enlarge the section, or add bars.
    examples:
      - {given: {b: 20, h: 20, span: 8, top: "3-#8", Pu: 845}, expect: pass}
      - {given: {b: 20, h: 20, span: 8, top: "3-#8", Pu: 850}, expect: fail}

  - id: scope.beam-as-column
    title: Slenderness of a beam in compression
    clause: 9.5.2.2
    when: P_section > 0
    require: clear_span / (0.3 * min(b, h)) <= 22
    otherwise: incomplete
    message: Pu is over 0.10 f'c Ag, and the slenderness ratio is {provided}; second-order effects may be ignored up to {limit}.
    advice: Check this member as a column.
    examples:
      - {given: {Pu: 114}, expect: absent}
      - {given: {Pu: 116}, expect: incomplete}
      - {given: {Pu: 300, b: 24, span: 13}, expect: pass}
      - {given: {Pu: 300, b: 24, span: 13.5}, expect: incomplete}

  - id: ties.compression-bar-size
    title: Size of ties round compression bars
    clause: 9.7.6.4.2
    when: needs_ties
    require: stirrups.db >= least_tie(opposite(main_db))
    message: The design counts on the compression bars. Their ties are {provided} in diameter and need to be {limit}.
    advice: Use closed stirrups of a larger size.
    examples:
      - {given: {bottom: "4-#10", top: "2-#8"}, expect: pass}
      - {given: {bottom: "4-#10", top: "2-#11"}, expect: fail}
      - {given: {top: "2-#11"}, expect: absent}

  - id: ties.compression-bar-spacing
    title: Spacing of ties round compression bars
    clause: 9.7.6.4.3
    when: needs_ties and has_stirrups
    require: stirrups.spacing <= tie_spacing(opposite(compression_db), stirrups.db, min(b, h))
    message: The design counts on the compression bars. Their ties are at {provided}; the most allowed is {limit}.
    advice: Place the stirrups closer, or use larger compression bars.
    examples:
      - {given: {bottom: "4-#10", top: "2-#5"}, expect: pass}
      - {given: {bottom: "4-#10", top: "2-#5", stirrups: "#3 @ 10.5"}, expect: fail}

  - id: ties.compression-bar-support
    title: Legs that hold compression bars
    clause: 9.7.6.4.4
    when: needs_ties and has_stirrups
    require: legs >= legs_needed
    message: The design counts on the compression bars. The stirrups have {provided} legs; holding the bars takes {limit}.
    advice: Add legs, so that every other bar is held and none is more than 6 in (150 mm) from one that is.
    examples:
      - {given: {bottom: "4-#10", top: "3-#6"}, expect: pass}
      - {given: {bottom: "4-#10", top: "4-#6"}, expect: fail}
