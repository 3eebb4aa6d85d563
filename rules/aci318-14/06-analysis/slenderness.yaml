# Slenderness about each axis, and the magnifier for braced columns.
applies: column

defaults:
  sway: {value: k > 1, note: by k, remark: true}
  second_order: {value: false, remark: true}
  end_moment_ratio: {value: -1, note: single curvature, remark: true}
  end_moment_ratio_y: {value: -1, note: single curvature, remark: true}
  sustained_axial: {value: 0.6}

quantities:
  depth: {title: Depth in the plane of bending, unit: length, value: size_h if axis == "x" else size_b}
  M2: {title: First-order moment, unit: moment, value: abs(Mu if axis == "x" else Muy)}
  end_ratio: {title: M1 over M2, value: end_moment_ratio if axis == "x" else end_moment_ratio_y}
  r: {title: Radius of gyration, clause: 6.2.5.1, unit: length, value: (0.25 if circular else 0.30) * depth}
  # A second-order analysis of the frame allows for sway, but not for bowing between the ends.
  k_column:
    title: Effective length factor
    clause: 6.6.4.4.3
    cases:
      - {when: second_order, value: "min(k, 1) if given(k) else 1"}
      - {when: sway, value: "max(k, 1)"}
      - {value: k}
  sways: {title: Sway is still to be allowed for, value: not second_order and sway}
  slenderness: {title: Slenderness ratio, clause: 6.2.5, value: k_column * unbraced_length / r}
  slenderness_limit:
    title: Slenderness that may be ignored
    clause: 6.2.5
    value: 22 if sways else min(34 + 12 * end_ratio, 40)
  counts_slenderness: {title: Slenderness is still to be allowed for, value: Pu > 0 and not second_order}
  magnified:
    title: The column is slender between its ends
    value: Pu > 0 and slenderness > slenderness_limit and not sways
  EcIg:
    title: Stiffness of the gross section
    unit: stiffness
    value: Ec * Ag * depth ** 2 / (16 if circular else 12)
  layers_inertia:
    title: Second moment of bars round a rectangle
    of: [across, down]
    value: Ab * (depth / 2 - edge) ** 2 * (2 * (across - 2) + 2 * down * (down + 1) / (3 * (down - 1)))
  Ise:
    title: Second moment of the bars
    unit: polar
    cases:
      - {when: ringed, value: Ast * ring ** 2 / 8}
      - {when: axis == "x", value: "layers_inertia(nb, nh)"}
      - {value: "layers_inertia(nh, nb)"}
  bars_stiffen:
    title: Formula (b) gives the greater stiffness
    value: known(Ise) and 0.2 * EcIg + Es * Ise > 0.4 * EcIg
  EI:
    title: Effective stiffness
    clause: 6.6.4.4.4
    unit: stiffness
    value: (0.2 * EcIg + Es * Ise if bars_stiffen else 0.4 * EcIg) / (1 + sustained_axial)
    assumes:
      - {when: bars_stiffen, text: "EI counts the bars, as 6.6.4.4.4(b) permits", remark: true}
  Pc: {title: Buckling load, clause: 6.6.4.4.2, unit: force, value: pi ** 2 * EI / (k_column * unbraced_length) ** 2}
  P_stable:
    title: Load at which the magnifier runs away
    clause: 6.6.4.5.2
    unit: force
    value: 0.75 * Pc
  M2_min: {title: Least moment, clause: 6.6.4.5.4, unit: moment, value: "Pu * (us_si(0.6, 15) + 0.03 * depth)"}
  Cm: {title: Moment gradient factor, clause: 6.6.4.5.3, value: 1 if M2 == 0 else 0.6 - 0.4 * end_ratio}
  delta: {title: Moment magnifier, clause: 6.6.4.5.2, value: "max(Cm / (1 - Pu / P_stable), 1)"}
  Mc:
    title: Design moment
    clause: 6.6.4.5.1
    unit: moment
    value: delta * M2 if known(magnified) and magnified else M2
  buckling_axes:
    title: Axes about which it buckles
    value: 1 if known(magnified) and magnified and Pu >= P_stable else 0
  magnified_axes: {title: Axes about which it is slender, value: 1 if magnified else 0}
  swaying_axes:
    title: Axes about which it sways and is slender
    value: 1 if counts_slenderness and sway and slenderness > slenderness_limit else 0
  lacks_sway_moment: {title: The moments lack the effect of sway, at: section, value: total(swaying_axes) > 0}
  stable: {title: The column does not buckle, at: section, value: total(buckling_axes) == 0}
  any_magnified: {title: A moment is magnified, at: section, value: total(magnified_axes) > 0}

conflicts:
  - id: conflict.sway-length-factor
    title: Length factor of a sway column
    clause: 6.6.4.4.3
    when: given(sway) and given(k) and sways
    require: k >= 1
    settled_by: [k]
    message: k is {provided}, but sway is true, and in a storey that sways k is at least {limit}.
    advice: Correct k or sway.
    examples:
      - {given: {sway: true}, expect: pass}
      - {given: {sway: true, k: 0.95}, expect: incomplete}

  - id: conflict.braced-length-factor
    title: Length factor of a braced column
    clause: 6.6.4.4.3
    when: given(sway) and not sway and given(k) and k > 1 and known(slenderness - Pu) and counts_slenderness
    require: slenderness <= 22
    settled_by: [k]
    message: sway is false, but a k of {k} says that the storey sways, and then a slenderness of {provided} counts.
    advice: Correct k or sway.
    examples:
      - {given: {sway: false, k: 1.1}, expect: pass}
      - {given: {sway: false, k: 1.2}, expect: incomplete}

checks:
  - id: slenderness.sway
    title: Slenderness of a sway column
    clause: 6.2.5
    when: counts_slenderness and sway
    require: slenderness <= slenderness_limit
    otherwise: incomplete
    message: The slenderness ratio is {provided}; in a sway storey it may be ignored up to {limit}.
    advice: Give forces from a second-order analysis, and say so with second_order.
    examples:
      - {given: {k: 1.1, unbraced_length: 8}, expect: pass}
      - {given: {k: 1.2, unbraced_length: 8}, expect: incomplete}
      - {given: {k: 1.2, second_order: true}, expect: absent}
      - {given: {k: null}, expect: incomplete}

  - id: slenderness.buckling
    title: Buckling
    clause: 6.6.4.5.2
    when: magnified
    strength: true
    require: Pu < P_stable
    message: The axial force is {provided}; it must stay under {limit}, which is 0.75 of the buckling load.
    advice: Enlarge the column, or brace it.
    examples:
      - {given: {}, expect: absent}
      - {given: {unbraced_length: 20}, expect: pass}
      - {given: {unbraced_length: 30}, expect: fail}
      - {given: {unbraced_length: 15, end_moment_ratio: 0.5, end_moment_ratio_y: 0.5}, expect: absent}

  - id: slenderness.second-order-limit
    title: Size of the second-order moment
    clause: 6.2.6
    when: magnified and Pu < P_stable
    require: delta <= 1.4
    message: Slenderness multiplies the moment by {provided}; the most allowed is {limit}.
    advice: Enlarge the column, or brace it.
    examples:
      - {given: {unbraced_length: 15}, expect: pass}
      - {given: {unbraced_length: 16}, expect: fail}

  - id: slenderness.least-moment
    title: Strength under the least moment
    clause: 6.6.4.5.4
    when: magnified and Pu < P_stable and M2 < M2_min
    strength: true
    unit: moment
    require: (phi_Mn if axis == "x" else phi_Mny) >= delta * M2_min
    message: The column carries {provided}; a slender one must carry at least {limit} about each axis.
    advice: Enlarge the column, or add bars.
    examples:
      - {given: {unbraced_length: 12, Mu: 0}, expect: pass}
      - {given: {unbraced_length: 15, Pu: 600, Mu: 0}, expect: fail}
