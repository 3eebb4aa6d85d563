quantities:
  psi_g:
    title: Steel grade factor
    clause: 25.4.2.5
    # A grade between those in the table takes the higher factor.
    cases:
      - {when: "fy_grade <= us_si(60000, 420)", value: 1.0}
      - {when: "fy_grade <= us_si(80000, 550)", value: 1.15}
      - {value: 1.3}
  high_strength_bars: {title: The bars are Grade 80 or higher, value: "fy_grade >= us_si(80000, 550)"}
  hook_strength_factor:
    title: Concrete strength factor for hooks
    clause: 25.4.3.2
    value: fc / us_si(15000, 105) + 0.6 if fc < us_si(6000, 42) else 1.0
  size_factor:
    title: Size effect factor at a depth
    clause: 22.5.5.1.3
    of: [d]
    cases:
      # Shallow foundations are exempt (13.2.6.2).
      - {when: 'type in ("footing", "strip_footing") or (type == "retaining_wall" and section != "stem")', value: 1}
      - {value: "min(sqrt(2 / (1 + us_si(d / 10, 0.004 * d))), 1)"}

overrides:
  eps_controlled: {value: eps_ty + 0.003}
  slab_steel_ratio: {value: 0.0018}
  bond_length: {value: fy * psi * psi_g * db / (lambda_d * root_fc)}
  hook_formula: {value: "fy * hook_psi_e * factors * db ** 1.5 / (us_si(55, 23) * lambda_d * root_fc)"}
