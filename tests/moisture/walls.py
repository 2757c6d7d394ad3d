from thermogui.library.projects import loads

MATERIALS = """
[materials]
gypsum = { conductivity = 0.25, mu = 8, density = 900, specific_heat = 1000 }
wool = { conductivity = 0.04, mu = 2, density = 30, specific_heat = 1000 }
board = { conductivity = 0.18, mu = 20, density = 600, specific_heat = 1600 }
steel = { conductivity = 50, mu = inf, density = 7800, specific_heat = 450 }
concrete = { conductivity = 1.8, mu = 100, density = 2400, specific_heat = 1000 }
mystery = { name = "Mystery foam", conductivity = 0.03 }
"""
# The climate of the Passive House Institute's Condensation Tool 1.7.5 example, as recorded by PH-Navigator.
CLIMATE = """
[climate]
outside_temperature = [-5, -3, 2, 8, 14, 19, 23, 22, 17, 10, 4, -2]
outside_humidity = [77.12, 77.43, 73.32, 70.64, 67.11, 68.16, 68.97, 68.77, 72.38, 71.04, 75.11, 77.58]
inside_temperature = [20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20]
inside_humidity = [50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 50]
"""
FRAME = (("gypsum", 0.013), ("wool", 0.18), ("board", 0.02))


def text(*layers, extra=""):
    """A project with the assembly "a". A layer is (material, thickness), or the text of its table."""
    tables = (
        each if isinstance(each, str) else '{{ material = "{}", thickness = {} }}'.format(*each) for each in layers
    )
    return f"format = 1\n{MATERIALS}\n[assemblies.a]\nlayers = [{', '.join(tables)}]\n{extra}"


def wall(*layers, extra=""):
    return loads(text(*layers, extra=extra))
