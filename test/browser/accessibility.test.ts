import axe from "axe-core";
import path from "node:path";
import { usePane } from "../support/pane";

const open = usePane();

test.each(["light", "dark"])("no view has a serious fault or is wider than 320 px, in the %s theme", async (theme) => {
  const { tab, pane } = await open({ theme });
  await tab.pane.evaluate(axe.source);
  async function check(view: string) {
    const faults = await tab.pane.evaluate(async () => {
      const { violations } = await window.axe.run();
      return violations
        .filter(({ impact }) => impact === "serious" || impact === "critical")
        .map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html)}`);
    });
    const overflow = await pane.view.evaluate(({ scrollWidth }) => scrollWidth - 320);
    expect({ view, faults, overflow }).toEqual({ view, faults: [], overflow: 0 });
  }

  await check("New");
  await pane.view.getByLabel("A MEASUR file").check();
  await pane.view.getByLabel("MEASUR export").setInputFiles(path.join(__dirname, "../fixtures/measur/furnace.json"));
  await pane.shows("Scenarios: 2");
  await check("MEASUR file");

  await pane.show("From selection");
  await pane.press("Read selection");
  await check("a failure");
  await tab.excel.type("Sheet1", "A1", [
    ["Charge", 600],
    ["Walls", 150],
    ["Total", 750],
  ]);
  await tab.excel.select("Sheet1", "A:B");
  await pane.press("Read selection");
  await check("From selection");

  await pane.show("Functions");
  await check("Functions");
  await pane.press(/^FLUEGAS/);
  await pane.press("Fill in an example");
  await check("a function's form");

  await pane.insert("own inputs");
  await pane.shows("view factor is over");
  await check("Results");
});

test("the pane works by keyboard alone", async () => {
  const { tab, pane } = await open();
  await tab.pane.getByRole("tab", { name: "New" }).focus();
  await tab.press("End");
  await pane.shows("Search");
  for (const key of ["ArrowRight", "Tab", "Tab", "ArrowDown", "Tab", "Tab", "Enter"]) await tab.press(key);
  await pane.shows("PHASTEx worked inputs");
  expect(await tab.excel.sheetNames()).toContain("Report");
});
