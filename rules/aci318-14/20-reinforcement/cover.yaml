applies: [one_way_slab, beam, two_way_slab, retaining_wall, footing, strip_footing, column, wall]

quantities:
  buried:
    title: The member is against soil
    value: type in ("footing", "strip_footing", "retaining_wall") or (type == "wall" and basement)
  face_exposure:
    title: Exposure that sets the cover
    value: '"exposed" if buried and exposure == "interior" else exposure'
    assumes:
      - when: buried and type != "wall" and stated(exposure) == "exposed"
        text: the base is cast on blinding, not against the ground
  # A beam's bars also lie along its sides.
  thinnest_cover:
    title: Least clear cover to the main bars
    unit: length
    value: face_cover if type in ("one_way_slab", "two_way_slab") else bar_cover

conflicts:
  - id: conflict.buried-indoors
    title: Exposure of a buried member
    clause: 20.6.1.3.1
    applies: [footing, strip_footing, retaining_wall, wall]
    when: buried and given(exposure)
    require: stated(exposure) != "interior"
    settled_by: [exposure]
    message: exposure is interior, but this member is against soil.
    advice: Set exposure to cast_against_ground, or to exposed if it is cast in forms or on blinding.
    examples:
      - {given: {}, expect: pass}
      - {given: {exposure: interior}, expect: incomplete}
      - {given: {type: retaining_wall, exposure: interior}, expect: incomplete}
      - {given: {type: wall, basement: true}, expect: incomplete}
      - {given: {type: wall}, expect: absent}

checks:
  - id: cover.main-bars
    title: Cover to the main bars
    clause: 20.6.1.3.1
    when: has_bars
    require: thinnest_cover >= least_cover(main_db, face_exposure)
    message: The main bars have {provided} of cover; their size and exposure call for {limit}.
    advice: Increase the cover.
    examples:
      - {given: {cover: 0.8}, expect: pass}
      - {given: {cover: 0.7}, expect: fail}
      - {given: {cover: 1.4, h: 16, bottom: "#14 @ 10"}, expect: fail}
      - {given: {cover: 1.6, exposure: exposed, bottom: "#5 @ 10"}, expect: pass}
      - {given: {cover: 1.9, exposure: exposed, bottom: "#6 @ 10"}, expect: fail}
      - {given: {cover_bottom: 1.6, exposure: exposed}, expect: pass}
      - {given: {cover: 3, exposure: cast_against_ground}, expect: pass}
      - {given: {cover: 2.9, exposure: cast_against_ground}, expect: fail}
      - {given: {type: beam, cover: 1.625, exposure: exposed}, expect: pass}
      - {given: {type: beam, cover: 1.5, exposure: exposed}, expect: fail}
      - {given: {type: beam, cover: 1.5, cover_bottom: 3, exposure: exposed}, expect: fail}
      - {given: {type: footing, cover: 1, exposure: interior}, expect: fail}
      - {given: {exposure: null}, expect: incomplete}

  - id: cover.stirrups
    title: Cover to the stirrups
    clause: 20.6.1.3.1
    applies: beam
    when: has_stirrups
    require: cover >= least_cover(stirrups.db, exposure)
    message: The stirrups have {provided} of cover; their size and exposure call for {limit}.
    advice: Increase the cover.
    examples:
      - {given: {cover: 1.6}, expect: pass}
      - {given: {cover: 1.45}, expect: fail}
      - {given: {cover: 1.9, exposure: exposed, stirrups: "#6 @ 10"}, expect: fail}

  - id: cover.skin-bars
    title: Cover to the skin bars
    clause: 20.6.1.3.1
    applies: beam
    when: given(skin) and skin.present
    require: bar_cover >= least_cover(skin.db, exposure)
    message: The skin bars have {provided} of cover; their size and exposure call for {limit}.
    advice: Increase the cover, or use smaller skin bars.
    examples:
      - {given: {cover: 1.5, exposure: exposed, skin: "#5 @ 9"}, expect: pass}
      - {given: {cover: 1.5, exposure: exposed, skin: "#6 @ 9"}, expect: fail}

  - id: cover.shrinkage-bars
    title: Cover to the shrinkage bars
    clause: 20.6.1.3.1
    applies: one_way_slab
    when: has_bars and given(shrinkage) and shrinkage.db > bars.db
    require: face_cover + bars.db >= least_cover(shrinkage.db, exposure)
    unit: length
    message: Lying on the main bars, the shrinkage bars have {provided} of cover; they need {limit}.
    advice: Increase the cover, or use smaller shrinkage bars.
    examples:
      - {given: {cover: 1.5, exposure: exposed, shrinkage: "#6 @ 17"}, expect: pass}
      - {given: {cover: 1.5, exposure: exposed, shrinkage: "#6 @ 17", bottom: "#3 @ 5"}, expect: fail}

  - id: cover.hooks
    title: Cover to a hook
    clause: 20.6.1.3.1
    applies: [one_way_slab, beam, two_way_slab]
    when: given(hook.side_cover) or given(hook.tail_cover)
    unit: length
    require: >
      min(hook.side_cover if given(hook.side_cover) else skip, hook.tail_cover if given(hook.tail_cover) else skip)
      >= least_cover(hook_db, exposure)
    message: The hook has {provided} of cover; its size and exposure call for {limit}.
    advice: Move the hook further in.
    examples:
      - {given: {hooks: [{use: bar, bar: "#4", side_cover: 0.8, tail_cover: 2}]}, expect: pass}
      - {given: {hooks: [{use: bar, bar: "#4", side_cover: 2, tail_cover: 0.7}]}, expect: fail}
      - {given: {type: beam, hooks: [{use: bar, bar: "#8", side_cover: 1.4}]}, expect: fail}
