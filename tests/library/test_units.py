import pytest
from hypothesis import given
from hypothesis import strategies as st

from factors.numbers import display, parse_number
from factors.units import Quantity, all_symbols, parse_quantity, parse_unit


@pytest.mark.parametrize(
    ("written", "unit", "value"),
    [
        ("1 kt", "kg", 1e6),
        ("1 Mg", "mg", 1e9),
        ("7000 gr", "lb", 1),
        ("1 short_ton", "kg", 907.18474),
        ("1 US_gal", "L", 3.785411784),
        ("1 ML", "m3", 1000),
        ("288.15 Sm3", "Nm3", 273.15),
        ("293.15 dscm", "Nm3", 273.15),
        ("1 gr/dscf", "g/dscm", 2.28835),
        ("1 MMscf", "Sm3", 28262.4),
        ("60 acfm", "m3/s", 0.0283168),
        ("1 MMBtu", "GJ", 1.055056),
        ("1 MW", "GJ/h", 3.6),
        ("-40 °F", "K", 233.15),
        ("5µg/m³", "mg/m3", 0.005),
        ("8 760 hr", "d", 365),
    ],
)
def test_conversions(written, unit, value):
    assert parse_quantity(written).to(unit) == pytest.approx(value, rel=1e-5)


@pytest.mark.parametrize(
    ("written", "words"),
    [
        ("5 ton", "short_ton"),
        ("5 mt/h", "ambiguous"),
        ("5 gal", "US_gal"),
        ("5 ppm", "ppmv"),
        ("5 KG", "did you mean kg"),
        ("5 MG", "mg or Mg"),
        ("5 t/yr", "period's total"),
        ("8,48 m3/s", "8.48 or 848"),
        ("1,500 h", "1.5 or 1500"),
        ("1.23,5 t", "not a number"),
        ("1e999 t", "too large"),
        ("nan t", "number"),
        ("5", "no unit"),
    ],
)
def test_refused(written, words):
    with pytest.raises(ValueError, match=words):
        parse_quantity(written)


def test_actual_gas_does_not_convert_to_standard_gas():
    with pytest.raises(ValueError, match="cannot be converted"):
        parse_quantity("1 m3").to("Nm3")


sizes = st.floats(1e-9, 1e12)
families = st.sampled_from([units for name, units in all_symbols().items() if name != "rate"])


@given(sizes, families.flatmap(lambda units: st.tuples(st.sampled_from(units), st.sampled_from(units))))
def test_there_and_back(value, pair):
    there = Quantity(value, parse_unit(pair[0])).to(pair[1])
    assert Quantity(there, parse_unit(pair[1])).to(pair[0]) == pytest.approx(value, rel=1e-12, abs=1e-12)


@given(sizes, st.sampled_from(["t", "mg/L", "%", "dscfm"]), st.sampled_from(["", "<"]))
def test_a_written_quantity_reads_back_exactly(value, symbol, bound):
    quantity = Quantity(value, parse_unit(symbol), bound)
    assert parse_quantity(quantity.written) == quantity


@given(st.floats(1e-25, 1e17))
def test_display_keeps_five_figures_and_never_shows_zero(value):
    assert parse_number(display(value).replace(",", "")) == pytest.approx(value, rel=5.1e-5, abs=0)
