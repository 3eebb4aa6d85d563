# Constants and formulas that every kind of member shares.

quantities:
  eps_cu: {title: Crushing strain of the concrete, clause: 22.2.2.1, value: 0.003}
  block_stress:
    title: Stress in the compression block
    clause: 22.2.2.4.1
    unit: stress
    value: 0.85 * fc
  beta1:
    title: Stress block factor
    report: true
    clause: 22.2.2.4.3
    cases:
      - {when: "fc <= us_si(4000, 28)", value: 0.85}
      - {when: "fc < us_si(8000, 55)", value: "0.85 - 0.05 * (fc - us_si(4000, 28)) / us_si(1000, 7)"}
      - {value: 0.65}

  by_strength:
    title: The strength method applies
    value: type not in ("one_way_slab", "beam", "retaining_wall") or method == "strength"

  threshold_torsion:
    title: Torsion that may be ignored
    clause: 22.7.4.1
    of: [area, perimeter, N]
    value: >
      phi_shear * us_si(1, 0.083) * lambda_c * root_fc * area ** 2 / perimeter *
      (1 if N == 0 else sqrt(max(1 + N / (us_si(4, 0.33) * Ag * lambda_c * root_fc), 0)))
