import { functionsMetadata } from "../../functions/metadata";
import { PHAST } from "../../src";
import { CATALOG } from "../../src/catalog";
import { unitOf } from "../../src/units/kinds";
import { FULL_ARGUMENTS, outcome } from "../catalog/calls";
import { openHeadless } from "../support/headless";

const { functions } = functionsMetadata("https://localhost:3000");
let excel;
beforeAll(async () => (excel = await openHeadless()));
afterAll(() => excel.close());

/** Excel sends a single cell as rows too, and null for each omitted argument. */
function invoke(id, args) {
  const { parameters } = functions.find((entry) => entry.id === id);
  const asRows = (value) =>
    value === undefined || value === null || Array.isArray(value) ? (value ?? null) : [[value]];
  return excel.invoke(
    id,
    parameters.map((_, index) => asRows(args[index])),
  );
}

/** With their units written out, US arguments suit the SI twin too. */
function withUnits(name, args) {
  const parameters = Object.values(CATALOG[name].parameters);
  return args.map((value, index) => {
    const kind = parameters[index].quantity?.kind;
    return kind && typeof value === "number" ? `${value.toFixed(6)} ${unitOf(kind, "US").symbol}` : value;
  });
}

test("every entry answers through office.js, with all its arguments, with some omitted, and with a bad one", async () => {
  const calls = functions.map(async ({ id, parameters }) => {
    const name = id.replace("SI.", "");
    for (const args of [FULL_ARGUMENTS[name], CATALOG[name].example].map((list) => withUnits(name, list))) {
      const expected = (id === name ? PHAST : PHAST.SI)[name](...args);
      expect([id, await invoke(id, args)]).toEqual([id, typeof expected === "number" ? [[expected]] : expected]);
    }
    const message = `${parameters[0].name} is empty, but is needed.`;
    expect(await invoke(id, [""])).toEqual({ code: "#VALUE!", message });
  });
  await Promise.all(calls);
});

test("an unknown name is #N/A, with the nearest names", async () => {
  const args = [1250, 300, 1800, "carbon stel"];
  expect(await invoke("FIXTURELOSS", args)).toEqual({
    code: "#N/A",
    message: outcome(() => PHAST.FIXTURELOSS(...args)).message,
  });
});

test("an error in a range stands at its own place", async () => {
  expect(await invoke("GROSSHEAT", [[[1], [-1], [{ code: "#DIV/0!" }], [{ code: "#REF!" }], [""]], 0.5])).toEqual([
    [2],
    [{ code: "#VALUE!", message: expect.stringContaining("netHeat is -1 Btu/h") }],
    [expect.objectContaining({ code: "#DIV/0!" })],
    [{ code: "#VALUE!", message: "netHeat holds the error #REF!." }],
    [""],
  ]);
});

test.each(["#N/A", "#DIV/0!", "#NUM!", "#NULL!"])("%s in a single cell passes through", async (code) => {
  expect(await invoke("GROSSHEAT", [{ code }, 0.5])).toMatchObject({ code });
});

test("with older metadata, Excel's invocation object is not taken for an argument", async () => {
  expect(await excel.invoke("GROSSHEAT", [[[1]], [[0.5]]])).toEqual([[2]]);
});
