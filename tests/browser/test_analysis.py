from playwright.sync_api import expect

from tests.browser.test_entering_a_plant import new_facility


def go(page, *links):
    for name in links:
        page.get_by_role("link", name=name).first.click()


def test_an_officer_works_through_each_analysis(sign_in):
    page = sign_in("officer")
    new_facility(page, "Analysed works", "prilling")
    page.get_by_label("Urea produced", exact=True).fill("100000")
    page.get_by_role("button", name="Save production").click()
    go(page, "Add a source", "Fuel combustion, greenhouse gases")
    page.get_by_label("Name", exact=True).fill("Boiler")
    page.get_by_label("Fuel", exact=True).select_option("natural-gas")
    expect(page.get_by_label("Factor library")).to_have_value("nga")
    page.get_by_label("Energy", exact=True).fill("400000")
    page.get_by_label("Heat basis").select_option("gross")
    page.get_by_role("button", name="Save", exact=True).click()
    go(page, "Analysis")
    expect(page.locator("#greenhouse")).to_contain_text("20,612")  # 400 TJ × 51.53 kg/GJ

    go(page, "Enter the electricity bought")
    page.get_by_label("Electricity bought", exact=True).fill("1000")
    page.get_by_label("Grid").select_option("QLD")
    page.get_by_role("button", name="Save", exact=True).click()
    go(page, "Analysis")
    expect(page.locator("#scope2")).to_contain_text("not added to scope 1")
    expect(page.locator("#greenhouse")).to_contain_text("20,612")

    go(page, "Licence limits", "New limit")
    page.get_by_label("Name").fill("Plume")
    page.get_by_label("Source").select_option("prill-tower")
    page.get_by_label("Opacity", exact=True).fill("20")
    page.get_by_role("button", name="Save").click()
    expect(page.locator("#limits")).to_contain_text("not checked")
    page.get_by_label("Source").select_option("prill-tower")
    page.get_by_label("Time between readings", exact=True).fill("180")
    page.get_by_label("Readings", exact=True).fill("10 20\n20 30")
    page.get_by_role("button", name="Save").click()
    expect(page.locator("#limits")).to_contain_text("25 of 20 %")
    expect(page.locator("#averages")).to_contain_text("15 to 25 %, mean 20 %")

    go(page, "Control options")
    page.get_by_label("Start from").select_option("4")
    page.get_by_role("button", name="Start").click()
    page.get_by_role("button", name="Save").click()
    expect(page.locator(".study")).to_contain_text("1980 US dollars")

    go(page, "How far to trust it")
    expect(page.locator("#confidence")).to_contain_text("Most worth measuring next: Urea synthesis vent")


def test_a_regulator_reads_the_sector_and_fills_in_a_plant(sign_in):
    page = sign_in("regulator")
    page.locator("#reports").get_by_role("link", name="Demo fertiliser").click()
    expect(page.locator("#peers")).to_contain_text("of 4")
    go(page, "Licence limits")
    expect(page.locator("#limits")).to_contain_text("51 of 50 mg/L")

    go(page, "Sector inventory", "Add a plant that did not report")
    page.get_by_label("Name").fill("Another plant")
    page.get_by_label("Year that").fill("2025")
    page.get_by_label("Production").fill("1000 t")
    page.get_by_role("button", name="Save").click()
    expect(page.locator("#ranking tr", has_text="Another plant")).to_contain_text("the mean of 4 reported")
    expect(page.locator("#trend rect.reported")).to_have_count(2)
    with page.expect_download() as download:
        go(page, "Download as CSV")
    assert "Another plant,estimated" in download.value.path().read_text(encoding="utf-8")
