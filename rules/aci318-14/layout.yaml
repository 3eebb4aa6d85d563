# Where the bars lie. Bars are evenly spaced, and the outer ones touch the stirrup.
applies: [one_way_slab, beam, two_way_slab]

places:
  layer: {within: listed_layer, when: has_bars}

defaults:
  layer_gap: {value: "us_si(1, 25)"}
  clear_span:
    applies: [one_way_slab, beam]
    value: spans.shortest if given(spans) else span
    note: the span, or the shortest of the spans

quantities:
  b: {title: Width of the strip, applies: [one_way_slab, two_way_slab], unit: length, value: "us_si(12, 1000)"}
  flanged: {title: There is a flange, value: type == "beam" and flange != "none"}
  has_stirrups: {title: There are stirrups, inline: true, value: type == "beam" and stirrups.present}
  bar_cover:
    title: Clear cover to the main bars
    symbol: "c_c"
    unit: length
    value: cover + stirrups.db if type == "beam" else cover
  face_cover:
    title: Clear cover to the bars at this face
    inline: true
    at: face
    unit: length
    value: max(own_cover, bar_cover) if given(own_cover) else bar_cover
  bars_listed: {title: The member lists bars at this face, value: given(bars) and bars.area > 0}
  has_bars:
    title: There are bars at this face
    inline: true
    cases:
      - {when: not given(bars) and not stretched, value: false}
      - {value: bars.area > 0}
    assumes:
      - {when: not given(bars), text: "{face} = none"}

  layer_area: {title: Steel in the layer, inline: true, at: layer, unit: area, value: layer.area}
  layer_db: {title: Largest bar in the layer, inline: true, at: layer, unit: length, value: layer.db}
  layer_start:
    title: Depth of the layers outside this one
    inline: true
    at: layer
    unit: length
    value: layer.stack + (layer.number - 1) * layer_gap if layer.number > 1 else 0
  layer_offset:
    title: From the outside of the main bars to the centre of the layer
    inline: true
    unit: length
    value: layer_start + layer.centre
  layer_end: {title: Depth of the layers up to this one, inline: true, unit: length, value: layer_start + layer_db}
  layer_moment: {title: First moment of the layer, inline: true, unit: volume, value: layer_area * layer_offset}
  bars_offset:
    title: From the outside of the main bars to their centroid
    symbol: "y_s"
    at: face
    unit: length
    cases:
      - {when: not has_bars, value: 0}
      - {when: bars.layers == 1, value: least(layer_offset)}
      - {value: total(layer_moment) / bars.area}
  d_layout: {title: Effective depth that the layout gives, inline: true, unit: length, value: 'h - face_cover - bars_offset - (bars.db if type == "two_way_slab" and inner_layer else 0)'}
  steel_zone:
    title: Depth taken by cover and bars at this face
    symbol: "z_s"
    at: face
    unit: length
    value: face_cover + largest(layer_end) if has_bars or has_stirrups else 0

  side_by_side: {title: The layer has two or more bars, inline: true, at: layer, value: type != "beam" or layer.count > 1}
  inside_width: {title: Width inside the stirrups, symbol: "b_in", applies: beam, unit: length, value: b - 2 * bar_cover}
  bar_spacing:
    title: Spacing of the bars, centre to centre
    symbol: "s_b"
    at: layer
    unit: length
    value: >
      min((inside_width - layer.db) / (layer.count - 1) if type == "beam" else layer.spacing,
          own_gap + layer.db if given(own_gap) else skip)
  bar_gap:
    title: Clear gap between the bars
    symbol: "s_clear"
    at: layer
    unit: length
    value: >
      min((inside_width - layer.width) / (layer.count - 1) if type == "beam" else layer.spacing - layer.width / layer.count,
          own_gap if given(own_gap) else skip)
  cc:
    title: Clear cover to the tension bars
    at: tension_face
    unit: length
    value: max(face_cover, h - d - bars_offset) if given(d) else face_cover
  single_bar: {title: The layer is outermost and has one bar, value: layer.number == 1 and not side_by_side}
  single_bar_count: {title: Single outermost bars, value: 1 if single_bar else 0}
  has_single_bar: {title: The outermost layer has one bar, at: face, value: type == "beam" and total(single_bar_count) > 0}
  spacing_if_outer: {title: Spacing in the outermost layer, inline: true, unit: length, value: bar_spacing if layer.number == 1 else 0}
  outer_spacing: {title: Spacing of the bars nearest the face, symbol: "s_outer", at: face, unit: length, value: own_pitch if given(own_pitch) else largest(spacing_if_outer)}
  concrete_below:
    title: Fresh concrete below the layer
    symbol: "h_below"
    unit: length
    value: h - face_cover - layer_end if face == "top" else face_cover + layer_start
  main_db: {title: Largest bar at the face, inline: true, unit: length, value: bars.db}

refusals:
  - id: input.cover-depth
    title: Cover within the depth
    field: cover
    require: cover < h
    message: A cover of {provided} does not fit in a depth of {limit}.
    advice: Check cover and h, and their units.
    examples:
      - {given: {h: 6, cover: 3}, expect: pass}
      - {given: {h: 6, cover: 7}, expect: error}

  - id: input.face-cover
    title: The cover at a face is no less than cover
    field: own_cover
    at: face
    when: given(own_cover) and has_bars
    require: own_cover >= 0.99 * bar_cover
    message: The bars have {provided} of cover at this face, but cover puts them at least {limit} in.
    advice: cover is the least cover to any steel, stirrups included.
    examples:
      - {given: {type: beam, cover_bottom: 2}, expect: pass}
      - {given: {type: beam, cover_bottom: 1.9}, expect: error}

  - id: input.pitch
    title: The widest spacing is possible
    field: own_pitch
    at: layer
    when: given(own_pitch) and layer.number == 1 and side_by_side
    require: own_pitch >= 0.99 * (layer.db if type == "beam" else layer.spacing)
    message: A widest spacing of {provided} cannot be, since the bars are at least {limit} apart.
    advice: Give the greatest distance between the centres of neighbouring bars.
    examples:
      - {given: {type: one_way_slab, pitch_bottom: 8}, expect: pass}
      - {given: {type: one_way_slab, pitch_bottom: 7.5}, expect: error}

  - id: input.bars-depth
    title: Bars within the depth
    field: h
    at: face
    when: face == "bottom"
    require: h >= steel_zone + opposite(steel_zone)
    message: Cover and bars take {limit}, but the depth is {provided}.
    advice: Check h, cover and the number of layers.
    examples:
      - {given: {type: beam, h: 7, top: "2-#5"}, expect: pass}
      - {given: {type: beam, h: 7, top: ["2-#8", "2-#8"]}, expect: error}

  - id: input.bar-width
    title: A bar within the stirrups
    applies: beam
    field: b
    at: layer
    require: inside_width >= layer.db
    message: Cover and stirrups leave {provided} of the width, too little for one {limit} bar.
    advice: Check b and cover, and their units.
    examples:
      - {given: {b: 5.5, bottom: "1-#8"}, expect: pass}
      - {given: {b: 4.5, bottom: "1-#8"}, expect: error}

  - id: input.layer-width
    title: A layer within the width
    field: bars
    at: layer
    require: layer.width <= b
    message: Side by side these bars take {provided}, more than the whole width of {limit}.
    advice: 'Check the callout. Give several layers as a list, like ["4-#8", "3-#8"].'
    examples:
      - {given: {type: beam, bottom: "11-#8"}, expect: pass}
      - {given: {type: beam, bottom: "13-#8"}, expect: error}

  - id: input.stirrup-size
    title: Size of the stirrups
    applies: beam
    field: stirrups
    require: stirrups.db <= no_8
    message: A stirrup of {provided} diameter is not plausible.
    advice: 'For a 10 mm stirrup write "Ø10" or "10M"; "#10" is the 32 mm US bar.'
    examples:
      - {given: {stirrups: "#8 @ 10"}, expect: pass}
      - {given: {stirrups: "#10 @ 10"}, expect: error}

  - id: input.effective-depth
    title: Stated effective depth
    field: d
    at: tension_face
    when: given(d)
    # With cover, stirrups or bars unknown, the layout can still give no more than this.
    require: >
      d <= 1.01 * (d_layout if known(d_layout) else
                   h - (cover if given(cover) else 0) - (bars_offset if known(bars_offset) else 0))
    message: d is {provided}, deeper than the cover and bars allow (at most {limit}, with 1 % for rounding).
    advice: Correct d, or leave it out to have it worked out from the bars.
    examples:
      - {given: {type: beam, d: 21.7}, expect: pass}
      - {given: {type: beam, d: 21.75}, expect: error}
      - {given: {type: beam, d: 22.2, stirrups: null}, expect: error}
      - {given: {type: beam, d: 23.9, cover: null}, expect: error}

  - id: input.clear-span
    title: Clear span within the span
    applies: [one_way_slab, beam]
    field: clear_span
    when: given(clear_span)
    require: clear_span <= span
    message: The clear span of {provided} is longer than the span of {limit}.
    advice: span runs between centres of supports and clear_span between their faces.
    examples:
      - {given: {span: 12, clear_span: 11}, expect: pass}
      - {given: {span: 12, clear_span: 13}, expect: error}
