# Straight bars in tension, worked out layer by layer. Excess steel does not shorten them.
applies: [one_way_slab, beam]

defaults:
  lap_class: {value: '"B"'}

quantities:
  lambda_d: {title: Lightweight factor for development, clause: 25.4.2.4, value: 0.75 if lightweight else 1.0}
  concrete_below:
    title: Fresh concrete below the layer
    unit: length
    value: h - bar_cover - layer_end if face == "top" else bar_cover + layer_start
  psi_t: {title: Casting position factor, clause: 25.4.2.4, value: "1.3 if concrete_below > us_si(12, 300) else 1.0"}
  psi_e:
    title: Coating factor
    clause: 25.4.2.4
    cases:
      - {when: coating != "epoxy", value: 1.0}
      - {when: bar_cover < 3 * layer_db or (side_by_side and bar_gap < 6 * layer_db), value: 1.5}
      - {value: 1.2}
  psi_te: {title: Position and coating factors together, clause: 25.4.2.4, value: "min(psi_t * psi_e, 1.7)"}
  psi_s: {title: Bar size factor, clause: 25.4.2.4, value: 0.8 if layer_db <= no_6 else 1.0}
  bond_demand:
    title: Length before the bond coefficient
    unit: length
    value: fy * psi_te * layer_db / (lambda_d * root_fc)
  well_spaced:
    title: Cover and spacing allow the shorter length
    clause: 25.4.2.2
    value: >
      bar_cover >= layer_db and
      (not side_by_side or bar_gap >= 2 * layer_db or
       (has_minimum_stirrups and bar_gap >= layer_db and stirrups.spacing <= usual_stirrup_spacing(d_layout)))
  layer_ld_table:
    title: Development length of the layer, by the table
    clause: 25.4.2.2
    unit: length
    cases:
      - {when: well_spaced and layer_db <= no_6, value: "bond_demand / us_si(25, 2.1)"}
      - {when: well_spaced, value: "bond_demand / us_si(20, 1.7)"}
      - {when: layer_db <= no_6, value: "us_si(3 * bond_demand / 50, bond_demand / 1.4)"}
      - {value: "us_si(3 * bond_demand / 40, bond_demand / 1.1)"}
  cb:
    title: From the bar's centre to the surface, or halfway to the next bar
    clause: 25.4.2.3
    unit: length
    value: min(bar_cover + layer_db / 2, bar_spacing / 2 if side_by_side else skip)
  Ktr:
    title: Transverse reinforcement index
    clause: 25.4.2.3
    at: layer
    unit: length
    value: 40 * Av / (stirrups.spacing * layer.count) if has_stirrups else 0
  confinement: {title: Confinement term, clause: 25.4.2.3, value: "min((cb + Ktr) / layer_db, 2.5)"}
  layer_ld_general:
    title: Development length of the layer, by the general equation
    clause: 25.4.2.3
    unit: length
    value: us_si(3 / 40, 1 / 1.1) * bond_demand * psi_s / confinement
  layer_ld:
    title: Development length of the layer
    clause: 25.4.2.1
    unit: length
    value: min(layer_ld_table, layer_ld_general)
  ld_table:
    title: Development length by the table
    clause: 25.4.2.2
    at: face
    unit: length
    report: has_bars
    value: largest(layer_ld_table)
  ld_general:
    title: Development length by the general equation
    clause: 25.4.2.3
    at: face
    unit: length
    report: has_bars
    value: largest(layer_ld_general)
  ld:
    title: Development length
    clause: 25.4.2.1
    at: face
    unit: length
    report: has_bars
    value: max(largest(layer_ld), us_si(12, 300))

  lap_of: {title: Lap for a multiple of ld, of: [factor], value: "max(factor * largest(layer_ld), us_si(12, 300))"}
  lap_class_b: {title: Class B tension lap, clause: 25.5.2.1, at: face, unit: length, value: lap_of(1.3)}
  lap:
    title: Tension lap
    clause: 25.5.2.1
    at: face
    unit: length
    report: has_bars and bars.db <= no_11
    value: lap_of(1.0) if lap_class == "A" else lap_class_b
    assumes:
      - {when: lap_class == "A", text: at most half of the bars are lapped in one place}

checks:
  - id: development.straight-bars
    title: Embedment of straight bars
    clause: 25.4.2.1
    when: has_bars
    info_when: not given(embedment)
    require: embedment >= ld
    message: The bars are embedded {provided}; to reach fy they need {limit}.
    advice: Lengthen the bars, hook them, or use smaller ones.
    examples:
      - {given: {type: beam, embedment_bottom: 38}, expect: pass}
      - {given: {type: beam, embedment_bottom: 34}, expect: fail}
      - {given: {type: beam}, expect: info}
      - {given: {bottom: "#3 @ 5", embedment_bottom: 12}, expect: pass}
      - {given: {bottom: "#3 @ 5", embedment_bottom: 11.5}, expect: fail}

  - id: splice.tension-lap
    title: Tension lap
    clause: 25.5.2.1
    when: has_bars and bars.db <= no_11
    info_when: not given(lap_length)
    require: lap_length >= lap
    message: The lap is {provided}; class {lap_class} needs {limit}.
    advice: Lengthen the lap, or use mechanical splices.
    examples:
      - {given: {type: beam, lap_bottom: 50}, expect: pass}
      - {given: {type: beam, lap_bottom: 44}, expect: fail}
      - {given: {type: beam, lap_bottom: 44, lap_class: A}, expect: pass}

  - id: splice.class-a
    title: Spare steel for a class A lap
    clause: 25.5.2.1
    when: given(lap_length) and lap_class == "A" and lap_length < lap_class_b
    require: As >= 2 * As_req
    otherwise: incomplete
    message: There is {provided} of steel here; a class A lap needs {limit}, twice what the moment requires.
    advice: Give the lap in a section at the splice, with the moment there, or lengthen it to class B.
    examples:
      - {given: {type: beam, lap_bottom: 40, lap_class: A, Mu: 108}, expect: pass}
      - {given: {type: beam, lap_bottom: 40, lap_class: A, Mu: 112}, expect: incomplete}

  - id: splice.bar-size
    title: Size of lapped bars
    clause: 25.5.1.1
    when: given(lap_length) and has_bars
    require: bars.db <= no_11
    message: "The lapped bars are {provided} in diameter; nothing larger than a #11 may be lapped in tension."
    advice: Use mechanical or welded splices.
    examples:
      - {given: {type: beam, bottom: "2-#11", lap_bottom: 90}, expect: pass}
      - {given: {type: beam, bottom: "2-#14", lap_bottom: 90}, expect: fail}
