applies: [one_way_slab, beam]

overrides:
  eps_controlled: {value: eps_ty + 0.003}
  eps_least: {value: eps_controlled}
  slab_steel_ratio: {value: 0.0018}
