# Cracked sections under service load, and deflection. Ie is that of midspan, or of a cantilever's support.
applies: [one_way_slab, beam]

places:
  deflecting_face: {within: tension_face, when: deflects}

defaults:
  sustained_live: {value: 0}

quantities:
  loads_give_service:
    title: The uniform loads give the service moments
    inline: true
    value: not service_moments and has_loads and (by_coefficients or determinate)
  Ma_dead:
    title: Service moment from dead load
    symbol: "M_a,D"
    unit: moment
    value: towards_face(wD * moment_per_load if loads_give_service else MD)
  Ma_live:
    title: Service moment from live and roof loads
    symbol: "M_a,L"
    unit: moment
    cases:
      - {when: loads_give_service, value: "max(towards_face((wL + w_roof) * moment_per_load), 0)"}
      - value: >
          max(towards_face(ML), 0) +
          max(towards_face(MLr) if given(MLr) else skip, towards_face(MS) if given(MS) else skip, 0)
  Ma: {title: Service moment, unit: moment, value: Ma_dead + Ma_live}
  n_exact: {title: Modular ratio, symbol: n, value: Es / Ec}
  kd:
    title: Depth of the cracked section's neutral axis
    unit: length
    value: cracked_axis(b, h, b_top, h_top, n_exact, n_exact - 1, steel_areas, steel_depths)
  Icr:
    title: Second moment of the cracked section
    shown_at: section
    unit: inertia
    report: deflects or given(fs_method)
    value: cracked_inertia(kd, b, b_top, h_top, n_exact, n_exact - 1, steel_areas, steel_depths)
  fs_cracked: {title: Service stress in the outermost bars, symbol: f_s, clause: 24.3.2.1, unit: stress, value: n_exact * Ma * (dt - kd) / Icr}

  is_cantilever: {title: The member is a cantilever, value: not given(spans) and support == "cantilever"}
  sags: {title: This face's curvature is the span's, value: face == "top" if is_cantilever else face == "bottom" and not station.at_support}
  sagging_moment: {title: Moment at a face that sags, at: tension_face, unit: moment, value: Mu_face if sags and known(Mu_face) else 0}
  most_sagging: {title: Greatest moment at a face that sags, at: member, unit: moment, value: largest(sagging_moment)}
  deflects:
    title: Deflection is calculated at this face
    at: tension_face
    value: given(deflection_limit) and sags and has_bars and (at_station or sagging_moment >= most_sagging)
  deflecting_count: {title: Faces where deflection is calculated, at: deflecting_face, value: 1}
  deflection_calculated: {title: Deflection is calculated, at: member, value: given(deflection_limit) and total(deflecting_count) > 0}

  Ec_reported: {title: Modulus of the concrete, clause: 19.2.2.1, unit: stress, report: given(deflection_limit) or not by_strength, reported_as: Ec, value: Ec}
  Ig:
    title: Second moment of the gross section
    unit: inertia
    value: (b * h ** 3 + (bf - b) * hf ** 3) / 3 - Ag * y_gross ** 2 if flanged else b * h ** 3 / 12
  fr: {title: Modulus of rupture, clause: 19.2.3.1, unit: stress, value: "us_si(7.5, 0.62) * lambda_c * sqrt(fc)"}
  Mcr:
    title: Cracking moment
    clause: 24.2.3.5
    at: deflecting_face
    shown_at: section
    unit: moment
    report: true
    value: fr * Ig / (h - y_gross if face == "bottom" else y_gross)
  effective_inertia:
    title: Effective second moment under a moment
    clause: 24.2.3.5
    of: [M]
    value: Ig if M <= Mcr else min((Mcr / M) ** 3 * Ig + (1 - (Mcr / M) ** 3) * Icr, Ig)
  Ie: {title: Effective second moment under dead and live load, clause: 24.2.3.5, shown_at: section, unit: inertia, report: true, value: effective_inertia(Ma)}
  Ie_D: {title: Effective second moment under dead load, clause: 24.2.3.5, unit: inertia, value: effective_inertia(Ma_dead)}
  Ma_sustained: {title: Sustained service moment, symbol: "M_a,sus", unit: moment, value: Ma_dead + sustained_live * Ma_live}
  Ie_sus: {title: Effective second moment under sustained load, clause: 24.2.3.5, unit: inertia, value: effective_inertia(Ma_sustained)}
  deflecting_span: {title: Span that deflects, inline: true, unit: span, value: station.left if given(spans) else span}
  k_deflection:
    title: Deflection over M l^2 / (E I)
    symbol: k_delta
    cases:
      - {when: is_cantilever, value: 1 / 4}
      # With end moments, the free moment M0 gives the factor 1.2 - 0.2 M0 / M.
      - {when: given(spans) and loads_give_service, value: 5 / 48 * (1.2 - 0.2 * moment_divisor / 8)}
      - {value: 5 / 48}
    assumes:
      - {when: not loads_give_service, text: "for deflection, the moments come from uniform loads with no help from end restraint"}
  deflection_under: {title: Immediate deflection, of: [M, I], value: "k_deflection * max(M, 0) * deflecting_span ** 2 / (Ec * I)"}
  delta_D:
    title: Immediate deflection from dead load
    clause: 24.2.3.1
    shown_at: section
    unit: length
    report: true
    value: deflection_under(Ma_dead, Ie_D)
  delta_L:
    title: Immediate deflection from live load
    clause: 24.2.3.1
    shown_at: section
    unit: length
    report: true
    value: deflection_under(Ma, Ie) - delta_D
  lambda_delta:
    title: Long-term factor, after five years
    symbol: lambda_Δ
    clause: 24.2.4.1.1
    at: deflecting_face
    shown_at: section
    report: true
    value: 2 / (1 + 50 * opposite(main_area) / (b_top * d)) if opposite(has_bars) else 2
  main_area: {title: Steel at the face, inline: true, unit: area, value: bars.area}
  delta_later:
    title: Deflection after partitions are attached
    clause: 24.2.2
    unit: length
    value: lambda_delta * (deflection_under(Ma_sustained, Ie_sus) if sustained_live > 0 else delta_D) + delta_L
  span_over_deflection:
    title: Span over the deflection allowed
    inline: true
    clause: 24.2.2
    cases:
      - {when: deflection_limit == "flat_roof", value: 180}
      - {when: deflection_limit == "floor", value: 360}
      - {when: deflection_limit == "sensitive", value: 480}
      - {when: deflection_limit == "tolerant", value: 240}

checks:
  - id: deflection.limit
    title: Deflection
    clause: 24.2.2
    shown_at: section
    unit: length
    require: (delta_L if deflection_limit in ("flat_roof", "floor") else delta_later) <= deflecting_span / span_over_deflection
    message: The deflection that counts for {deflection_limit} is {provided}; the limit is {limit}.
    advice: Make the member deeper, or add tension and compression bars.
    examples:
      - {given: {deflection_limit: flat_roof}, expect: pass, limit: 0.8}
      - {given: {deflection_limit: floor}, expect: pass, limit: 0.4}
      - {given: {deflection_limit: tolerant}, expect: pass, limit: 0.6}
      - {given: {deflection_limit: sensitive, h: 5}, expect: fail, limit: 0.3}
      - {given: {type: beam, deflection_limit: floor}, expect: incomplete}
      - {given: {}, expect: absent}

not_covered:
  - vibration and ponding
