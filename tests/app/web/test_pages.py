"""The pages in Chromium."""

import json
import re
import shutil

import pytest
from playwright.sync_api import expect, sync_playwright
from python_calamine import CalamineWorkbook

from app.kinds.registry import KINDS
from tests.support.problems import easy, endless
from tests.support.results import quick_example

pytestmark = [pytest.mark.full, pytest.mark.parametrize("service", ["embedded"], indirect=True)]
expect.set_options(timeout=120_000)


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=shutil.which("chromium"), args=["--no-proxy-server"])


@pytest.fixture
def page(browser):
    """Fails its test on any error in the console, but for a refusal that the page then shows."""
    with browser.new_context() as context:
        page, errors = context.new_page(), []
        page.set_default_timeout(120_000)
        page.on("pageerror", errors.append)
        page.on("dialog", errors.append)
        page.on(
            "console", lambda one: one.type == "error" and "status of 4" not in one.text and errors.append(one.text)
        )
        yield page
        assert errors == []


def show(page, service, request):
    job = service.submit(request, params={"wait": 120})
    page.goto(f"{service.url}/#/jobs/{job['id']}")
    page.wait_for_selector(".report.drawn")
    return job


def saved(page, label, folder):
    with page.expect_download() as download:
        page.get_by_role("button", name=label, exact=True).first.click()
    download.value.save_as(path := folder / download.value.suggested_filename)
    return path


def test_from_a_template_over_a_mended_upload_to_a_download(page, service, tmp_path):
    page.goto(service.url)
    page.get_by_role("link", name="order-promising").click()
    page.locator("input[type=file]").set_input_files(saved(page, "Workbook", tmp_path))
    page.get_by_label("Lay the next file").check()
    product = quick_example("order-promising")["problem"]["products"][0]["id"]
    (orders := tmp_path / "today.csv").write_text(f"Order;Item;Qty;Delivery date\nSO-9;{product};5;04/03/2027\n")
    page.locator("input[type=file]").set_input_files(orders)
    expect(page.get_by_role("alert")).to_contain_text("row 2, column D (Delivery date): '04/03/2027' is ambiguous")
    page.get_by_label("Dates").select_option("dmy")
    page.get_by_role("button", name="Solve").click()
    expect(page.locator(".answer")).to_contain_text("Of 1 new order")
    assert (
        CalamineWorkbook.from_path(saved(page, "Workbook", tmp_path)).get_sheet_by_name("promises").to_python()[1][0]
        == "SO-9"
    )


@pytest.mark.parametrize("kind", KINDS)
def test_each_kinds_result_has_an_answer_and_pictures(page, service, kind):
    show(page, service, quick_example(kind))
    assert len(page.locator(".answer").inner_text()) > 20
    assert page.locator(".charts .main-svg .trace").count() > 0


def test_a_plant_keeps_its_default_aims_and_its_bars_can_be_pointed_at(page, service):
    page.goto(service.url)
    page.get_by_role("link", name="work-orders").click()
    page.locator("li", has_text="machine shop").get_by_role("button", name="Use").click()
    page.get_by_role("button", name="Solve").click()
    page.wait_for_selector(".report.drawn")
    expect(page.locator(".objective").first).to_contain_text("Total tardiness")
    page.locator(".updatemenu-button", has_text="First day").click()
    page.locator(".gantt").scroll_into_view_if_needed()
    area = page.locator(".gantt > canvas").bounding_box()
    page.mouse.move(area["x"] + 0.03 * area["width"], area["y"] + 15)
    expect(page.locator(".tip")).to_contain_text("WO-1")


def test_a_running_job_converges_and_can_be_stopped(page, service):
    job = service.submit(endless())
    try:
        page.goto(f"{service.url}/#/jobs/{job['id']}")
        expect(page.locator(".standing")).to_contain_text("so far")
        expect(page.locator(".legend")).to_contain_text("Proven bound")
        page.get_by_role("button", name="Stop").click()
        expect(page.locator(".report .standing")).to_contain_text("The search was stopped.")
    finally:
        service.stop(job)


def test_a_point_of_a_front_opens_its_plan_and_is_the_one_downloaded(page, service, tmp_path):
    show(page, service, quick_example("network-capacity", "investment-or-cycle-time"))
    page.locator(".front .point").nth(1).click(force=True)
    expect(page.locator(".answer")).to_contain_text("214,000")
    expect(page.locator(".plan:visible .main-svg .trace").first).to_be_visible()
    assert json.loads(saved(page, "JSON", tmp_path).read_text())["kpis"]["investment"] == 214_000
    page.goto(saved(page, "Page", tmp_path).as_uri())
    page.wait_for_selector(".report.drawn")
    expect(page.locator(".answer")).to_contain_text("214,000")


def test_a_what_if_beside_its_job(page, service):
    show(page, service, quick_example("master-schedule") | {"name": "as it is"})
    page.get_by_role("link", name="What if").click()
    page.get_by_label("Aim first for").select_option("early_orders")
    page.get_by_role("button", name="Solve").click()
    page.wait_for_selector(".report.drawn")
    page.get_by_role("link", name="Jobs").click()
    for at in (1, 0):
        page.get_by_label("Compare").nth(at).check()
    page.get_by_role("button", name="Compare").click()
    expect(page.locator(".report.drawn")).to_have_count(2)
    expect(page.locator(".card", has_text="What differs")).to_contain_text("early_orders")


def test_an_id_stays_text_live_and_in_the_offline_file(page, service, tmp_path):
    name = '</script><script>alert(1)</script><a href="x">a</a>'
    problem = {
        "stages": [{"id": name}],
        "products": [{"id": name, "times": {name: 5}}],
        "orders": [{"id": name, "product": name, "due": 1}],
    }
    show(page, service, {"name": name, "problem": problem})
    for is_offline in (False, True):
        if is_offline:
            path = saved(page, "Page", tmp_path)
            page.context.set_offline(True)
            page.goto(path.as_uri())
        page.wait_for_selector(".report.drawn")
        assert name in page.locator("table").first.inner_text()
        assert page.locator(".ytick").first.text_content() == name
        assert page.locator(".report a[href=x]").count() == 0


def test_twenty_thousand_operations_can_be_zoomed_into_and_pointed_at(page, service):
    problem = {
        "stages": [{"id": stage} for stage in range(10)],
        "products": [{"id": "P", "times": dict.fromkeys(range(10), 3)}],
        "orders": [{"id": "A", "product": "P", "quantity": 2000}],
    }
    show(page, service, {"problem": problem})
    area = page.locator(".gantt > canvas").bounding_box()
    left, lane = area["x"], area["y"] + 0.05 * area["height"]
    page.mouse.move(left + 2, lane)
    page.mouse.down()
    page.mouse.move(left + 40, lane, steps=4)
    page.mouse.up()
    page.wait_for_function("() => document.querySelector('.gantt').layout.xaxis.range[1] < 300")
    page.mouse.move(left + area["width"] / 2, lane)
    expect(page.locator(".tip")).to_contain_text(re.compile(r"P: A, unit [345]\d\s"))
    assert page.locator(".charts svg *").count() < 1000


def test_the_page_asks_for_a_key(page, service, new_service):
    locked = new_service().start()
    locked.http = locked.client(key := locked.run("keys", "create").stdout.strip())
    page.goto(f"{locked.url}/#/jobs/{locked.submit(easy())['id']}")
    page.get_by_label("Key").fill(key)
    page.get_by_role("button", name="Use this key").click()
    page.wait_for_selector(".report.drawn")


@pytest.mark.parametrize("dates", [{}, {"start": "2027-03-01"}])
def test_a_periods_label_stands_under_its_bar(page, service, dates):
    request = quick_example("workshop-plan")
    request["problem"]["horizon"] |= dates
    show(page, service, request)
    chart = page.locator(".panel").first

    def middles(selector):
        return [(box := one.bounding_box())["x"] + box["width"] / 2 for one in chart.locator(selector).all()]

    assert middles(".xtick text") == pytest.approx(middles(".bars:first-child .point")[::2], abs=3)
