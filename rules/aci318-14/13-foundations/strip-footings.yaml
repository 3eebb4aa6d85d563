# A footing under a concrete wall, per foot or per metre of wall.
applies: strip_footing

places:
  section: {within: member, each: [across]}

quantities:
  lengthwise: {title: The bars run in the plane of the moment, value: true}
  b: {title: Length of footing, at: section, unit: length, value: B}
  overhang:
    title: Projection beyond the wall
    at: section
    unit: length
    value: projection(width, wall_thickness)
  mat_db: {title: Size of the bars, unit: length, value: bottom.db}
  mat_spacing: {title: Spacing of the bars, unit: length, value: bottom.spacing}
  mat_area: {title: Steel across the footing, unit: area, value: bottom.area}
  laid_depth: {title: Effective depth that the layout gives, unit: length, value: h - cover - mat_db / 2}
  long_count:
    title: Bars along the footing
    value: longitudinal.count if longitudinal.count > 0 else width / longitudinal.spacing

checks:
  - id: steel.footing-longitudinal
    title: Steel along the footing
    clause: 24.4.3.2
    unit: bar_area
    require: long_count * longitudinal.bar_area >= slab_steel_ratio * width * h
    message: There is {provided} along the footing; the minimum is {limit}.
    advice: Add bars along the footing.
    examples:
      - {given: {longitudinal: "4-#6"}, expect: pass}
      - {given: {longitudinal: "4-#5"}, expect: fail}

  - id: spacing.footing-longitudinal
    title: Spacing of the bars along the footing
    clause: 24.4.3.3
    when: longitudinal.present
    unit: length
    require: >
      ((width - 2 * cover - longitudinal.db) / max(long_count - 1, 1) if longitudinal.count > 0
       else longitudinal.spacing) <= shrinkage_spacing(h)
    message: The bars along the footing are at {provided}; the most allowed is {limit}.
    advice: Use more bars of a smaller size.
    examples:
      - {given: {longitudinal: "5-#5"}, expect: pass}
      - {given: {longitudinal: "3-#7"}, expect: fail}
