# The members that examples start from. Each passes every check in every edition.
# An example lists only what differs. Bare numbers in examples are inch-pound.
example_members:
  beam:
    fc: 4000
    fy: 60000
    exposure: interior
    b: 12
    h: 24
    span: 20
    support: simple
    cover: 1.625
    bottom: "3-#8"
    stirrups: "#3 @ 10"
    Mu: 150
    Vu: 35
  one_way_slab:
    fc: 4000
    fy: 60000
    exposure: interior
    h: 8
    span: 12
    support: simple
    cover: 1
    bottom: "#4 @ 8"
    shrinkage: "#4 @ 10"
    live: 100
