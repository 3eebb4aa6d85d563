"""Seeded members that reach the branches of the rules, sound and unsound alike. Bare numbers are inch-pound."""

import random

SUPPORTS = ["simple", "one_end_continuous", "both_ends_continuous", "cantilever"]


def random_members(seed, count, *makers):
    rng = random.Random(seed)
    return [rng.choice(makers or (random_beam, random_slab))(rng) | {"id": f"M{n}"} for n in range(count)]


def sometimes(rng, chance, **fields):
    return fields if rng.random() < chance else {}


def materials(rng):
    return (
        {
            "fc": rng.choice([2400, 2600, 3000, 4000, 4200, 5000, 5800, 6300, 7500, 8400, 12000]),
            "fy": rng.choice([40000, 56000, 60000, 60000, 60000, 64000, 75000, 80000, 100000]),
            "exposure": rng.choice(["interior", "interior", "exposed", "cast_against_ground"]),
        }
        | sometimes(rng, 0.2, coating=rng.choice(["epoxy", "epoxy", "galvanized"]))
        | sometimes(rng, 0.2, concrete=rng.choice(["sand_lightweight", "all_lightweight"]), wc=rng.randint(90, 125))
        | sometimes(rng, 0.2, aggregate=rng.choice([0.375, 1, 1.5]))
    )


def details(rng):
    hook = {
        "use": rng.choice(["bar", "bar", "stirrup"]),
        "bar": f"#{rng.choice([3, 4, 5, 6, 7, 8, 9, 11, 14])}",
        "angle": rng.choice([90, 135, 180]),
        "bend_diameter": rng.uniform(1.5, 14),
        "extension": rng.uniform(2, 18),
        "embedment": rng.uniform(6, 40),
    }
    hook |= sometimes(rng, 0.7, side_cover=rng.uniform(1.5, 5), tail_cover=rng.uniform(1.5, 3))
    hook |= sometimes(rng, 0.5, tie_spacing=rng.uniform(1, 4))
    return (
        sometimes(rng, 0.3, embedment_bottom=rng.uniform(10, 60))
        | sometimes(rng, 0.3, lap_bottom=rng.uniform(12, 80), lap_class=rng.choice("AB"))
        | sometimes(rng, 0.5, hooks=[hook])
    )


def random_beam(rng):
    b, h = rng.randint(10, 24), rng.choice([10, 11, 16, 20, 23, 25, 30, 34, 38, 56])
    layers = 1 if h < 16 else 2

    def bars():
        sizes = [4, 5, 6, 7, 8, 9, 10, 11]
        return [f"{rng.choice([1, 2, 2, 3, 3, 4, 5])}-#{rng.choice(sizes)}" for _ in range(rng.randint(1, layers))]

    member = materials(rng) | details(rng)
    member |= {"type": "beam", "b": b, "h": h, "span": rng.randint(12, 36), "support": rng.choice(SUPPORTS)}
    member |= {"cover": rng.choice([1.25, 1.5, 1.5, 2]), "bottom": bars(), "top": bars()}
    member["stirrups"] = "none" if rng.random() < 0.15 else f"#{rng.randint(3, 5)} @ {rng.randint(3, 26)}"
    member |= sometimes(rng, 0.2, stirrup_legs=rng.choice([3, 4]))
    member |= sometimes(rng, 0.8, skin=rng.choice(["none", "#4 @ 8", "#5 @ 11"]))
    flange = {"flange": rng.choice(["both", "one"]), "hf": rng.randint(2, 9), "web_spacing": rng.randint(24, 160)}
    isolated = {"flange": "isolated", "hf": rng.randint(4, 9), "bf": b * rng.uniform(1.5, 5)}
    member |= rng.choice([{}, {}, {}, flange, flange, isolated])
    if member["support"] in ("simple", "cantilever") and rng.random() < 0.5:
        return member | {"dead": rng.uniform(100, 2500), "live": rng.choice([0, rng.uniform(100, 2000)])}
    return member | {"Mu": rng.uniform(-0.04, 0.04) * b * h * h, "Vu": rng.uniform(0.01, 0.7) ** 2 * 1.3 * b * h}


def random_slab(rng):
    def bars():
        return f"#{rng.randint(3, 8)} @ {rng.randint(3, 20)}"

    member = materials(rng) | details(rng)
    member |= {"type": "one_way_slab", "h": rng.choice([3.5, 5, 6, 8, 11, 14, 20]), "span": rng.randint(5, 22)}
    member |= {"support": rng.choice(SUPPORTS), "bottom": bars(), "top": bars(), "shrinkage": bars()}
    member["cover"] = 0.75 if member["h"] < 7 else rng.choice([0.75, 1, 1.5, 2, 3])
    if member["support"] in ("simple", "cantilever"):
        return member | {"dead": rng.uniform(5, 80), "live": rng.uniform(20, 300)}
    return member | {"Mu": rng.uniform(-0.25, 0.25) * member["h"] ** 2, "Vu": rng.uniform(0, 1.1) * member["h"]}
