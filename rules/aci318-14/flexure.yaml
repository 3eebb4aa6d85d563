# Moment strength and ductility, for any member that says what its c, Mn, As and d are.
applies: [one_way_slab, beam, two_way_slab, retaining_wall, footing, strip_footing]

quantities:
  P_section:
    title: Axial force that the moment strength is found with
    inline: true
    clause: 9.5.2.1
    unit: force
    value: Pu if type == "beam" and Pu != 0 and (Pu < 0 or Pu >= 0.10 * fc * Ag) else 0
  beyond_axial_strength:
    title: The axial force alone breaks the section
    inline: true
    value: type == "beam" and P_section < 0 and -Pu >= phi_Pnt
  eps_least: {title: Least strain allowed, symbol: "eps_min", clause: {beam: 9.3.3.1, two_way_slab: 8.3.3.1, other: 7.3.3.1}, value: 0.004}

  a:
    title: Depth of the stress block
    clause: 22.2.2.4.1
    shown_at: section
    unit: length
    report: has_bars
    value: beta1 * c
  eps_t:
    title: Strain in the outermost tension steel
    clause: 22.2.1.2
    shown_at: section
    report: has_bars
    value: eps_cu * (dt - c) / c
  phi:
    title: Strength reduction factor
    clause: 21.2.2
    shown_at: section
    report: has_bars
    cases:
      - {when: eps_t >= eps_controlled, value: phi_tension}
      - {when: eps_t <= eps_ty, value: phi_compression}
      - value: phi_compression + (phi_tension - phi_compression) * (eps_t - eps_ty) / (eps_controlled - eps_ty)
  phi_Mn:
    title: Design moment strength
    clause: 22.3.1.1
    shown_at: section
    unit: moment
    report: true
    value: phi * Mn if has_bars and not beyond_axial_strength else 0
  As_req:
    title: Tension steel that the moment requires
    clause: 22.3.1.1
    shown_at: section
    unit: area
    report: true
    value: >
      required_steel(Mu_size, b, b_top, h_top, d, dt, block_stress, beta1, eps_cu, fy_flexure,
                     eps_ty, eps_controlled, eps_least, phi_compression, phi_tension) +
      (-P_section / (phi_tension * fy_flexure) if P_section < 0 else 0)

checks:
  - id: flexure.strength
    title: Moment strength
    clause: {beam: 9.5.1.1, two_way_slab: 8.5.1.1, other: 7.5.1.1}
    when: by_strength
    strength: true
    require: phi_Mn >= Mu_size
    message: The section carries {provided} against a factored moment of {limit}.
    notes:
      - {when: not has_bars, text: "The moment stretches the {face}, which has no bars."}
      - when: has_bars and phi_Mn < Mu_size and As < As_req < b * h
        text: It has {As} of tension steel and needs about {As_req}.
    advice: Add tension steel or make the member deeper.
    examples:
      - {given: {type: beam, Mu: 210}, expect: pass}
      - {given: {type: beam, Mu: 211}, expect: fail}
      - {given: {type: beam, Mu: -10}, expect: fail}
      - {given: {type: beam, Mu: 0, bottom: none}, expect: fail}
      - {given: {type: beam, Mu: null}, expect: incomplete}
      - {given: {live: 230}, expect: pass}
      - {given: {live: 235}, expect: fail}
      - {given: {support: both_ends_continuous}, expect: incomplete}

  - id: flexure.tension-controlled
    title: Tension control
    clause: 21.2.2
    when: by_strength and has_bars and P_section <= 0
    require: eps_t >= eps_controlled
    message: The steel strain at failure is {provided}; a tension-controlled section reaches {limit}.
    notes:
      - when: eps_least <= eps_t < eps_controlled
        text: ACI 318-14 permits this member, with phi reduced to {phi}.
    advice: Use less tension steel, add compression bars, or enlarge the section.
    examples:
      - {given: {type: beam, h: 21.5, bottom: "4-#9"}, expect: pass}
      - {given: {type: beam, h: 20.5, bottom: "4-#9"}, expect: fail}

  - id: flexure.least-strain
    title: Least steel strain
    clause: {beam: 9.3.3.1, two_way_slab: 8.3.3.1, other: 7.3.3.1}
    when: by_strength and has_bars and P_section <= 0
    require: eps_t >= eps_least
    message: The steel strain at failure is {provided}; the code allows no less than {limit}.
    advice: The concrete would crush with little warning. Use less tension steel, add compression bars, or enlarge the section.
    examples:
      - {given: {type: beam, h: 21.5, bottom: "4-#9"}, expect: pass}
      - {given: {type: beam, h: 18.5, bottom: "4-#9"}, expect: fail}
