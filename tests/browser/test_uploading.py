import datetime

from playwright.sync_api import expect


def messy_log():
    """Made up: two days in UTF-16, as a European logger and then a person would leave them.

    Each valid hour is 100,000 Nm3/h at 150.5 mg/Nm3, which is 15.05 kg. One hour is a calibration, and one is absent.
    """
    start = datetime.datetime(2025, 7, 20)
    rows = [f"{start + datetime.timedelta(hours=hour):%d.%m.%Y %H:%M} ;100.000; 150,5" for hour in range(48)]
    rows[7] = rows[7].replace("150,5", "CAL")
    rows[12] = ";;"
    head = ["Stack 2, exported 22.07.2025", "", "TIMESTAMP;Dry flow;NH3", ";Nm³/h;mg/Nm³"]
    return "\r\n".join([*head, *reversed(rows), rows[0], "Total;4.700.000;"]).encode("utf-16")


def test_a_messy_log_reaches_the_right_total_and_is_then_corrected(sign_in):
    page = sign_in("other-officer")
    page.get_by_role("link", name="2025–26").first.click()
    page.get_by_role("link", name="Files").click()

    def send(content):
        page.get_by_label("Files").set_input_files({"name": "stack 2.csv", "mimeType": "text/csv", "buffer": content})
        page.get_by_role("button", name="Upload").click()

    send(b"%PDF-1.7")
    expect(page.get_by_role("alert")).to_contain_text("a PDF is not read as data")
    send(messy_log())
    expect(page.get_by_role("heading", name="This looks like: continuous monitoring")).to_be_visible()
    page.get_by_role("link", name="Use it in a new source").click()
    page.get_by_label("Gaps count as").select_option("idle")
    expect(page.locator("#preview")).to_contain_text("692.3 kg")  # 46 hours of 15.05 kg
    expect(page.locator("#preview")).to_contain_text("as totals or averages")
    page.get_by_role("button", name="Save").click()
    source = page.locator(".source", has_text="stack 2")
    expect(source).to_contain_text("692.3 kg")

    page.get_by_role("link", name="Files").click()
    send(messy_log().decode("utf-16").replace("CAL", "150,5").encode("cp1252"))
    expect(source).to_contain_text("707.35 kg")
    source.get_by_role("link", name="Chart and gaps").click()
    expect(page.locator("svg.monitor rect.gap")).to_have_count(364)  # every day but the second
