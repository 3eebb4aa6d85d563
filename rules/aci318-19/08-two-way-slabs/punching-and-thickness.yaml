applies: [two_way_slab, footing]

quantities:
  lambda_punching: {title: Size effect factor, clause: 22.5.5.1.3, value: size_factor(d_punching)}

overrides:
  vc_punching: {value: lambda_punching * vc_unscaled}
  k_top: {value: "table_column(27, 30, 30, 33)"}
  fy_top: {value: "us_si(80000, 550)"}

checks:
  - id: steel.punching-minimum
    title: Top steel at a column
    clause: 8.6.1.2
    applies: two_way_slab
    when: over_column and v_direct > phi_shear * us_si(2, 0.17) * lambda_punching * lambda_c * root_fc
    require: top.area >= 5 * v_direct * b * bo / (phi_shear * alpha_s * fy_flexure)
    message: There is {provided} of top steel; under this much shear it needs {limit}.
    advice: Add top bars within one and a half slab depths of the column.
    examples:
      - {given: {}, expect: pass}
      - {given: {top: "#4 @ 8"}, expect: fail}
      - {given: {Vu: 55}, expect: absent}
      - {given: {Vu: 59}, expect: pass}
