# Constants and formulas that every kind of member shares.

quantities:
  eps_cu: {title: Crushing strain of the concrete, clause: 22.2.2.1, value: 0.003}
  block_stress: {title: Stress in the compression block, symbol: "f_block", clause: 22.2.2.4.1, unit: stress, value: 0.85 * fc}
  beta1:
    title: Depth of the stress block over c
    report: true
    clause: 22.2.2.4.3
    cases:
      - {when: "fc <= us_si(4000, 28)", value: 0.85}
      - {when: "fc < us_si(8000, 55)", value: "0.85 - 0.05 * (fc - us_si(4000, 28)) / us_si(1000, 7)"}
      - {value: 0.65}
  eps_ty:
    title: Yield strain
    clause: 21.2.2.1
    cases:
      # Grade 60 or 420, whichever way it is written.
      - {when: "us_si(59500, 410) <= fy <= us_si(61000, 420)", value: 0.002}
      - {value: fy_flexure / Es}
  eps_controlled: {title: Strain at which a section is tension-controlled, symbol: "eps_tc", clause: 21.2.2, value: 0.005}
  phi_tension: {title: Strength factor when tension-controlled, inline: true, clause: 21.2.2, value: 0.90}
  phi_compression: {title: Strength factor when compression-controlled, inline: true, clause: 21.2.2, value: '0.75 if type == "column" and given(spiral) else 0.65'}
  phi_shear: {title: Strength factor for shear, symbol: "phi_v", clause: 21.2.1, value: 0.75}
  slab_steel_ratio:
    title: Least steel over the gross area
    symbol: "rho_min"
    clause: 24.4.3.2
    cases:
      - {when: "fy < us_si(60000, 420)", value: 0.0020}
      - {value: "max(0.0018 * us_si(60000, 420) / fy_flexure, 0.0014)"}

  by_strength:
    title: The strength method applies
    inline: true
    value: type not in ("one_way_slab", "beam", "retaining_wall") or method == "strength"
  dead_only: {title: Combination (a), clause: 5.3.1, of: [D], value: 1.4 * D}
  dead_and_live: {title: Combination (b), clause: 5.3.1, of: [D, L], value: 1.2 * D + 1.6 * L}
  w_concrete:
    title: Weight of the concrete
    symbol: "gamma_c"
    unit: unit_weight
    value: us_si(wc / 1728, wc * 9.80665e-9)
  Ec:
    title: Modulus of the concrete
    clause: 19.2.2.1
    unit: stress
    cases:
      - {when: given(wc) or lightweight, value: "us_si(33, 0.043) * stated(wc) ** 1.5 * sqrt(fc)"}
      - {value: "us_si(57000, 4700) * sqrt(fc)"}

  least_cover:
    title: Least cover to a bar of this size
    clause: 20.6.1.3.1
    of: [db, exposure]
    cases:
      - {when: exposure == "cast_against_ground", value: "us_si(3, 75)"}
      - {when: exposure == "exposed" and db > no_5, value: "us_si(2, 50)"}
      - {when: 'exposure == "exposed" or type in ("beam", "column") or db > no_11', value: "us_si(1.5, 40)"}
      - {value: "us_si(0.75, 20)"}

  threshold_torsion:
    title: Torsion that may be ignored
    clause: 22.7.4.1
    of: [area, perimeter, N]
    value: >
      phi_shear * us_si(1, 0.083) * lambda_c * root_fc * area ** 2 / perimeter *
      (1 if N == 0 else sqrt(max(1 + N / (us_si(4, 0.33) * Ag * lambda_c * root_fc), 0)))
  shrinkage_spacing: {title: Widest spacing of shrinkage bars, clause: 24.4.3.3, of: [h], value: "min(5 * h, us_si(18, 450))"}
  wall_bar_spacing: {title: Widest spacing of wall bars, clause: 11.7.2.1, of: [h], value: "min(3 * h, us_si(18, 450))"}
  small_strong_bars: {title: The bars earn a wall's lower minimum, of: [db], value: "db <= no_5 and fy >= us_si(60000, 420)"}
  wall_horizontal_ratio: {title: Least horizontal steel in a wall, clause: 11.6.1, of: [db], value: 0.0020 if small_strong_bars(db) else 0.0025}
  least_gap: {title: Least clear gap between bars, clause: 25.2.1, of: [db], value: "max(us_si(1, 25), db, 4 / 3 * aggregate)"}
  least_tie:
    title: Least tie for a bar
    clause: 25.7.2.2
    of: [db]
    value: us_si(0.375, 9.5) if db <= us_si(1.27, 32.3) else us_si(0.5, 12.7)
  tie_spacing: {title: Widest spacing of ties, clause: 25.7.2.1, of: [db, tie_db, size], value: "min(16 * db, 48 * tie_db, size)"}
  legs_to_hold:
    title: Legs that hold every other bar, and every bar that is far from the next
    clause: 25.7.2.3
    of: [count, gap]
    value: count if count <= 2 or gap > us_si(6, 150) else floor(count / 2) + 1

  lambda_d: {title: Lightweight factor for development, symbol: "lambda", clause: 25.4.2.4, value: 0.75 if lightweight else 1.0}
  bond_length:
    title: Straight length before the bond coefficient
    of: [db, psi]
    value: fy * psi * db / (lambda_d * root_fc)
  confined_length:
    title: Development length by the general equation
    clause: 25.4.2.3
    of: [bond, db, confinement]
    value: us_si(3 / 40, 1 / 1.1) * bond * (0.8 if db <= no_6 else 1.0) / min(confinement, 2.5)
  coating_factor:
    title: Coating factor for straight bars
    clause: 25.4.2.4
    of: [is_tight]
    value: 1.0 if coating != "epoxy" else 1.5 if is_tight else 1.2
  least_tension_length: {title: Least development length or lap, inline: true, clause: 25.4.2.1, unit: length, value: "us_si(12, 300)"}
  hook_psi_e: {title: Coating factor for hooks, symbol: "psi_e", clause: 25.4.3.2, value: 1.2 if coating == "epoxy" else 1.0}
  hook_formula:
    title: Hook length before its lower limits
    clause: 25.4.3.1
    of: [db, factors]
    value: us_si(1 / 50, 0.24) * fy * hook_psi_e * factors * db / (lambda_d * root_fc)
  hook_length:
    title: Development length of a hook
    clause: 25.4.3.1
    of: [db, factors]
    value: max(hook_formula(db, factors), 8 * db, us_si(6, 150))
