# Names that office rules may read, but that no check of the code reads any longer. Each keeps its old meaning.
# An override of one could change nothing, so it blocks the pass and says so.

defaults:
  Pu: {applies: column, when: false, value: 0}

quantities:
  combination_name:
    applies: [one_way_slab, beam]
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
  moment_combination:
    applies: [one_way_slab, beam]
    title: The combination that governs the moment
    value: combination_name(M_combined, M_dead, M_live, M_cover, M_snow, M_wind, M_quake)
  loads_apply:
    applies: [one_way_slab, beam]
    title: The uniform loads set a force at this section
    of: [has_own]
    value: has_loads and (not has_own or (has_live and not section.listed)) and (by_coefficients or determinate)
  best_reinforced:
    applies: [one_way_slab, beam, two_way_slab]
    title: The only face with bars, or else the one preferred
    of: [preferred]
    value: (bars_listed and not opposite(bars_listed)) or (preferred and (bars_listed or not opposite(bars_listed)))
  phi_Vn_inner:
    applies: beam
    title: Design shear strength between the end zones
    clause: 22.5.1.1
    unit: force
    value: phi_shear * (Vc + stirrup_shear(stirrups.spacing))
  Vu_inner:
    applies: beam
    title: Factored shear between the end zones
    unit: force
    cases:
      - {when: given(Vu_inner), value: abs(stated(Vu_inner))}
      - when: shear_from_loads and not given(Vu) and not combined_shears
        value: wu * shear_at(max(stirrups.end_length, d))
      # If the wider spacing would do even at the support, the shear further in need not be known.
      - {when: Vu <= phi_Vn_inner and (not high_shear or stirrups.spacing <= s_max_stirrups), value: Vu}
      - {value: stated(Vu_inner)}
  M_transfer:
    applies: two_way_slab
    title: Moment per width beside the column
    clause: 8.4.2.3.2
    unit: moment
    value: >
      b * max((1 - gamma_vx) * abs(Msc) / transfer_width(column_b, sides_x),
              (1 - gamma_vy) * abs(Msc_y) / transfer_width(column_h, sides_y) if Msc_y != 0 else skip)
    assumes:
      - {text: "the top bars are the same both ways, and Msc is taken about the centre of the critical section"}
  has_service_loads:
    applies: [footing, strip_footing]
    title: Unfactored loads are given
    value: given(PD) and given(PL)
  Pu:
    applies: [footing, strip_footing]
    title: Factored load
    clause: 5.3.1
    unit: force
    value: >
      max(stated(Pu) if given(Pu) else skip,
          dead_only(PD) if has_service_loads or not given(Pu) else skip,
          dead_and_live(PD, PL) if has_service_loads or not given(Pu) else skip)
  M_column:
    applies: [footing, strip_footing]
    title: Factored moment at the underside
    clause: 5.3.1
    unit: moment
    value: >
      max(abs(stated(Mu)) if given(Mu) else skip,
          abs(dead_only(MD)) if known(MD) else skip, abs(dead_and_live(MD, ML)) if known(MD) else skip)
  qu:
    applies: [footing, strip_footing]
    title: Greatest factored net pressure
    unit: area_load
    value: peak_pressure(Pu, M_column, L) / B
  contact:
    applies: [footing, strip_footing]
    title: Length that bears under factored load
    unit: span
    value: contact_length(Pu, M_column, L)
  q_edge:
    applies: [footing, strip_footing]
    title: Factored pressure at the edge per length
    unit: line_load
    value: qu * B if lengthwise else Pu / B
  q_slope:
    applies: [footing, strip_footing]
    title: Fall in that pressure
    unit: stress
    value: pressure_slope(Pu, q_edge, contact) if lengthwise and M_column > 0 else 0
  reach:
    applies: [footing, strip_footing]
    title: Length over which that pressure acts
    unit: length
    value: contact if lengthwise else B
  heel_bearing:
    applies: retaining_wall
    title: Length of heel that bears
    unit: length
    value: max(contact - (B - heel), 0)
  q_root:
    applies: retaining_wall
    title: Pressure at the back of the stem
    unit: line_load
    value: q_toe - q_slope * (B - heel)
