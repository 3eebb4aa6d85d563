applies: retaining_wall

quantities:
  back: {title: Back of the stem, value: toe + stem_bottom}
  p_top: {title: Pressure at the top, unit: area_load, value: Ka * surcharge}
  p_foot: {title: Pressure at the foot, unit: area_load, value: Ka * (soil_weight * H + surcharge)}
  p_scale: {title: Width drawn for a unit pressure, value: 0.3 * H / p_foot}
  p_x: {title: Zero pressure, value: B + 0.08 * H}
  q_scale: {title: Depth drawn for a unit pressure, value: 0.2 * H / (q_max * b)}
  under: {title: Top of the pressure diagram, value: H + key_depth + 0.03 * H}
  governs: {title: This loading gives the greatest pressure, value: not factored and q_service >= q_max * b}
  q_end: {title: Pressure where bearing ends, value: "max(q_toe - q_slope * contact, 0)"}

figures:
  - title: Wall with unfactored earth and bearing pressures
    opening: true
    size: [560, 270]
    shapes:
      - {polygon: "(toe + stem_top, 0), (B, 0), (B, stem_height), (back, stem_height)", style: soil}
      - {box: "(0, stem_height - toe_soil), (toe, stem_height)", when: toe_soil > 0, style: soil}
      - {box: "(toe, H), (back, H + key_depth)", when: key_depth > 0, style: concrete}
      - polygon: >
          (0, stem_height), (toe, stem_height), (toe, 0), (toe + stem_top, 0), (back, stem_height), (B, stem_height),
          (B, H), (0, H)
        style: concrete
        marks: [stability, shear]
      - line: >
          (toe + stem_top - bar_cover, bar_cover), (back - bar_cover, stem_height), (back - bar_cover, H - toe_cover)
        each: section
        when: section == "stem"
        style: steel
        marks: [flexure, steel.minimum-flexural, spacing, development, cover, service]
      - line: (bar_cover, stem_height + bar_cover), (B - bar_cover, stem_height + bar_cover)
        each: section
        when: section == "heel" and loaded
        style: steel
        marks: [flexure, steel.minimum-flexural, spacing, development, cover, service]
      - line: (bar_cover, H - bar_cover), (B - bar_cover, H - bar_cover)
        each: section
        when: section == "toe" and loaded
        style: steel
        marks: [flexure, steel.minimum-flexural, spacing, development, cover, service]
      - {polygon: "(p_x, 0), (p_x + p_top * p_scale, 0), (p_x + p_foot * p_scale, H), (p_x, H)", style: diagram}
      - {label: "(p_x + p_top * p_scale, 0)", text: "{p_top}"}
      - {label: "(p_x + p_foot * p_scale, H)", text: "{p_foot}"}
      - label: (p_x + p_foot * p_scale, 0.4 * H)
        text: sliding FS = {FS_sliding}
        style: remark
        marks: [stability.sliding]
      - label: (p_x + p_foot * p_scale, 0.4 * H)
        offset: 17
        text: overturning FS = {FS_overturning}
        style: remark
        marks: [stability.overturning]
      - polygon: (0, under), (0, under + q_toe * q_scale), (contact, under + q_end * q_scale), (contact, under)
        each: loading
        when: governs
        style: diagram
        marks: [soil]
      - {label: "(0, under + 0.2 * H)", side: left, text: "{q_max}", marks: [soil]}
      - {dimension: "(0, 0), (0, stem_height)", offset: -12, text: "{stem_height}"}
      - {dimension: "(0, 0), (B, 0)", offset: -10, text: "{B}"}
      - label: (0, stem_height / 8), (toe + (7 * stem_top + stem_bottom) / 8 - bar_cover, stem_height / 8)
        each: section
        when: section == "stem" and given(stem_bars)
        callout: stem_bars
        side: left
        text: stem
        marks: [flexure, steel.minimum-flexural, spacing, development, service]
      - label: (B, under + 0.1 * H), (B - 3 * bar_cover, stem_height + bar_cover)
        each: section
        when: section == "heel" and loaded and given(heel_bars)
        callout: heel_bars
        text: heel
        marks: [flexure, steel.minimum-flexural, spacing, development, service]
      - label: (0, H - bar_cover), (bar_cover, H - bar_cover)
        each: section
        when: section == "toe" and loaded and given(toe_bars)
        callout: toe_bars
        text: toe
        side: left
        marks: [flexure, steel.minimum-flexural, spacing, development, service]
