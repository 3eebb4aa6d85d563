# Where the bars lie. Bars are evenly spaced, and the outer ones touch the stirrup.
applies: [one_way_slab, beam, two_way_slab]

places:
  layer: {within: listed_layer, when: has_bars}

defaults:
  layer_gap: {value: "us_si(1, 25)", remark: true}
  clear_span:
    applies: [one_way_slab, beam]
    value: spans.shortest if given(spans) else span
    note: the span, or the shortest of the spans
    remark: true

quantities:
  b: {title: Width of the strip, applies: [one_way_slab, two_way_slab], unit: length, value: "us_si(12, 1000)"}
  flanged: {title: There is a flange, value: type == "beam" and flange != "none"}
  has_stirrups: {title: There are stirrups, value: type == "beam" and stirrups.present}
  bar_cover:
    title: Clear cover to the main bars
    unit: length
    value: cover + stirrups.db if type == "beam" else cover
  face_cover:
    title: Clear cover to the bars at this face
    at: face
    unit: length
    value: max(own_cover, bar_cover) if given(own_cover) else bar_cover
  bars_listed: {title: The member lists bars at this face, value: given(bars) and bars.area > 0}
  has_bars:
    title: There are bars at this face
    cases:
      - {when: not given(bars) and not stretched, value: false}
      - {value: bars.area > 0}
    assumes:
      - {when: not given(bars), text: "{face} = none", remark: true}

  layer_area: {title: Steel in the layer, at: layer, unit: area, value: layer.area}
  layer_db: {title: Largest bar in the layer, at: layer, unit: length, value: layer.db}
  layer_start:
    title: Depth of the layers outside this one
    at: layer
    unit: length
    value: layer.stack + (layer.number - 1) * layer_gap if layer.number > 1 else 0
  layer_offset:
    title: From the outside of the main bars to the centre of the layer
    unit: length
    value: layer_start + layer.centre
  layer_end: {title: Depth of the layers up to this one, unit: length, value: layer_start + layer_db}
  layer_moment: {title: First moment of the layer, unit: volume, value: layer_area * layer_offset}
  bars_offset:
    title: From the outside of the main bars to their centroid
    at: face
    unit: length
    cases:
      - {when: not has_bars, value: 0}
      - {when: bars.layers == 1, value: least(layer_offset)}
      - {value: total(layer_moment) / bars.area}
  d_layout:
    title: Effective depth that the layout gives
    unit: length
    value: h - face_cover - bars_offset - (bars.db if type == "two_way_slab" and inner_layer else 0)
  steel_zone:
    title: Depth taken by cover and bars at this face
    at: face
    unit: length
    value: face_cover + largest(layer_end) if has_bars or has_stirrups else 0

  side_by_side:
    title: The layer has two or more bars
    at: layer
    value: type != "beam" or layer.count > 1
  inside_width:
    title: Width inside the stirrups
    applies: beam
    unit: length
    value: b - 2 * bar_cover
  web_gap:
    title: Clear gap of bars that are evenly spread
    at: layer
    unit: length
    value: >
      (inside_width - layer.width) / (layer.count - 1) if type == "beam" else layer.spacing - layer.width / layer.count
  even_spacing:
    title: Spacing of bars that are evenly spread
    at: layer
    unit: length
    value: (inside_width - layer.db) / (layer.count - 1) if type == "beam" else layer.spacing
  # No bars of the outer layer are further apart than their widest spacing.
  pitch_shortfall:
    title: By how much the widest spacing is under an even one
    at: layer
    unit: length
    value: max(even_spacing - own_pitch, 0) if given(own_pitch) and layer.number == 1 else 0
  in_flange:
    title: The bars are spread into the flange
    at: layer
    value: >
      type == "beam" and face == "top" and given(own_gap) and flanged and face_cover + layer_end <= hf and
      b < layer.width + (layer.count - 1) * own_gap <= bf
  bar_spacing:
    title: Spacing of the bars, centre to centre
    at: layer
    unit: length
    cases:
      - {when: not given(own_gap), value: even_spacing - pitch_shortfall}
      - {when: in_flange, value: own_gap + layer.db}
      - {value: "min(even_spacing - pitch_shortfall, own_gap + layer.db)"}
  bar_gap:
    title: Clear gap between the bars
    at: layer
    unit: length
    cases:
      - {when: not given(own_gap), value: web_gap - pitch_shortfall}
      - {when: in_flange, value: own_gap}
      - {value: "min(web_gap - pitch_shortfall, own_gap)"}
  cc:
    title: Clear cover to the tension bars
    at: tension_face
    unit: length
    value: max(face_cover, h - d - bars_offset) if given(d) else face_cover
  single_bar: {title: The layer is outermost and has one bar, value: layer.number == 1 and not side_by_side}
  single_bar_count: {title: Single outermost bars, value: 1 if single_bar else 0}
  has_single_bar:
    title: The outermost layer has one bar
    at: face
    value: type == "beam" and total(single_bar_count) > 0
  # A close gap in one place says nothing of the widest, and bars that are bunched leave the rest of the width bare.
  spacing_if_outer:
    title: Spacing in the outermost layer
    unit: length
    cases:
      - {when: layer.number > 1, value: 0}
      - {when: not given(own_pitch), value: "max(bar_spacing, even_spacing) if given(own_gap) else bar_spacing"}
      - when: type == "beam" and side_by_side
        value: max(own_pitch, bar_spacing if in_flange else (layer.count - 1) * (even_spacing - own_pitch))
      - {value: own_pitch}
  outer_spacing:
    title: Spacing of the bars nearest the face
    at: face
    unit: length
    value: largest(spacing_if_outer)
  concrete_below:
    title: Fresh concrete below the layer
    unit: length
    value: h - face_cover - layer_end if face == "top" else face_cover + layer_start
  main_db: {title: Largest bar at the face, unit: length, value: bars.db}
