applies: [one_way_slab, beam]

defaults:
  hook.confined: {value: false}
  hook.in_column_core: {value: false}

quantities:
  psi_g:
    title: Steel grade factor
    clause: 25.4.2.5
    # A grade between those in the table takes the higher factor.
    cases:
      - {when: "fy <= us_si(61000, 420)", value: 1.0}
      - {when: "fy <= us_si(80000, 552)", value: 1.15}
      - {value: 1.3}
  high_strength_bars: {title: The bars are Grade 80 or higher, value: "fy >= us_si(80000, 550)"}
  layer_pitch: {title: Spacing of the bars or else the width, unit: length, value: bar_spacing if side_by_side else b}
  closest_bars: {title: Closest spacing of main bars, at: member, unit: length, value: least(layer_pitch)}
  hook_psi_o:
    title: Location factor for hooks
    clause: 25.4.3.2
    cases:
      - when: >
          hook_db <= no_11 and given(hook.side_cover) and
          (hook.side_cover >= 6 * hook_db or (hook.side_cover >= us_si(2.5, 65) and hook.in_column_core))
        value: 1.0
      - value: 1.25

overrides:
  bond_demand:
    value: fy * psi_te * psi_g * layer_db / (lambda_d * root_fc)
  hook_psi_c:
    title: Concrete strength factor for hooks
    value: fc / us_si(15000, 105) + 0.6 if fc < us_si(6000, 42) else 1.0
  hook_psi_r:
    cases:
      - when: >
          hook_db <= no_11 and
          ((hook.spacing if given(hook.spacing) else closest_bars) >= 6 * hook_db or hook.confined)
        value: 1.0
      - value: 1.6
  ldh_formula:
    value: >
      fy * hook_psi_e * hook_psi_r * hook_psi_o * hook_psi_c * hook_db ** 1.5 / (us_si(55, 23) * lambda_d * root_fc)

checks:
  - id: development.high-strength-confinement
    title: Confinement of high-strength bars
    clause: {one_way_slab: 25.4.2.2, beam: 9.7.1.4}
    at: layer
    when: >
      high_strength_bars and (given(lap_length) or given(embedment) or stretched) and
      (type == "beam" or bar_spacing < us_si(6, 150))
    require: Ktr >= 0.5 * layer_db
    message: Ktr is {provided}; where bars of this grade are developed or lapped it must be {limit}.
    advice: In a beam, use closer or larger stirrups, or more legs. In a slab, space the bars at 6 in (150 mm) or more.
    examples:
      - {given: {type: beam, fy: 80000, stirrups: "#4 @ 10.5"}, expect: pass}
      - {given: {type: beam, fy: 80000, stirrups: "#4 @ 11"}, expect: fail}
      - {given: {type: beam, fy: 75000}, expect: absent}
      - {given: {fy: 80000, bottom: "#4 @ 5.75"}, expect: fail}
      - {given: {fy: 80000, bottom: "#4 @ 6"}, expect: absent}
