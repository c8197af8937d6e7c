import pytest

from tests.files.saving import calculate, found, kg, refusal

TEST = {"method": "stack-test", "hours": "100 h", "flow_basis": "dry"}


def test_a_report_with_a_column_for_each_run():
    content = (
        "Stack test, made up\nParameter,Units,Run 1,Run 2,Average\nDate,,14/08/2024,14/08/2024,\n"
        "Flow rate,Nm3/s,10,20,15\nAmmonia concentration,mg/Nm3,100,<100,75\nAmmonia mass rate,kg/h,3.6,3.6,3.6\n"
    )
    assert kg(calculate(TEST, content)) == {"ammonia": pytest.approx(360)}


def test_catches_inlets_and_exclusions():
    content = (
        "Run,Flow (Nm3/s),Sample volume (Nm3),PM10 catch (mg),Inlet flow (Nm3/s),Inlet PM10 (mg/Nm3),Excluded\n"
        "1,10,2,200,10,1000,no\n2,10,2,9000,10,1000,Probe broke\n"
    )
    (line,) = calculate(TEST, content).lines
    assert (line.kg, line.figures["efficiency_pct"]) == pytest.approx((360, 90))


def test_an_unknown_substance_is_a_warning_and_a_missing_input_names_its_row():
    result = calculate(TEST, "Flow (Nm3/s),NH3 (mg/Nm3),Amonia (mg/Nm3)\n10,100,5\n")
    assert "'Amonia (mg/Nm3)' is not read" in found(result)["column-not-read"]
    assert "file1, row 2, temperature: " in refusal(calculate(TEST, "Flow (m3/s),NH3 (mg/Nm3)\n10,100\n"))
    assert "row 2, Flow: No unit is given" in refusal(calculate(TEST, "Flow,NH3 (mg/Nm3)\n10,100\n"))
