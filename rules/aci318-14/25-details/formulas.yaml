# Gaps, ties and lengths that every kind of member shares.

quantities:
  least_gap:
    title: Least clear gap between bars
    clause: 25.2.1
    of: [db]
    value: max(us_si(1, 25), db, 4 / 3 * aggregate)
  least_tie:
    title: Least tie for a bar
    clause: 25.7.2.2
    of: [db]
    value: us_si(0.375, 9.5) if db <= us_si(1.27, 32.3) else us_si(0.5, 12.7)
  tie_spacing:
    title: Widest spacing of ties
    clause: 25.7.2.1
    of: [db, tie_db, size]
    value: min(16 * db, 48 * tie_db, size)
  legs_to_hold:
    title: Legs that hold every other bar, and every bar that is far from the next
    clause: 25.7.2.3
    of: [count, gap]
    value: count if count <= 2 or gap > us_si(6, 150) else floor(count / 2) + 1

  lambda_d:
    title: Lightweight factor for development
    clause: 25.4.2.4
    value: 0.75 if lightweight else 1.0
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
    cases:
      - {when: coating != "epoxy", value: 1.0}
      - {when: is_tight, value: 1.5}
      - {value: 1.2}
  least_tension_length:
    title: Least development length or lap
    clause: 25.4.2.1
    unit: length
    value: us_si(12, 300)
  hook_psi_e:
    title: Coating factor for hooks
    clause: 25.4.3.2
    value: 1.2 if coating == "epoxy" else 1.0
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
