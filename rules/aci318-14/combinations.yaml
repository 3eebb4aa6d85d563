# The load combinations of Table 5.3.1. Wind and earthquake may act either way, and a variable load that helps is left off.
applies: [one_way_slab, beam]

quantities:
  with_live: {title: Combination (b), clause: 5.3.1, of: [D, L, roof], value: "dead_and_live(D, L) + (0.5 * roof if roof > 0 else 0)"}
  with_roof: {title: Combination (c), clause: 5.3.1, of: [D, other, roof], value: 1.2 * D + 1.6 * roof + other}
  with_wind: {title: Combination (d), clause: 5.3.1, of: [D, L, roof, W], value: 1.2 * D + W + L + 0.5 * roof}
  with_quake: {title: Combination (e), clause: 5.3.1, of: [D, L, S, E], value: 1.2 * D + E + L + 0.2 * S}
  with_least_dead: {title: Combinations (f) and (g), clause: 5.3.1, of: [D, lateral], value: 0.9 * D + lateral}
  worst_combination:
    title: The greatest of the combinations
    clause: 5.3.1
    of: [D, L, roof, S, W, E]
    value: >
      max(dead_only(D), with_live(D, L, roof),
          with_roof(D, max(L, 0.5 * W), roof) if roof > 0 else skip,
          with_wind(D, L, roof, W) if W > 0 else skip,
          with_quake(D, L, S, E) if E > 0 else skip,
          with_least_dead(D, max(W, E)) if W + E > 0 else skip)
  combination_name:
    title: The combination that comes to a value
    of: [U, D, L, roof, S, W, E]
    cases:
      - {when: "U <= with_live(D, L, roof)", value: '"(b) 1.2D + 1.6L + 0.5(Lr or S)"'}
      - {when: U <= dead_only(D), value: '"(a) 1.4D"'}
      - {when: "U <= with_roof(D, max(L, 0.5 * W), roof)", value: '"(c) 1.2D + 1.6(Lr or S) + (L or 0.5W)"'}
      - {when: "U <= with_wind(D, L, roof, W)", value: '"(d) 1.2D + W + L + 0.5(Lr or S)"'}
      - {when: "U <= with_quake(D, L, S, E)", value: '"(e) 1.2D + E + L + 0.2S"'}
      - {when: W >= E, value: '"(f) 0.9D + W"'}
      - {value: '"(g) 0.9D + E"'}

  # Moments as they act on a face: positive where they stretch it.
  M_dead:
    title: Effect of dead load
    inline: true
    unit: moment
    value: max(towards_face(MD) if service_moments or not moment_from_loads else skip, towards_face(moment_per_load * wD) if moment_from_loads else skip)
  M_live:
    title: Effect of live load
    inline: true
    unit: moment
    value: max(towards_face(ML) if service_moments or not moment_from_loads else skip, towards_face(moment_per_load * wL) if moment_from_loads else skip, 0)
  M_roof:
    title: Effect of roof live load
    inline: true
    unit: moment
    value: max(towards_face(MLr) if given(MLr) else skip, towards_face(moment_per_load * wLr) if moment_from_loads and has_roof_live else skip, 0)
  M_snow:
    title: Effect of snow
    inline: true
    unit: moment
    value: max(towards_face(MS) if given(MS) else skip, towards_face(moment_per_load * wS) if moment_from_loads and has_snow else skip, 0)
  M_cover: {title: Effect of the roof loads, inline: true, unit: moment, value: "max(M_roof, M_snow)"}
  M_wind: {title: Effect of wind, inline: true, unit: moment, value: abs(MW) if given(MW) else 0}
  M_quake: {title: Effect of earthquake, inline: true, unit: moment, value: abs(ME) if given(ME) else 0}
  M_combined:
    title: Worst combination of the moments
    inline: true
    clause: 5.3.1
    unit: moment
    value: worst_combination(M_dead, M_live, M_cover, M_snow, M_wind, M_quake)
  moment_combination:
    title: The combination that governs the moment
    value: combination_name(M_combined, M_dead, M_live, M_cover, M_snow, M_wind, M_quake)

  # Shears are taken by size, unless dead and live load are given with opposite signs.
  V_dead:
    title: Effect of dead load
    inline: true
    unit: force
    value: max(abs(VD) if service_shears or not shear_from_loads else skip, shear_per_load * wD if shear_from_loads else skip)
  V_live:
    title: Effect of live load
    inline: true
    unit: force
    value: max(abs(VL) if service_shears or not shear_from_loads else skip, shear_per_load * wL if shear_from_loads else skip, 0)
  V_roof:
    title: Effect of roof live load
    inline: true
    unit: force
    value: max(abs(VLr) if given(VLr) else skip, shear_per_load * wLr if shear_from_loads and has_roof_live else skip, 0)
  V_snow:
    title: Effect of snow
    inline: true
    unit: force
    value: max(abs(VS) if given(VS) else skip, shear_per_load * wS if shear_from_loads and has_snow else skip, 0)
  V_cover: {title: Effect of the roof loads, inline: true, unit: force, value: "max(V_roof, V_snow)"}
  V_wind: {title: Effect of wind, inline: true, unit: force, value: abs(VW) if given(VW) else 0}
  V_quake: {title: Effect of earthquake, inline: true, unit: force, value: abs(VE) if given(VE) else 0}
  shears_oppose: {title: Dead and live shear oppose each other, value: service_shears and not shear_from_loads and VD * VL < 0}
  V_live_with_dead: {title: Live shear that adds to the dead, inline: true, unit: force, value: 0 if shears_oppose else V_live}
  V_combined:
    title: Worst combination of the shears
    inline: true
    clause: 5.3.1
    unit: force
    value: >
      max(worst_combination(V_dead, V_live_with_dead, V_cover, V_snow, V_wind, V_quake),
          worst_combination(-V_dead, V_live, V_cover, V_snow, V_wind, V_quake) if shears_oppose else skip)
