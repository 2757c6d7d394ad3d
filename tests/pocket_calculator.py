"""Lines of working, done again from their printed text."""

import math
import re

from scipy.special import erfinv

from thermogui.units.quantity import system

NUMBER = re.compile(r"(?<![\w.])\d[\d\u202f]*(?:\.\d+)?(?:e[-+−]?\d+)?")
SIGNS = {"×": "*", "−": "-", "²": "**2", "³": "**3", "^": "**", "[": "(", "]": ")", ";": ","}
NAMES = {"π": math.pi, "σ": 5.670374e-8, "ln": math.log, "erf": math.erf, "erfinv": erfinv}
NAMES |= {"sqrt": math.sqrt, "cbrt": math.cbrt}
NAMES["series"] = lambda ratio, count: sum(ratio**n for n in range(1, round(count) + 1))


def read(number):
    return float(number.replace("\u202f", "").replace("−", "-"))


def rounding(number):
    """Half of the last of the four digits that are printed."""
    return 0.5 * 10 ** (math.floor(math.log10(abs(number))) - 3) if number else 0


def worked_out(text):
    """Return what the arithmetic gives, and how far the rounding of its numbers can move that."""
    text = re.sub(r"\u00a0[^ )\]]+", "", text)  # The unit of a conversion factor.
    text = re.sub(r"Σ (.*)ⁿ, 1 ≤ n ≤ (.*)", r"series(\1, \2)", text)
    numbers, places = [read(each) for each in NUMBER.findall(text)], iter(range(len(text)))
    text = re.sub(r"(\d)π", r"(\1 × π)", text).replace("erf⁻¹", "erfinv").replace("√", "sqrt").replace("∛", "cbrt")
    code = compile(NUMBER.sub(lambda _: f"x{next(places)}", text).translate(str.maketrans(SIGNS)), text, "eval")

    def value(values):
        return eval(code, NAMES | {f"x{index}": each for index, each in enumerate(values)})

    moved = ([*numbers[:at], each - rounding(each), *numbers[at + 1 :]] for at, each in enumerate(numbers))
    return value(numbers), sum(abs(value(each) - value(numbers)) for each in moved)


def wrong_lines(make_steps):
    """Return the lines, in any system of units, whose arithmetic does not give their result."""
    wrong = []
    for units in ("si", "ip", "kcal"):
        with system.using(units):
            steps = {step.equation: step for step in make_steps() if step.numbers and "∞" not in step.result}
        for equation, step in steps.items():
            (value, doubt), printed = worked_out(step.numbers), read(step.result.split(" ")[0])
            if not abs(value - printed) <= 1.01 * (doubt + rounding(printed)) + 1e-9:
                wrong.append(f"{units}: {step.title}: {equation}, but it gives {value:.5g}")
    return wrong
