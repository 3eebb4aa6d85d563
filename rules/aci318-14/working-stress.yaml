# The alternate design method of ACI 318-99, Appendix A. It replaces the strength checks; detailing still applies.
applies: [one_way_slab, beam, retaining_wall]

defaults:
  method: {value: '"strength"'}

quantities:
  n: {title: Modular ratio, report: not by_strength, value: "max(round(Es / Ec), 6)"}
  # With wind or earthquake the method allows a third more stress.
  M_service:
    title: Service moment
    inline: true
    applies: [one_way_slab, beam]
    unit: moment
    value: max(Ma, 0.75 * (Ma + max(M_wind, M_quake)) if M_wind + M_quake > 0 else skip, 0)
  V_gravity:
    title: Service shear from gravity
    inline: true
    applies: [one_way_slab, beam]
    unit: force
    cases:
      - {when: not service_shears and has_loads and (by_coefficients or determinate), value: (wD + wL + w_roof) * shear_per_load}
      - {value: V_dead + V_live + V_cover}
  V_service:
    title: Service shear
    applies: [one_way_slab, beam]
    unit: force
    value: max(V_gravity, 0.75 * (V_gravity + max(V_wind, V_quake)) if V_wind + V_quake > 0 else skip)
  # Creep doubles the share of the compression bars.
  kd_service:
    title: Depth of the neutral axis
    symbol: k d
    unit: length
    cases:
      - {when: type == "retaining_wall", value: (sqrt(2 * n * As * b * d + (n * As) ** 2) - n * As) / b}
      - {value: "cracked_axis(b, h, b_top, h_top, n, 2 * n - 1, steel_areas, steel_depths)"}
  I_service:
    title: Second moment of the cracked section
    symbol: I_cr
    unit: inertia
    cases:
      - {when: type == "retaining_wall", value: b * kd_service ** 3 / 3 + n * As * (d - kd_service) ** 2}
      - {value: "cracked_inertia(kd_service, b, b_top, h_top, n, 2 * n - 1, steel_areas, steel_depths)"}
  k_service: {title: Depth of the neutral axis over d, symbol: k, shown_at: section, report: not by_strength, reported_as: k, value: kd_service / d}
  j: {title: Lever arm over d, shown_at: section, report: not by_strength, value: I_service / (n * As * (d - kd_service) * d)}
  fs_service:
    title: Service stress in the steel
    shown_at: section
    unit: stress
    report: not by_strength
    value: M_service / (As * j * d)
  fc_service:
    title: Service stress in the concrete
    shown_at: section
    unit: stress
    report: not by_strength
    value: fs_service * k_service / (n * (1 - k_service))
  allowed_stress: {title: Stress allowed in steel, of: [grade], value: "us_si(24000, 170) if grade >= us_si(59500, 410) else us_si(20000, 140)"}
  vc_allowed: {title: Shear stress that the concrete may carry, symbol: v_c, unit: stress, value: "us_si(1.1, 0.09) * lambda_c * root_fc"}
  v_stirrups:
    title: Shear stress that the stirrups may carry
    symbol: v_s
    applies: beam
    unit: stress
    value: min(Av_over_s * allowed_stress(fyt) / b, us_si(4.4, 0.37) * sqrt(fc))
  bar_widths: {title: Sum of the bars' diameters, inline: true, at: layer, unit: length, value: mat_area / layer_db * 4 / pi if type == "retaining_wall" else layer.width}
  perimeter: {title: Perimeter of the tension bars, symbol: Σo, at: face, unit: length, value: pi * total(bar_widths)}
  bond_stress:
    title: Flexural bond stress
    symbol: u
    shown_at: section
    unit: stress
    report: not by_strength
    value: V_service / (perimeter * j * d)

checks:
  - id: service.concrete-stress
    title: Concrete stress
    authority: ACI 318-99
    clause: A.3.1
    when: not by_strength and has_bars
    strength: true
    require: fc_service <= 0.45 * fc
    message: The concrete is stressed to {provided}; the most allowed is {limit}.
    advice: Make the member deeper, or use stronger concrete.
    examples:
      - {given: {method: working_stress}, expect: pass, limit: 1800}
      - {given: {method: working_stress, live: 600}, expect: fail}
      - {given: {method: working_stress, type: beam}, expect: incomplete}

  - id: service.steel-stress
    title: Steel stress
    authority: ACI 318-99
    clause: A.3.2
    when: not by_strength
    strength: true
    unit: stress
    require: (fs_service if has_bars else fy) <= allowed_stress(fy)
    message: The steel is stressed to {provided}; the most allowed is {limit}.
    notes:
      - {when: not has_bars, text: "The moment stretches the {face}, which has no bars."}
    advice: Add tension steel or make the member deeper.
    examples:
      - {given: {method: working_stress, live: 105}, expect: pass}
      - {given: {method: working_stress, live: 130}, expect: fail}
      - {given: {method: working_stress, live: 70, fy: 50000}, expect: pass}
      - {given: {method: working_stress, live: 90, fy: 40000}, expect: fail}
      - {given: {method: working_stress, bottom: none}, expect: fail}

  - id: service.shear-stress
    title: Shear stress
    authority: ACI 318-99
    clause: A.7.4.1
    shown_at: section
    when: not by_strength
    strength: true
    unit: stress
    require: V_service / (b * d) <= vc_allowed + (v_stirrups if type == "beam" else 0)
    message: The shear stress is {provided}; the most allowed is {limit}.
    advice: Make the member deeper. Closer or larger stirrups also help, where it has them.
    examples:
      - {given: {method: working_stress, VD: 3, VL: 2.4}, expect: pass}
      - {given: {method: working_stress, VD: 3, VL: 2.8}, expect: fail}
      - {given: {method: working_stress, type: beam, VD: 20, VL: 8.5}, expect: pass}
      - {given: {method: working_stress, type: beam, VD: 20, VL: 10}, expect: fail}

  - id: scope.working-stress
    title: Actions that working stress covers
    authority: ACI 318-99
    clause: A.6
    applies: beam
    when: not by_strength
    require: Pu == 0 and Tu == 0
    otherwise: incomplete
    message: Pu is {Pu} and Tu is {Tu}. Working stress is checked for bending and shear alone.
    advice: Use the strength method.
    examples:
      - {given: {method: working_stress}, expect: pass}
      - {given: {method: working_stress, Pu: 5}, expect: incomplete}
