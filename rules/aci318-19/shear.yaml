applies: [one_way_slab, beam]

quantities:
  rho_w: {title: Tension steel ratio, clause: 22.5.5.1, value: As / (b * d)}
  lambda_s:
    title: Size effect factor
    clause: 22.5.5.1.3
    value: min(sqrt(2 / (1 + us_si(d / 10, 0.004 * d))), 1)
  vc_simple: {title: Concrete shear stress by formula (a), clause: 22.5.5.1, unit: stress, value: "us_si(2, 0.17) * lambda_c * root_fc_shear"}
  vc_by_steel:
    title: Concrete shear stress by formula (b)
    clause: 22.5.5.1
    unit: stress
    value: us_si(8, 0.66) * lambda_c * rho_w ** (1 / 3) * root_fc_shear
  vc:
    title: Concrete shear stress
    clause: 22.5.5.1
    unit: stress
    value: max(vc_simple, vc_by_steel) if has_minimum_stirrups else lambda_s * vc_by_steel
  leg_spacing:
    title: Spacing of stirrup legs across the width
    applies: beam
    unit: length
    value: (b - 2 * cover - stirrups.db) / (legs - 1) if legs > 1 else b

overrides:
  Vc:
    value: min(vc, us_si(5, 0.42) * lambda_c * root_fc_shear) * b * d
  Vu_unreinforced:
    value: phi_Vc if shallow else phi_shear * us_si(1, 0.083) * lambda_c * root_fc * b * d
  # Below the trigger, a lightly reinforced beam can still owe its strength to its stirrups.
  stirrups_counted:
    value: has_stirrups and (stirrups_required or cap_lifted or Vu > phi_shear * lambda_s * vc_by_steel * b * d)

checks:
  - id: shear.leg-spacing
    title: Spacing of stirrup legs
    clause: 9.7.6.2.2
    applies: beam
    shown_at: section
    when: stirrups_counted
    require: leg_spacing <= (min(d / 2, us_si(12, 300)) if high_shear else min(d, us_si(24, 600)))
    message: Across the width the legs are {provided} apart; the most allowed is {limit}.
    advice: Use stirrups with more legs.
    examples:
      - {given: {b: 25}, expect: pass}
      - {given: {b: 26}, expect: fail}
      - {given: {b: 26, stirrup_legs: 3}, expect: pass}
      - {given: {b: 14, stirrups: "#4 @ 4", Vu: 110}, expect: pass}
      - {given: {b: 15, stirrups: "#4 @ 4", Vu: 110}, expect: fail}
