applies: [one_way_slab, beam, two_way_slab, retaining_wall, footing, strip_footing]

defaults:
  fs: {applies: [one_way_slab, beam, retaining_wall], clause: 24.3.2.1, value: 2 / 3 * fy, note: two thirds of fy}

quantities:
  crack_spacing:
    title: Widest spacing for crack control at a clear cover
    clause: 24.3.2
    of: [cc, fs]
    value: min(us_si(15, 380) * us_si(40000, 280) / fs - 2.5 * cc, us_si(12, 300) * us_si(40000, 280) / fs)
  fs_crack:
    title: Steel stress for crack control
    inline: true
    clause: 24.3.2.1
    unit: stress
    cases:
      # A stress of zero would leave no limit to compare with.
      - {when: type != "retaining_wall" and given(fs_method), value: "max(fs_cracked, fy / 100)"}
      - {value: fs}
  s_max_crack:
    title: Widest bar spacing for crack control
    applies: [one_way_slab, beam, retaining_wall]
    symbol: "s_max,crack"
    clause: 24.3.2
    shown_at: section
    unit: length
    report: has_bars
    value: crack_spacing(cc, fs_crack)
  least_layer_gap: {title: Least gap between layers, inline: true, clause: 25.2.2, unit: length, value: "us_si(1, 25)"}
  needs_skin: {title: The beam needs skin bars, clause: 9.7.2.3, applies: beam, value: "h > us_si(36, 900)"}

checks:
  - id: spacing.clear-gap
    title: Clear gap between bars
    clause: 25.2.1
    at: layer
    when: side_by_side
    require: bar_gap >= least_gap(layer_db)
    message: The clear gap is {provided}; for the concrete to get through it must be {limit}.
    notes:
      - {when: bar_gap < 0, text: The bars do not fit in one layer.}
    advice: Use fewer and larger bars, another layer, a wider member or smaller aggregate.
    examples:
      - {given: {type: beam, bottom: "4-#8"}, expect: pass}
      - {given: {type: beam, bottom: "5-#7"}, expect: fail}
      - {given: {type: beam, bottom: "4-#10"}, expect: fail}
      - {given: {type: beam, bottom: "4-#8", aggregate: 1.05}, expect: fail}
      - {given: {type: beam, bottom: "1-#8"}, expect: absent}
      - {given: {bottom: "#8 @ 1.9"}, expect: fail}

  - id: spacing.layer-gap
    title: Clear gap between layers
    applies: [one_way_slab, beam, two_way_slab]
    clause: 25.2.2
    at: face
    when: has_bars and bars.layers > 1
    require: layer_gap >= least_layer_gap
    message: The layers are {provided} apart; they need {limit}.
    advice: Open the gap between the layers.
    examples:
      - {given: {type: beam, bottom: ["3-#7", "2-#7"]}, expect: pass}
      - {given: {type: beam, bottom: ["3-#7", "2-#7"], layer_gap: 0.95}, expect: fail}

  - id: spacing.top-to-bottom
    title: Clear gap between top and bottom bars
    applies: [one_way_slab, beam, two_way_slab]
    clause: 25.2.2
    at: face
    shown_at: section
    when: face == "top" and has_bars and opposite(has_bars)
    require: h - steel_zone - opposite(steel_zone) >= least_layer_gap
    message: The top and bottom bars are {provided} apart; they need {limit}.
    advice: Make the member deeper, or use fewer layers or smaller bars.
    examples:
      - {given: {h: 4, top: "#4 @ 8"}, expect: pass}
      - {given: {h: 3.9, top: "#4 @ 8"}, expect: fail}

  - id: spacing.slab-bars
    title: Spacing of slab bars
    clause: {two_way_slab: 8.7.2.2, other: 7.7.2.3}
    applies: [one_way_slab, two_way_slab, retaining_wall, footing, strip_footing]
    when: has_bars
    require: outer_spacing <= min((2 if type == "two_way_slab" else 3) * h, us_si(18, 450))
    message: Bars are at {provided}; the most allowed in this slab is {limit}.
    advice: Use smaller bars at a closer spacing.
    examples:
      - {given: {bottom: "#5 @ 17.5"}, expect: pass}
      - {given: {bottom: "#5 @ 18.5"}, expect: fail}
      - {given: {bottom: "#4 @ 12", h: 4}, expect: pass}
      - {given: {bottom: "#4 @ 12.5", h: 4}, expect: fail}
      - {given: {type: two_way_slab, bottom: "#5 @ 16"}, expect: pass}
      - {given: {type: two_way_slab, bottom: "#5 @ 16.5"}, expect: fail}

  - id: spacing.crack-control
    title: Spacing for crack control
    applies: [one_way_slab, beam, retaining_wall]
    clause: 24.3.2
    when: has_bars and not has_single_bar
    require: outer_spacing <= s_max_crack
    message: Bars are at {provided}; crack control allows {limit}.
    advice: Use more bars of a smaller size.
    examples:
      - {given: {bottom: "#5 @ 11.9"}, expect: pass}
      - {given: {bottom: "#5 @ 12.1"}, expect: fail}
      - {given: {bottom: "#5 @ 15", fs: 30000}, expect: pass}
      - {given: {type: beam, b: 15, bottom: "2-#8"}, expect: pass}
      - {given: {type: beam, b: 15.5, bottom: "2-#8"}, expect: fail}

  - id: spacing.single-bar
    title: Width served by a single bar
    clause: 24.3.3
    applies: beam
    when: has_bars and has_single_bar
    require: b <= s_max_crack
    message: One bar serves a face {provided} wide; crack control allows {limit}.
    advice: Use two smaller bars.
    examples:
      - {given: {b: 10, bottom: "1-#10"}, expect: pass}
      - {given: {b: 10.5, bottom: "1-#10"}, expect: fail}

  - id: spacing.shrinkage-bars
    title: Spacing of shrinkage bars
    clause: 24.4.3.3
    applies: one_way_slab
    when: shrinkage.present
    require: shrinkage.spacing <= shrinkage_spacing(h)
    message: Shrinkage bars are at {provided}; the most allowed is {limit}.
    advice: Use smaller bars at a closer spacing.
    examples:
      - {given: {shrinkage: "#5 @ 17.5"}, expect: pass}
      - {given: {shrinkage: "#5 @ 18.5"}, expect: fail}
      - {given: {shrinkage: "#3 @ 15", h: 3}, expect: pass}
      - {given: {shrinkage: "#3 @ 15.5", h: 3}, expect: fail}

  - id: skin.provided
    title: Skin bars
    clause: 9.7.2.3
    applies: beam
    when: needs_skin
    require: skin.present
    message: At {h} deep, the beam needs bars along both side faces.
    advice: Add skin bars over the half of the depth that is in tension.
    examples:
      - {given: {h: 37, skin: "#4 @ 9"}, expect: pass}
      - {given: {h: 37, skin: none}, expect: fail}
      - {given: {h: 37}, expect: incomplete}
      - {given: {h: 35}, expect: absent}

  - id: skin.spacing
    title: Spacing of skin bars
    clause: 9.7.2.3
    applies: beam
    when: needs_skin and skin.present
    require: skin.spacing <= crack_spacing(bar_cover, fs_crack)
    message: Skin bars are at {provided}; crack control allows {limit}.
    advice: Place the skin bars closer.
    examples:
      - {given: {h: 40, skin: "#4 @ 10"}, expect: pass}
      - {given: {h: 40, skin: "#4 @ 10.5"}, expect: fail}

refusals:
  - id: input.service-stress
    title: Service stress below yield
    applies: [one_way_slab, beam, retaining_wall]
    field: fs
    when: given(fs)
    require: fs <= fy
    message: A service stress of {provided} is above fy, {limit}.
    advice: fs is the stress under unfactored load. Leave it out to use two thirds of fy.
    examples:
      - {given: {fs: 36000}, expect: pass}
      - {given: {fs: 61000}, expect: error}

not_covered:
  - bundled bars
