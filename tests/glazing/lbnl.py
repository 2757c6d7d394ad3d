"""LBNL's engine as an oracle for ISO 15099. Its layers run from the outside."""

import pywincalc as lbnl


def solve(glazing, conditions):
    """U, and the temperatures of the faces from the inside."""
    layers = []
    for pane in reversed(glazing.panes):
        inner, outer = pane.emissivities
        spectrum = [lbnl.WavelengthData(length, 0.8, 0.08, 0.08) for length in (0.3, 2.5)]
        optical = lbnl.ProductDataOpticalNBand(
            lbnl.MaterialType.MONOLITHIC,
            pane.thickness,
            spectrum,
            coated_side=lbnl.CoatedSide.BOTH,
            ir_transmittance_front=0,
            ir_transmittance_back=0,
            emissivity_front=outer,
            emissivity_back=inner,
        )
        thermal = lbnl.ProductDataThermal(pane.conductivity, pane.thickness)
        layers.append(lbnl.ProductDataOpticalAndThermal(optical, thermal))
    gaps = []
    for gap in reversed(glazing.gaps):
        parts = [[share, getattr(lbnl.PredefinedGasType, gas.upper())] for gas, share in gap.gas if share]
        gaps.append(lbnl.Layers.gap(thickness=gap.thickness, gas=lbnl.create_gas(parts)))
    assert (conditions.inside, conditions.outside, conditions.wind) == (21, -18, 5.5), "Only NFRC winter is set up."
    system = lbnl.GlazingSystem(
        solid_layers=layers, gap_layers=gaps, tilt_degrees=glazing.tilt, height_meters=glazing.height
    )
    faces = system.layer_temperatures(lbnl.TarcogSystemType.U)
    return system.u(), [kelvin - 273.15 for kelvin in reversed(faces)]
