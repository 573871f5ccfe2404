import { ATMOSPHERES, COOLANTS, GASES, LIQUIDS, SHAPES, SOLIDS } from "../../src/data/materials";
import { itemsOf, loadMeasur } from "../support/measur";

const keyOf = (name) => name.toLowerCase().replace(/[^a-z0-9]/g, "");

async function defaults(getter) {
  return itemsOf((await loadMeasur())[getter]());
}

describe("the lists equal MEASUR's, in its order", () => {
  test("solids", async () => {
    expect(SOLIDS).toHaveLength(40);
    expect(SOLIDS).toMatchObject(
      (await defaults("getDefaultSolidLoadChargeMaterials")).map((row) => ({
        name: row.substance,
        specificHeat: row.specificHeatSolid,
        latentHeat: row.latentHeat,
        liquidSpecificHeat: row.specificHeatLiquid,
        meltingPoint: row.meltingPoint,
      })),
    );
  });

  test("liquids", async () => {
    const rows = await defaults("getDefaultLiquidLoadChargeMaterials");
    expect(LIQUIDS).toHaveLength(13);
    expect(LIQUIDS).toMatchObject(rows.map(({ substance, ...figures }) => ({ name: substance, ...figures })));
  });

  test("gases", async () => {
    const rows = await defaults("getDefaultGasLoadChargeMaterials");
    expect(GASES).toHaveLength(10);
    expect(GASES).toMatchObject(rows.map((row) => ({ name: row.substance, specificHeat: row.specificHeatVapor })));
  });

  test("atmospheres", async () => {
    const rows = await defaults("getDefaultGasTypes");
    expect(ATMOSPHERES).toHaveLength(6);
    expect(ATMOSPHERES).toMatchObject(
      rows.map((row) => ({ name: row.gasDescription, specificHeat: row.specificHeat })),
    );
  });

  test("shapes", async () => {
    const rows = await defaults("getDefaultWallTypes");
    expect(SHAPES.map((shape) => shape.factor)).toEqual(rows.map((row) => row.shapeFactor));
    const direction = (name) => /facing (up|down)/.exec(name)?.[1];
    expect(SHAPES.map((shape) => direction(shape.name))).toEqual(rows.map((row) => direction(row.wallDescription)));
  });
});

test.each(Object.entries({ SOLIDS, LIQUIDS, GASES, ATMOSPHERES, COOLANTS, SHAPES }))(
  "each name and alias in %s picks one entry",
  (_, list) => {
    const keys = list.flatMap((entry) => [entry.name, ...(entry.aliases ?? [])]).map(keyOf);
    expect(keys.filter((key, index) => keys.indexOf(key) !== index)).toEqual([]);
  },
);

test("a word that fits several solids is no alias", () => {
  const aliases = SOLIDS.flatMap((entry) => entry.aliases ?? []).map(keyOf);
  for (const word of ["steel", "stainlesssteel", "iron", "castiron", "brass", "bronze", "solder"]) {
    expect(aliases).not.toContain(word);
  }
});

test("coolant densities agree with their specific gravities", () => {
  // g/cm³: water at 25 °C; the glycols at 20 °C, from another row of their source's table.
  [0.997, 1.115, 1.118, 1.125, 1.124].forEach((gravity, index) => {
    expect(Math.abs(COOLANTS[index].density / (gravity * 8.3454) - 1)).toBeLessThan(0.01);
  });
});
