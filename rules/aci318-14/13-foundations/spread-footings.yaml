# The bars that run the long way lie outermost.
applies: footing

places:
  section: {within: member, each: [length, width]}

quantities:
  lengthwise: {title: The bars run along the length, value: section == "length"}
  b: {title: Width of the section, unit: length, value: width if lengthwise else length}
  overhang:
    title: Projection beyond the column
    unit: length
    value: projection(length, column_h) if lengthwise else projection(width, column_b)
  own_bars: {title: These bars have their own callout, value: not lengthwise and given(bottom_across)}
  mat_db: {title: Size of the bars, unit: length, value: bottom_across.db if own_bars else bottom.db}
  stated_count: {title: Bars in the callout, value: bottom_across.count if own_bars else bottom.count}
  mat_spacing:
    title: Spacing of the bars
    unit: length
    cases:
      - {when: stated_count > 0, value: "(b - 2 * cover - mat_db) / max(stated_count - 1, 1)"}
      - {value: bottom_across.spacing if own_bars else bottom.spacing}
  bar_count: {title: Number of bars, value: stated_count if stated_count > 0 else b / mat_spacing}
  mat_area:
    title: Steel in this direction
    unit: area
    value: bar_count * (bottom_across.bar_area if own_bars else bottom.bar_area)
  short_way: {title: The bars run the short way, value: length < width if lengthwise else width <= length}
  both_db: {title: The two layers together, at: member, unit: length, value: total(mat_db)}
  laid_depth:
    title: Effective depth that the layout gives
    unit: length
    value: h - cover - (both_db - mat_db / 2 if short_way else mat_db / 2)
  mean_laid_depth: {title: Mean depth of the two layers, at: member, unit: length, value: total(laid_depth) / 2}
  too_deep_for_both:
    title: The two layers cannot both have this d
    value: known(mean_laid_depth) and stated(d) > 1.01 * mean_laid_depth

  side_ratio: {title: Long side over short, value: "max(length, width) / min(length, width)"}
  A1: {title: Area of the column, unit: bar_area, value: column_b * column_h}
  spread:
    title: Root of the supporting area over the loaded area
    clause: 22.8.3.2
    value: min(length / column_h, width / column_b, 1 + 4 * h / max(column_b, column_h), 2)
  phi_Bn:
    title: Design bearing strength
    clause: 22.8.3.2
    unit: force
    value: 0.65 * (0.85 * fc * A1 * spread + (fy_flexure * dowels.area if dowels.count > 0 else 0))

  # What the rules for punching read.
  d_punching:
    title: Mean effective depth
    clause: 22.6.2.1
    at: member
    unit: length
    value: total(mat_depth) / 2
  punches:
    title: The critical section lies within the footing
    value: column_h + d_punching < length and column_b + d_punching < width
  banded: {title: The short bars are gathered in a band, value: given(band_bars) and short_way and side_ratio > 1}
  bars_outside: {title: Short bars outside the band, value: "max(bar_count - band_bars, 0)"}
  band_spacing:
    title: Spacing of the bars in the band
    unit: length
    value: min(length, width) / min(band_bars, bar_count)
  end_spacing:
    title: Spacing of the bars outside the band
    unit: length
    # From the band's last bar, with half a space left at each end of the footing.
    value: abs(length - width) / (bars_outside + 1)
  outside_share:
    title: Share of the short steel that lies outside the band
    clause: 13.3.3.3
    value: 1 - 2 / (side_ratio + 1)
  P_bearing: {title: Greatest factored load, at: member, unit: force, value: largest(P_case)}
  column_position: {title: Position of the column, value: '"interior"'}
  punching_of_case:
    title: Shear on the critical section
    unit: total_force
    value: >
      P_case * (1 - (column_h + d_punching) * (column_b + d_punching) / (length * width)) if contact_case >= length else
      P_case
  stress_of_case:
    title: Two-way shear stress
    unit: stress
    value: punching_of_case / (bo * d_punching) + gamma_vx * M_case * cx / Jx
  stress_most: {title: Greatest two-way shear stress, at: member, unit: stress, value: largest(stress_of_case)}
  punches_most: {title: This case governs punching, value: lengthwise and stress_of_case >= stress_most}
  punching_if_worst:
    title: Shear of the worst case
    unit: total_force
    value: punching_of_case if punches_most else 0
  moment_if_worst:
    title: Moment of the worst case
    unit: total_moment
    value: M_case if punches_most else 0
  Msc: {title: Moment from the column, at: member, unit: total_moment, value: largest(moment_if_worst)}
  Msc_y: {title: Moment across the width, unit: total_moment, value: 0}
  punching_force:
    title: Factored shear on the critical section
    at: member
    unit: total_force
    value: largest(punching_if_worst)

conflicts:
  - id: conflict.two-layer-depth
    title: Depth of two crossing layers
    clause: 22.6.2.1
    when: given(d)
    require: not too_deep_for_both
    message: d is for both directions, but the bars cross, and their mean depth is at most {mean_laid_depth}.
    advice: Give the mean depth of the two layers, or leave d out to have it worked out from the bars.
    examples:
      - {given: {d: 18.25}, expect: pass}
      - {given: {d: 18.6}, expect: incomplete}

checks:
  - id: footing.central-band
    title: Short bars in the central band
    clause: 13.3.3.3
    when: short_way and side_ratio > 1 and has_bars
    unit: area
    require: >
      As * (min(band_bars / bar_count, 1) if given(band_bars) else 1 / side_ratio) >=
      max(2 / (side_ratio + 1) * As_req, As_min / side_ratio if banded else skip)
    message: The central band has {provided} of the short bars; its share of the steel required is {limit}.
    advice: Add short bars, or gather them in the band and give band_bars.
    examples:
      - {given: {length: 14, bottom_across: "10-#6"}, expect: pass}
      - {given: {length: 14, bottom_across: "8-#5"}, expect: fail}
      - {given: {length: 14, bottom_across: "16-#5", band_bars: 13}, expect: pass}
      - {given: {length: 14, bottom_across: "16-#6", band_bars: 7}, expect: fail}
      - {given: {}, expect: absent}

  - id: footing.central-band.outside
    title: Short bars outside the central band
    clause: 13.3.3.3
    when: banded and has_bars and outside_share * As_req >= As / bar_count
    unit: area
    require: As * bars_outside / bar_count >= outside_share * As_req
    message: Outside the central band there is {provided} of the short bars; the share of the steel required is {limit}.
    advice: Add short bars at the ends of the footing.
    examples:
      - {given: {length: 14, bottom_across: "14-#6", band_bars: 10}, expect: pass}
      - {given: {length: 14, bottom_across: "14-#6", band_bars: 13}, expect: fail}

  - id: footing.bearing
    title: Bearing under the column
    clause: 22.8.3.2
    strength: true
    require: phi_Bn >= P_bearing
    message: The footing bears {provided} against a factored load of {limit}.
    advice: Add dowels, or enlarge the column's foot.
    examples:
      - {given: {Pu: 1420}, expect: pass}
      - {given: {Pu: 1440}, expect: fail}
      - {given: {Pu: 1440, dowels: "4-#6"}, expect: pass}

not_covered:
  - the least steel against punching that 318-19 sets for slabs (8.6.1.2)
  - bearing in the column itself, and the least area and development of dowels
