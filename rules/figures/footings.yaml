applies: [footing, strip_footing]

quantities:
  post: {title: Size of the column or wall, value: column_h if type == "footing" else wall_thickness}
  depth_scale: {title: Depth drawn for a unit pressure, value: 0.22 * L / qu_most}
  q_far: {title: Pressure at the far edge, value: "max(2 * P_case / (contact_case * B) - q_case, 0)"}

figures:
  - title: Section with the factored net pressure
    opening: true
    size: [420, 215]
    shapes:
      - polygon: >
          (0, 0), ((L - post) / 2, 0), ((L - post) / 2, -0.22 * L), ((L + post) / 2, -0.22 * L), ((L + post) / 2, 0),
          (L, 0), (L, h), (0, h)
        style: concrete
        marks: [shear, thickness, footing.bearing]
      - line: (cover, mat_depth), (L - cover, mat_depth)
        each: section
        when: lengthwise
        size: mat_db
        style: stirrup
        marks: [flexure, steel, spacing, development]
      - bars: (cover, mat_depth), (L - cover, mat_depth)
        each: section
        when: type == "footing" and not lengthwise
        count: bar_count
        size: mat_db
        marks: [flexure, steel, spacing, development, footing.central-band]
      - polygon: >
          (0, 1.04 * h), (0, 1.04 * h + q_case * depth_scale), (contact_case, 1.04 * h + q_far * depth_scale),
          (contact_case, 1.04 * h)
        each: bearing_case
        when: lengthwise and q_case >= qu_most
        style: diagram
        marks: [soil]
      - label: (L / 2, 1.04 * h + qu_most * depth_scale)
        side: below
        text: qu = {qu_most} | unfactored q = {q_max}
        style: remark
        marks: [soil]
      - label: (L, mat_depth), (L - cover, mat_depth)
        each: section
        when: lengthwise and given(bottom)
        callout: bottom
        marks: [flexure, steel, spacing, development]
      - label: (L - 0.12 * L, 0), (L - cover - (L - 2 * cover) / max(bar_count - 1, 1), mat_depth)
        each: section
        when: type == "footing" and not lengthwise and given(bottom_across)
        callout: bottom_across
        side: above
        marks: [flexure, steel, spacing, development, footing.central-band]
      - {dimension: "(0, 0), (0, h)", offset: -10, text: "{h}"}
      - {dimension: "(0, -0.22 * L), (L, -0.22 * L)", offset: -10, text: "{L}"}

  - title: Critical section for punching
    when: type == "footing"
    opening: true
    size: [248, 200]
    shapes:
      - {box: "(0, 0), (length, width)", style: concrete}
      - box: ((length - column_h) / 2, (width - column_b) / 2), ((length + column_h) / 2, (width + column_b) / 2)
        style: diagram
      - box: ((length - b1) / 2, (width - b2) / 2), ((length + b1) / 2, (width + b2) / 2)
        when: punches
        style: axis
        marks: [shear.punching]
      - label: (length / 2, (width + b2) / 2)
        when: punches
        side: below
        text: bo = {bo}
        marks: [shear.punching]
      - {dimension: "(0, width), (length, width)", offset: 10, text: "{length}"}
      - {dimension: "(0, 0), (0, width)", offset: -10, text: "{width}"}
