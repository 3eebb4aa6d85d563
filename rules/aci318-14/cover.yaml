applies: [one_way_slab, beam, two_way_slab, retaining_wall, footing, strip_footing, column, wall]

checks:
  - id: cover.main-bars
    title: Cover to the main bars
    clause: 20.6.1.3.1
    when: has_bars
    require: bar_cover >= least_cover(main_db, exposure)
    message: The main bars have {provided} of cover; their size and exposure call for {limit}.
    advice: Increase the cover.
    examples:
      - {given: {cover: 0.8}, expect: pass}
      - {given: {cover: 0.7}, expect: fail}
      - {given: {cover: 1.4, h: 16, bottom: "#14 @ 10"}, expect: fail}
      - {given: {cover: 1.6, exposure: exposed, bottom: "#5 @ 10"}, expect: pass}
      - {given: {cover: 1.9, exposure: exposed, bottom: "#6 @ 10"}, expect: fail}
      - {given: {cover: 3, exposure: cast_against_ground}, expect: pass}
      - {given: {cover: 2.9, exposure: cast_against_ground}, expect: fail}
      - {given: {type: beam, cover: 1.625, exposure: exposed}, expect: pass}
      - {given: {type: beam, cover: 1.5, exposure: exposed}, expect: fail}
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
    require: cover + bars.db >= least_cover(shrinkage.db, exposure)
    unit: length
    message: Lying on the main bars, the shrinkage bars have {provided} of cover; they need {limit}.
    advice: Increase the cover, or use smaller shrinkage bars.
    examples:
      - {given: {cover: 1.5, exposure: exposed, shrinkage: "#6 @ 17"}, expect: pass}
      - {given: {cover: 1.5, exposure: exposed, shrinkage: "#6 @ 17", bottom: "#3 @ 5"}, expect: fail}
