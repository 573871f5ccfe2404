import { usePane } from "../support/pane";

const open = usePane();

test("a function is found, filled in, calculated live and inserted", async () => {
  const { tab, pane } = await open();
  await tab.type("B1", "225");
  await pane.show("Functions");
  await pane.view.getByLabel("Search").fill("wall convection");
  await pane.press(/^WALLLOSS/);

  const box = (name) => pane.view.getByLabel(name).first();
  await box("Surface area ft²").fill("-5");
  await pane.shows("area is -5 ft²");
  await box("Surface area ft²").fill("500");
  await tab.click("B1");
  await pane.press("Use the selected cells for surfaceTemp");
  await box("Ambient temperature").fill("80");
  await box("Wind speed").fill("10 mph");
  await pane.shows("404,628 Btu/h");

  expect(await pane.press("Insert formula")).toMatch(/B1 is not empty/);
  await tab.click("B3");
  expect(await pane.press("Insert formula")).toBe("The formula is in Sheet1!B3.");
  expect(await tab.excel.formulas("Sheet1", "B3")).toEqual([['=PHAST.WALLLOSS(500,Sheet1!B1,80,"10 mph")']]);
  expect(await tab.shown("B3")).toBe("404,628");

  await tab.type("B1", "80");
  await pane.shows(/^0 Btu\/h/);
});

test("a function's link opens its part of the reference", async () => {
  const { tab, pane } = await open();
  await pane.show("Functions");
  await pane.press(/^EXCESSAIR/);
  const [reference] = await Promise.all([
    tab.page.context().waitForEvent("page"),
    pane.view.getByRole("link", { name: "Reference" }).click(),
  ]);
  expect(await reference.locator(":target").innerText()).toBe("EXCESSAIR");
});
