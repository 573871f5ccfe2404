import { blankAssessment } from "../../src/assessment/examples/blank";
import { phastexExample } from "../../src/assessment/examples/phastex";
import { reheatExample } from "../../src/assessment/examples/reheat";
import { readResults, redrawSankeys, showWarning } from "../../taskpane/excel/results";
import { expectClose } from "../support/numbers";
import { checksOf, insert, keyed, tools, useWorkbook } from "../support/workbook";

const open = useWorkbook();

test.each(["zero", "null"] as const)(
  "a half-filled item is flagged and never counted as 0, with blanks as %s",
  async (blanks) => {
    const excel = await open({ blanks });
    const book = await insert(blankAssessment("US", "fuel"));
    const walls = keyed(excel, "Walls");
    walls.type("wall.2.area", "s0", 500);
    walls.type("wall.2.surfaceTemp", "s0", 225);
    expect(keyed(excel, "Walls").value("total.walls")).toBe("Incomplete");
    expect(keyed(excel, "Heat balance").value("net", "s1")).toBe("Incomplete");
    const warning = "Wall 2: needs a valid entry for ambient temperature.";
    expect(checksOf(excel, 0)).toContain(warning);
    expect(excel.values("Heat balance").flat()).toContain(`Modified – ${warning}`);
    expect(excel.errors()).toEqual([]);
    await showWarning(book, 0, warning);
    expect(excel.selection()).toBe(`Walls!${walls.address("wall.2.check")}`);

    walls.type("wall.2.ambientTemp", "s0", 80);
    walls.type("wall.2.windSpeed", "s0", 10);
    expectClose(keyed(excel, "Heat balance").value("net", "s1"), 404627.55, 1e-7);
  },
);

test("a refused input shows its message in one cell, and words everywhere else", async () => {
  const excel = await open();
  await insert(phastexExample("US"));
  keyed(excel, "Walls").type("wall.1.emissivity", "s1", 90);
  expect(excel.errors()).toEqual([
    expect.objectContaining({ sheet: "Walls", message: expect.stringContaining("emissivity") }),
  ]);
  expect(keyed(excel, "Heat balance").value("gross", "s1")).toBe("Incomplete");
  expect(checksOf(excel, 1).join()).toContain("Walls: an input is refused");
});

test("a listed material fills in its properties, which can be typed over but not silently lost", async () => {
  const excel = await open();
  await insert(blankAssessment("US", "fuel"));
  const charge = keyed(excel, "Charge");
  const now = (row: string, column = "s0") => keyed(excel, "Charge").value(`solid.1.${row}`, column);
  expect(excel.validation("Charge", charge.address("solid.1.material")).list).toContain("Aluminum");
  for (const [key, value] of Object.entries({ feedRate: 1000, inletTemp: 70, outletTemp: 1070, material: "Aluminum" }))
    charge.type(`solid.1.${key}`, "s0", value);
  expect(now("meltingPoint", "s1")).toBe(1215);
  charge.type("solid.1.specificHeat", "s0", 0.2);
  expectClose(now("heat", "s1"), 1000 * 0.2 * 1000);
  charge.type("solid.1.material", "s1", "Carbon Steel");
  expectClose(now("heat", "s1"), 1000 * 0.16 * 1000);
  charge.type("solid.1.meltingPoint", "s0", "");
  expect(now("heat")).toBe("Incomplete");
});

test("a Modified cell follows Current, and stands out once it differs", async () => {
  const excel = await open();
  await insert(phastexExample("US"));
  const walls = keyed(excel, "Walls");
  const fill = () => excel.format("Walls", walls.address("wall.1.surfaceTemp", "s1"))["fill.color"];
  const plain = fill();
  walls.type("wall.1.surfaceTemp", "s0", 300);
  expect(keyed(excel, "Walls").value("wall.1.surfaceTemp", "s1")).toBe(300);
  expect(fill()).toBe(plain);
  walls.type("wall.1.surfaceTemp", "s1", 200);
  expect(fill()).not.toBe(plain);
});

test("the report unit is live, the charts follow, and the Sankey says when it is out of date", async () => {
  const excel = await open();
  const book = await insert(reheatExample("US"));
  const before = keyed(excel, "Heat balance").value("gross") as number;
  keyed(excel, "Furnace").type("detail.reportUnit", "s0", "kW");
  const balance = keyed(excel, "Heat balance");
  expectClose(balance.value("gross"), (before * 1e6) / 3412.141633, 1e-9);
  const [bars, pie] = excel.charts("Report");
  expect(bars.series.map(({ name }) => name)).toEqual(["Current", "Modified"]);
  expect(bars.series[1].values[2]).toBe(balance.value("area.walls", "s1"));
  expect(pie.series[0].categories.at(-1)).toBe("Flue gas loss");
  const stale = () =>
    excel
      .values("Report")
      .flat()
      .filter((text) => String(text).includes("out of date")).length;
  expect(stale()).toBe(2);
  expect(await readResults()).toMatchObject({ unit: "kW", scenarios: [{ isStale: true }, { isStale: true }] });
  await redrawSankeys(book, tools);
  expect(stale()).toBe(0);
  expect(excel.shapes("Report")).toHaveLength(2);
});

test("the report lists the ticked measures, and its savings add up to the total", async () => {
  const excel = await open();
  await insert(reheatExample("SI"));
  const { rows, value } = keyed(excel, "Report");
  const parts = rows.filter((row) => /^saving\.1\.(area\.|supply|exothermic)/.test(row));
  const fall = Number(value("headline.0", "gross")) - Number(value("headline.1", "gross"));
  expectClose(
    parts.reduce((sum, row) => sum + Number(value(row, "gross")), 0),
    fall,
    1e-11,
  );
  expect(value("saving.1.supply", "energyPerProduct")).toBe("Control the air-fuel ratio; Preheat combustion air");
  expect(excel.pageLayout("Report")).toMatchObject({ zoom: { horizontalFitToPages: 1, verticalFitToPages: 1 } });
});

test("methods over 2 points apart are reported with what that does to gross input", async () => {
  const excel = await open();
  await insert(reheatExample("US"));
  const flue = keyed(excel, "Flue gas");
  flue.type("fuel", "s0", "Blast furnace gas");
  expect(checksOf(excel, 0).join()).toMatch(
    /THERMO gives [\d.]+% available heat, not [\d.]+%; gross input would be [\d.]+% higher/,
  );
});

test("the curves of available heat pass through the furnace's own point", async () => {
  const excel = await open();
  await insert(phastexExample("US"));
  keyed(excel, "Flue gas").type("flueO2", "s0", 0.04);
  const [{ series }] = excel.charts("Flue gas");
  const curve = series.find(({ name }) => name === "4% O2");
  expectClose(curve.values[curve.categories.indexOf(800)], keyed(excel, "Flue gas").value("availableHeat"));
  for (const { values } of series) expect(values).toEqual([...values].sort((a, b) => Number(b) - Number(a)));
});

test.each(["=1+1", `O'Brien "A"`, "<b>x</b>", "'quoted", "-5", "2026-01-02"])(
  "the name %s stays text",
  async (name) => {
    const excel = await open();
    const example = phastexExample("US");
    await insert({
      ...example,
      details: { name },
      notes: [name],
      scenarios: example.scenarios.map((scenario) => ({ ...scenario, name })),
      items: [{ type: "wall", name, values: [{ area: 1, surfaceTemp: 70, ambientTemp: 80 }] }, ...example.items],
    });
    expect(keyed(excel, "Walls").value("wall.1.name", "label")).toBe(name);
    expect(keyed(excel, "Import notes").value("note.0", "label")).toBe(name);
    expect(excel.charts("Report")[0].series[0].name).toBe(name);
    expect(await readResults()).toMatchObject({
      title: `${name}: energy assessment`,
      scenarios: [
        { name, warnings: expect.arrayContaining([`${name}: the surface is colder than the air.`]) },
        { name },
      ],
    });
  },
);
