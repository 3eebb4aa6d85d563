# Straight bars in tension, worked out layer by layer.
applies: [one_way_slab, beam, two_way_slab, retaining_wall, footing, strip_footing]

quantities:
  psi_t: {title: Casting position factor, clause: 25.4.2.4, value: "1.3 if concrete_below > us_si(12, 300) else 1.0"}
  psi_e:
    title: Coating factor
    clause: 25.4.2.4
    value: coating_factor(thinnest_cover < 3 * layer_db or (side_by_side and bar_gap < 6 * layer_db))
  psi_te: {title: Position and coating factors together, clause: 25.4.2.4, value: "min(psi_t * psi_e, 1.7)"}
  bond_demand:
    title: Length before the bond coefficient
    unit: length
    value: bond_length(layer_db, psi_te)
  within_stirrups: {title: Stirrups enclose the bars, value: has_stirrups and not in_flange}
  well_spaced:
    title: Cover and spacing allow the shorter length
    clause: 25.4.2.2
    value: >
      thinnest_cover >= layer_db and
      (not side_by_side or bar_gap >= 2 * layer_db or
       (within_stirrups and Av_over_s >= Av_min_over_s and bar_gap >= layer_db and
        stirrups.spacing <= usual_stirrup_spacing(d_layout)))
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
    value: min(thinnest_cover + layer_db / 2, bar_spacing / 2 if side_by_side else skip)
  Ktr:
    title: Transverse reinforcement index
    clause: 25.4.2.3
    at: layer
    unit: length
    value: 40 * Av / (stirrups.spacing * layer.count) if within_stirrups else 0
  layer_ld_general:
    title: Development length of the layer, by the general equation
    clause: 25.4.2.3
    unit: length
    value: confined_length(bond_demand, layer_db, (cb + Ktr) / layer_db)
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
    value: max(largest(layer_ld), least_tension_length)

checks:
  - id: development.straight-bars
    title: Embedment of straight bars
    applies: [one_way_slab, beam, two_way_slab]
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
