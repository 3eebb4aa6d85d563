quantities:
  eps_ty:
    title: Yield strain
    clause: 21.2.2.1
    cases:
      - {when: "fy_grade == us_si(60000, 420)", value: 0.002}
      - {value: fy_flexure / Es}
  eps_controlled:
    title: Tension-controlled strain
    clause: 21.2.2
    value: 0.005
  phi_tension: {title: Strength factor when tension-controlled, clause: 21.2.2, value: 0.90}
  phi_compression:
    title: Strength factor when compression-controlled
    clause: 21.2.2
    value: 0.75 if type == "column" and given(spiral) else 0.65
  phi_shear: {title: Strength factor for shear, clause: 21.2.1, value: 0.75}
