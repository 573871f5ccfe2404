import fc from "fast-check";
import { barsSvg } from "../../src/charts/bars";
import { pieSvg } from "../../src/charts/pie";
import { sankeySvg } from "../../src/charts/sankey";
import { expectClose, expectWithin, forAll } from "../support/numbers";
import { all, flows, misplacedLabels, number, parse, words } from "./drawing";

const SIZE = { width: 640, height: 360 };
const PANE = { width: 296, height: 340 };
const LOSSES = {
  Charge: 30e6,
  Fixtures: 1e5,
  Walls: 5e6,
  Openings: 1e5,
  Cooling: 4.7e6,
  Leakage: 1e5,
  "Flue gas": 60e6,
};

const sankey = (inflows, outflows, frame = SIZE) =>
  parse(sankeySvg({ ...frame, unit: "Btu/h", inflows: flows(inflows), outflows: flows(outflows) }));
const pie = (slices, frame = SIZE) => parse(pieSvg({ ...frame, slices: flows(slices) }));

function bars(values, frame = SIZE, names = ["Current"]) {
  const series = names.map((name, index) => ({
    name,
    color: "#24427a",
    values: Object.values(values).map((value) => value / (index + 1)),
  }));
  return parse(barsSvg({ ...frame, unit: "Btu/h", categories: Object.keys(values), series }));
}

/** Shapes by the name in their tooltip. */
function shapes(root, selector) {
  return Object.fromEntries(
    all(root, `${selector} > title`).map((tip) => [tip.textContent.split(/:| \(/)[0], tip.parentNode]),
  );
}

const numbersIn = (path) =>
  path
    .getAttribute("d")
    .match(/-?[\d.]+(e-?\d+)?/g)
    .map(Number);

/** A band's outline runs from the furnace along its top, round its tip, and back along its bottom. */
function bands(root, side) {
  const edges = ([name, path]) => {
    const heights = numbersIn(path).filter((_, index) => index % 2 === 1);
    return [name, { top: heights[0], bottom: heights.at(-1), farWidth: heights[5] - heights[3] }];
  };
  return Object.fromEntries(Object.entries(shapes(root, `[data-side="${side}"] path`)).map(edges));
}

describe("Sankey", () => {
  const INFLOWS = { Fuel: 98e6, "Exothermic heat": 2e6 };

  test.each([SIZE, PANE])("at $width px, widths are to one scale, and bands meet edge to edge", (frame) => {
    const root = sankey(INFLOWS, LOSSES, frame);
    const { Fuel } = bands(root, "in");
    const scale = (Fuel.bottom - Fuel.top) / INFLOWS.Fuel;
    expect(100e6 * scale).toBeGreaterThan(80);
    for (const [side, values] of [
      ["in", INFLOWS],
      ["out", LOSSES],
    ]) {
      const drawn = bands(root, side);
      expect(Object.keys(drawn)).toEqual(Object.keys(values));
      let edge = Fuel.top;
      for (const [name, { top, bottom, farWidth }] of Object.entries(drawn)) {
        expectWithin(top, edge, 0.002);
        for (const width of [bottom - top, farWidth]) expectWithin(width, values[name] * scale, 0.003);
        edge = bottom;
      }
    }
  });

  test.each([SIZE, PANE])("at $width px, a 0.1% loss is as legible as a 60% one", (frame) => {
    const root = sankey(INFLOWS, LOSSES, frame);
    expect(words(root)).toEqual(expect.arrayContaining([...Object.keys(LOSSES), "Exothermic heat"]));
    expect(words(root).join()).toMatch(/ ?0\.1%.*60\.0%/);
    expect(Math.min(...all(root, "text").map((text) => number(text, "font-size")))).toBeGreaterThanOrEqual(10);
    expect(misplacedLabels(root)).toEqual([]);
  });

  test("a gain is drawn as an inflow, and a zero not at all", () => {
    const root = sankey({ Fuel: 90, "Exothermic heat": 0 }, { Charge: 100, Walls: -10, Fixtures: 0 });
    expect(["in", "out"].map((side) => Object.keys(bands(root, side)))).toEqual([["Fuel", "Walls"], ["Charge"]]);
    expect(words(root)).toContain("Total heat flow: 100 Btu/h");
  });

  test("it says when the two sides differ", () => {
    expect(words(sankey({ Fuel: 90 }, { Charge: 100 }))).toContain("Out of balance: 90 Btu/h in, 100 Btu/h out");
  });

  test("areas that find no room are merged, and no heat is lost", () => {
    const many = Object.fromEntries(Array.from({ length: 60 }, (_, index) => [`Wall ${index}`, index + 1]));
    const root = sankey({ Fuel: 1830 }, many);
    expect(Object.keys(bands(root, "out")).at(-1)).toMatch(/^\d+ smaller areas$/);
    expectWithin(Object.values(bands(root, "out")).at(-1).bottom, bands(root, "in").Fuel.bottom, 0.002);
  });
});

describe("pie", () => {
  test("each wedge's angle is its share", () => {
    const wedges = shapes(pie(LOSSES), "path");
    expect(Object.keys(wedges)).toEqual(Object.keys(LOSSES));
    for (const [name, path] of Object.entries(wedges)) {
      const [fromX, fromY, , , , , , toX, toY] = numbersIn(path);
      const turns = (Math.atan2(toY, toX) - Math.atan2(fromY, fromX)) / (2 * Math.PI);
      expectWithin((turns + 1) % 1, LOSSES[name] / 100e6, 1e-5);
    }
  });

  test("what it cannot show is named", () => {
    const root = pie({ Charge: 3, Walls: -1, Fixtures: 0, Cooling: NaN });
    expect(Object.keys(shapes(root, "path"))).toEqual(["Charge"]);
    expect(words(root)).toEqual(
      expect.arrayContaining(["100.0%", "Not shown (negative): Walls", "Not shown (no value): Cooling"]),
    );
  });
});

test.each([
  ["lying", SIZE, "x", "width"],
  ["standing", { width: 900, height: 220 }, "y", "height"],
])("%s bars are to scale, and a negative one runs the other way from zero", (_, frame, start, length) => {
  const values = { A: 60, B: 0.6, C: -15, D: 0, ...Object.fromEntries([..."EFGHIJKLMNOP"].map((name) => [name, 5])) };
  const { A, B, C, D } = shapes(bars(values, frame), "rect");
  expectClose(number(A, length) / number(C, length), 4, 1e-3);
  expectClose(number(A, length) / number(B, length), 100, 1e-2);
  expect(number(D, length)).toBe(0);
  const [before, after] = start === "x" ? [C, A] : [A, C];
  expectWithin(number(before, start) + number(before, length), number(after, start), 0.002);
});

describe.each([
  [
    "Sankey",
    (values, frame) => sankey({ Fuel: Object.values(values).reduce((sum, value) => sum + value, 0) }, values, frame),
  ],
  ["pie", pie],
  ["bars", (values, frame) => bars(values, frame, ["Current", "Modified", Object.keys(values)[0] ?? ""])],
])("%s", (_, draw) => {
  test.each(["<b>x</b>", `O'Brien "A" & B`, "=1+1", "]]><!--", '"/><script>'])("%s stays text", (name) => {
    const root = draw({ [name]: 5, Walls: 2 }, { ...SIZE, title: name });
    expect(words(root).filter((text) => text === name).length).toBeGreaterThanOrEqual(2);
    expect(root.getAttribute("aria-label")).toBe(name);
    expect(all(root, "b, script")).toEqual([]);
  });

  test.each([{}, { Walls: 0 }, { Walls: NaN }])("with %j there is nothing to show", (values) => {
    expect(words(draw(values, SIZE))).toContain("Nothing to show yet");
  });

  test("labels never overlap or leave the picture", () => {
    const name = fc.oneof(fc.lorem({ maxCount: 8 }), fc.string({ unit: "binary", maxLength: 30 }));
    const value = fc.oneof(
      fc.integer({ min: -1e3, max: 1e5 }),
      fc.integer({ min: 0, max: 2e9 }),
      fc.constantFrom(0, 0.0123),
    );
    const frame = fc.record({
      width: fc.integer({ min: 200, max: 1000 }),
      height: fc.integer({ min: 200, max: 600 }),
      title: name,
    });
    forAll(
      { values: fc.dictionary(name, value, { maxKeys: 30, size: "max" }), frame },
      ({ values, frame }) => expect(misplacedLabels(draw(values, frame))).toEqual([]),
      60,
    );
  });
});
