# Axial force in beams.
applies: beam

quantities:
  Ast: {title: All the main bars, at: section, unit: area, value: total(face_steel)}
  face_steel: {title: Steel at the face, unit: area, value: bars.area if has_bars else 0}
  phi_Pnt: {title: Design strength in tension, clause: 22.4.3.1, unit: force, value: phi_tension * fy_flexure * Ast}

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
    message: >
      Pu is over 0.10 f'c Ag, and the slenderness ratio is {provided}; second-order effects may be ignored up to
      {limit}.
    advice: Check this member as a column.
    examples:
      - {given: {Pu: 114}, expect: absent}
      - {given: {Pu: 116}, expect: incomplete}
      - {given: {Pu: 300, b: 24, span: 13}, expect: pass}
      - {given: {Pu: 300, b: 24, span: 13.5}, expect: incomplete}
