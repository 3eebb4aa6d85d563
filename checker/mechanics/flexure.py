"""Strain compatibility for rectangular and flanged sections.

Depths run from the compression face. Layer arguments have the shape (layers, rows); a layer of zero area is absent.
"""

import numpy as np

from checker.mechanics.roots import find_root
from checker.support.arrays import Array


def neutral_axis(
    b: Array, h: Array, bf: Array, hf: Array, block_stress: Array, beta1: Array, eps_cu: Array,
    fy: Array, Es: Array, areas: Array, depths: Array, diameters: Array,
) -> Array:  # fmt: skip
    """Depth of the neutral axis at which the forces in concrete and steel balance, with no axial load."""
    arguments = (b, bf, hf, block_stress, beta1, eps_cu, fy, Es, *present(areas, depths, diameters))
    return find_root(_net_compression, h * 1e-6, h, arguments)


def neutral_axis_under(
    Pu: Array, dt: Array, eps_ty: Array, eps_tension: Array, phi_compression: Array, phi_tension: Array,
    b: Array, h: Array, bf: Array, hf: Array, block_stress: Array, beta1: Array, eps_cu: Array,
    fy: Array, Es: Array, areas: Array, depths: Array, diameters: Array,
) -> Array:  # fmt: skip
    """Depth of the neutral axis at which phi Pn equals Pu, with the stress block inside the section."""

    def excess(c: Array, Pu: Array, dt: Array, eps_cu: Array, *rest: Array) -> Array:
        found: Array = strength_factor(eps_cu * (dt / c - 1), *rest[:4]) * _net_compression(c, *rest[4:]) - Pu
        return found

    factors = (eps_ty, eps_tension, phi_compression, phi_tension)
    section = (b, bf, hf, block_stress, beta1, eps_cu, fy, Es, *present(areas, depths, diameters))
    return find_root(excess, np.where(Pu == 0, np.nan, h * 1e-6), h / beta1, (Pu, dt, eps_cu, *factors, *section))


def strength_factor(
    eps_t: Array, eps_ty: Array, eps_tension: Array, phi_compression: Array, phi_tension: Array
) -> Array:
    phi: Array = phi_compression + (phi_tension - phi_compression) * np.clip(
        (eps_t - eps_ty) / (eps_tension - eps_ty), 0, 1
    )
    return phi


def nominal_moment(
    c: Array, b: Array, bf: Array, hf: Array, block_stress: Array, beta1: Array, eps_cu: Array,
    fy: Array, Es: Array, areas: Array, depths: Array, diameters: Array,
) -> Array:  # fmt: skip
    """Moment of the internal forces about the compression face, with the neutral axis at depth c."""
    areas, depths, diameters = present(areas, depths, diameters)
    a = beta1 * c
    covered = covered_share(a, depths, diameters)
    steel = areas * steel_stress(c, depths, eps_cu, fy, Es) * depths
    displaced = block_stress * areas * covered * (depths - (1 - covered) * diameters / 2)
    block = block_stress * (b * a**2 + (bf - b) * np.minimum(a, hf) ** 2) / 2
    moment: Array = -(block + add_layers(steel - displaced))
    return moment


def internal_forces(
    c: Array, b: Array, bf: Array, hf: Array, block_stress: Array, beta1: Array, eps_cu: Array,
    fy: Array, Es: Array, areas: Array, depths: Array, diameters: Array,
) -> list[tuple[str, float, float, float]]:  # fmt: skip
    """For one section: the area of each part, its stress, positive in tension, and its depth."""
    a = beta1 * c
    forces = [("Concrete", b * a, -block_stress, a / 2)]
    forces += [("Flange overhang", (bf - b) * np.minimum(a, hf), -block_stress, np.minimum(a, hf) / 2)]
    for layer in np.argsort(np.where(areas > 0, depths, np.inf))[: np.count_nonzero(areas)]:
        area, depth, db = areas[layer], depths[layer], diameters[layer]
        covered = covered_share(a, depth, db)
        forces.append(("Bars", area, -steel_stress(c, depth, eps_cu, fy, Es), depth))
        forces.append(("Concrete that they displace", area * covered, block_stress, depth - (1 - covered) * db / 2))
    return [(label, float(area), float(stress), float(y)) for label, area, stress, y in forces if area * stress]


def required_steel(
    Mu: Array, b: Array, bf: Array, hf: Array, d: Array, dt: Array, block_stress: Array, beta1: Array, eps_cu: Array,
    fy: Array, eps_ty: Array, eps_tension: Array, eps_least: Array, phi_compression: Array, phi_tension: Array,
) -> Array:  # fmt: skip
    """Least yielding steel at depth d that carries Mu with no compression bars; infinite where none does."""
    Mu, b, bf, hf, d, dt = np.broadcast_arrays(*map(np.atleast_1d, (Mu, b, bf, hf, d, dt)))
    demand = Mu / phi_tension / block_stress
    in_flange = demand <= bf * hf * (d - hf / 2)
    web_share = demand - np.where(in_flange, 0, (bf - b) * hf * (d - hf / 2))
    a = d - np.sqrt(np.maximum(d**2 - 2 * web_share / np.where(in_flange, bf, b), 0))
    a_controlled, a_most = (beta1 * dt * eps_cu / (eps_cu + strain) for strain in (eps_tension, eps_least))
    if (beyond := a > a_controlled).any():
        # Past the tension-controlled limit, phi falls as steel is added.
        slope = (phi_tension - phi_compression) / (eps_tension - eps_ty)
        arguments = (Mu / block_stress, b, bf, hf, d, beta1 * dt, eps_cu, eps_tension, phi_tension, slope)
        deeper = find_root(_spare_moment, np.where(beyond, a_controlled, np.nan), a_most, arguments)
        a = np.where(beyond, np.where(np.isnan(deeper + a_most), np.inf, deeper), a)
    area: Array = block_stress * _block_area(a, b, bf, hf) / fy
    return area


def required_steel_doubly(
    Mu: Array, b: Array, bf: Array, hf: Array, d: Array, c_most: Array, compression_area: Array,
    compression_depth: Array, block_stress: Array, beta1: Array, eps_cu: Array, fy: Array, Es: Array, phi: Array,
) -> Array:  # fmt: skip
    """Least tension steel that carries Mu with the neutral axis no deeper than `c_most`.

    The compression bars are those given, or as many more at their depth as it takes. Infinite if they lie too deep.
    """

    def actions(
        c: Array, b: Array, bf: Array, hf: Array, d: Array, area: Array, depth: Array, *rest: Array
    ) -> tuple[Array, Array]:
        block_stress, beta1, eps_cu, fy, Es = rest
        a = beta1 * c
        bars = area * (steel_stress(c, depth, eps_cu, fy, Es) - block_stress * (a > depth))
        force = block_stress * _block_area(a, b, bf, hf) + bars
        return force, block_stress * _block_moment(a, b, bf, hf, d) + bars * (d - depth)

    section = (b, bf, hf, d, compression_area, compression_depth, block_stress, beta1, eps_cu, fy, Es)
    Mn, c_most, *columns = np.broadcast_arrays(*map(np.atleast_1d, (Mu / phi, c_most, *section)))
    c = find_root(lambda c, Mn, *columns: actions(c, *columns)[1] - Mn, c_most * 1e-6, c_most, (Mn, *columns))
    force, moment = actions(np.where(np.isnan(c), c_most, c), *columns)
    shortfall = np.where(np.isnan(c), np.maximum(Mn - moment, 0), 0)
    area = (force + shortfall / (d - compression_depth)) / fy
    return np.where(compression_depth < c_most, area, np.inf)


def steel_stress(c: Array, depths: Array, eps_cu: Array, fy: Array, Es: Array) -> Array:
    """Positive in compression."""
    stress: Array = np.maximum(np.minimum(Es * eps_cu * (1 - depths / c), fy), -fy)
    return stress


def covered_share(a: Array, depths: Array, diameters: Array) -> Array:
    """How much of each bar lies in the stress block. It grows across the bar, so the net force has no jumps."""
    share: Array = np.clip((a - depths) / diameters + 0.5, 0, 1)
    return share


def net_bar_stress(
    c: Array, depths: Array, diameters: Array, block_stress: Array, beta1: Array, eps_cu: Array, fy: Array, Es: Array
) -> Array:
    """Positive in compression, less that of the concrete which the bar displaces."""
    net: Array = steel_stress(c, depths, eps_cu, fy, Es) - block_stress * covered_share(beta1 * c, depths, diameters)
    return net


def add_layers(values: Array) -> Array:
    """Adds in order, so that absent layers do not change the rounding."""
    total: Array = values[0]
    for layer in values[1:]:
        total = total + layer
    return total


def present(areas: Array, depths: Array, diameters: Array) -> tuple[Array, Array, Array]:
    absent = areas == 0
    return areas, np.where(absent, 1.0, depths), np.where(absent, 1.0, diameters)


def _block_area(a: Array, b: Array, bf: Array, hf: Array) -> Array:
    area: Array = b * a + (bf - b) * np.minimum(a, hf)
    return area


def _block_moment(a: Array, b: Array, bf: Array, hf: Array, d: Array) -> Array:
    """First moment of the block's area about the depth d."""
    flange = np.minimum(a, hf)
    moment: Array = b * a * (d - a / 2) + (bf - b) * flange * (d - flange / 2)
    return moment


def _net_compression(
    c: Array, b: Array, bf: Array, hf: Array, block_stress: Array, beta1: Array, eps_cu: Array,
    fy: Array, Es: Array, areas: Array, depths: Array, diameters: Array,
) -> Array:  # fmt: skip
    stresses = net_bar_stress(c, depths, diameters, block_stress, beta1, eps_cu, fy, Es)
    force: Array = block_stress * _block_area(beta1 * c, b, bf, hf) + add_layers(areas * stresses)
    return force


def _spare_moment(
    a: Array, demand: Array, b: Array, bf: Array, hf: Array, d: Array, a_at_zero_strain: Array, eps_cu: Array,
    eps_tension: Array, phi_tension: Array, slope: Array,
) -> Array:  # fmt: skip
    phi = phi_tension - slope * (eps_tension - eps_cu * (a_at_zero_strain / a - 1))
    spare: Array = phi * _block_moment(a, b, bf, hf, d) - demand
    return spare
