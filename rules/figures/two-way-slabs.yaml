applies: two_way_slab

quantities:
  margin: {title: Slab drawn round the column, value: 2.5 * d_punching}
  x0: {title: Left of the slab, value: 0 if open_x else -margin}
  y0: {title: Top of the slab, value: 0 if open_y else -margin}

figures:
  - title: Critical section for punching
    at: section
    when: at_column
    opening: true
    size: [330, 190]
    further_size: [330, 150]
    governed_by: [shear.punching]
    alike: [column_position, column_b, column_h, d_punching]
    shapes:
      - {box: "(x0, y0), (column_h + margin, column_b + margin)", style: concrete}
      - {box: "(0, 0), (column_h, column_b)", style: diagram}
      - box: >
          (column_h + d_punching / 2 - b1, column_b + d_punching / 2 - b2), (column_h + d_punching / 2, column_b +
          d_punching / 2)
        style: axis
        marks: [shear.punching]
      - label: (column_h + margin, y0)
        offset: 16
        text: "{column_position} column | {column_h} by {column_b}"
        style: remark
      - label: (column_h + margin, column_b), (column_h + d_punching / 2, column_b)
        text: bo = {bo} | d = {d_punching}
        marks: [shear.punching]
