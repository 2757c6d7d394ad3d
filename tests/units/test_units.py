"""Factors are the exact definitions of NIST SP 811."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from thermogui import InputError
from thermogui.presentation.assemblies.materials import sd_text
from thermogui.units import quantities as q
from thermogui.units.details import FINE_TEMPERATURE
from thermogui.units.display import editable, in_full, show
from thermogui.units.money import in_currency
from thermogui.units.parse import parse
from thermogui.units.quantity import Quantity, system

ALL = [each for each in vars(q).values() if isinstance(each, Quantity)]
READINGS = {
    q.THICKNESS: {
        0.015: ["15 mm", "15mm", "1,5 cm", "15 MM", "15 Millimetres", "1.5e-2 m", "0,015", "15×10⁻³ m", " 15\u00a0mm "],
        0.0889: ["3 1/2 in", "3½ in", '3-1/2"', "3.5 inches", "3.5″"],
        1.6764: ["5' 6\"", "5 ft 6 in", "5'-6\"", "5′6″"],
        1.2: ["1 200 mm", "1.200 m", "1,200.0 mm", "1.200,0 mm"],
        0.0001524: ["6 mil"],
    },
    q.CONDUCTIVITY: {
        0.035: [
            "0,035 W/mK",
            "0.035 W/(m·K)",
            "0.035 W/m/K",
            "0.035 W m-1 K-1",
            "0.035 W·m⁻¹·K⁻¹",
            "35 mW/mK",
            "0.035 w/mk",
            "0.035 W/m.°C",
            "0.035 watts per metre kelvin",
            "0.035 W/m-K",
            "0.035 W/(m degC)",
        ],
        1.163: ["1 kcal/h.m.K", "1 kcal/(h·m·°C)", "1 kcal/mh°C"],
        0.1442279: ["1 Btu in/(h ft2 F)", "1 BTU·in/(hr·ft²·°F)"],
        1.730735: ["1 Btu/(h ft °F)"],
    },
    q.U_VALUE: {1.4: ["1,4 W/m2K", "1.4 W/m²·K", "1.4 W/(m^2 K)", "1.4 watts per square metre kelvin"]},
    q.R_VALUE: {13 * 0.1761102: ["R-13", "R13", "r 13", "13 h ft2 F/Btu"], 2.3: ["RSI 2.3", "2,3 m2K/W", "2.3 K·m²/W"]},
    q.TEMPERATURE: {
        20: ["68 °F", "68F", "293.15 K", "20 C", "20℃", "20 degrees Celsius", "68 deg F"],
        -5: ["−5 °C", "23 ºF"],
    },
    q.TEMPERATURE_DIFFERENCE: {10: ["18 °F", "10 K"]},
    q.AREA: {0.0008: ["800 mm2", "8 cm²"], 0.9290304: ["10 sq ft", "10 ft2"]},
    q.FRACTION: {0.15: ["15 %", "0.15"]},
    q.TIME: {10800: ["3 h", "180 min"], 1296000: ["15 days"]},
    q.DEGREE_DAYS: {2500: ["2500 K·d", "4500 °F·day", "2500 Kd"]},
}


@pytest.mark.parametrize(
    ("quantity", "value", "text"),
    [(kind, value, text) for kind, values in READINGS.items() for value, texts in values.items() for text in texts],
)
def test_reads_what_people_type(quantity, value, text):
    assert parse(text, quantity) == pytest.approx(value, rel=1e-6)


@pytest.mark.parametrize(
    ("text", "quantity"),
    [
        *(
            (text, q.LENGTH)
            for text in (
                "1,200 mm",
                "5 kg",
                "9**9**9 mm",
                "nan m",
                "1e999 m",
                "1/0 m",
                "",
                "1.2.3",
                "2 m 5",
                "2 m2",
                "1 2 m",
            )
        ),
        ("800 mm", q.AREA),
        ("0.035 W/mK", q.U_VALUE),
        ("5 mw", q.POWER),
        ("3 m", q.NUMBER),
    ],
)
def test_refuses_what_has_no_single_reading(text, quantity):
    with pytest.raises(InputError):
        parse(text, quantity)


@pytest.mark.parametrize("text", ["68°", "68 º", "68 deg", "68 Degrees", "68 degrés"])
def test_the_display_unit_settles_plain_degrees(text):
    assert parse(text, q.TEMPERATURE, bare_unit="°F") == pytest.approx(20)
    assert parse(text, q.TEMPERATURE, bare_unit="°C") == 68
    with pytest.raises(InputError, match="two readings"):
        parse(text, q.TEMPERATURE)


def test_the_locale_settles_a_comma():
    assert parse("1,200 mm", q.LENGTH, decimal_mark=".") == 1.2
    assert parse("1,200 mm", q.LENGTH, decimal_mark=",") == 0.0012


def test_us_forms_of_sd_vents_and_rates():
    with system.using("ip"):
        assert sd_text(parse("1 perm", q.SD)) == "sd 11.47 ft (1 perm)"
        # 1 in² for each foot is 645.16 mm² for each 0.3048 m.
        assert parse("1", q.VENT_AREA, bare_unit="in²/ft") == pytest.approx(2116.67e-6, rel=1e-5)
        assert show(100, in_currency(q.MONEY, "USD", "m²")) == "9.29 $/ft²"
        assert show(10, in_currency(q.MONEY, "USD", "(m²·cm)")) == "2.36 $/(ft²·in)"


def test_shows_sensible_digits_rounded_half_up():
    assert show(0.2125, q.U_VALUE) == "0.213 W/(m²·K)"
    assert show(-0.01, q.TEMPERATURE) == "0.0 °C"
    assert show(0.0125, q.THICKNESS) == "12.5 mm"
    with system.using("ip"):
        assert show(20, q.TEMPERATURE) == "68.0 °F"
        assert show(20, FINE_TEMPERATURE) == "68.00 °F"


@given(st.sampled_from(ALL), st.sampled_from(["si", "ip", "kcal"]), st.floats(1e-3, 1e5))
def test_a_field_reads_back_what_it_shows(quantity, units, value):
    with system.using(units):
        assert parse(in_full(value, quantity), quantity) == pytest.approx(value, rel=2e-5, abs=1e-4)
        assert parse(editable(value, quantity), quantity) == pytest.approx(value, rel=1e-3, abs=1e-2)


@pytest.mark.parametrize(
    ("typed", "shown"),
    [("1 m", "3.281 ft"), ("100 m", "328.08 ft"), ("4 mm", "0.01312 ft"), ("12.3125 ft", "12.3125 ft"), ("0", "0 ft")],
)
def test_a_field_rounds_what_was_converted_and_keeps_what_was_typed(typed, shown):
    with system.using("ip"):
        assert editable(parse(typed, q.LENGTH), q.LENGTH) == shown


@given(st.text("0123456789 ,./-+eE'\"mKWRftin°²^*()½%x×:€$U=", max_size=25), st.sampled_from(ALL))
def test_any_text_gives_a_finite_number_or_our_own_error(text, quantity):
    try:
        assert abs(parse(text, quantity)) < float("inf")
    except InputError as error:
        assert error.reason
