import fc from "fast-check";
import { PHAST, PhastError } from "../../src";
import { FUNCTION_NAMES } from "../../src/catalog";
import { UNITS } from "../../src/units/units";
import { forAll } from "../support/numbers";
import { FULL_ARGUMENTS, outcome } from "./calls";

const WORDS = [
  "DOE",
  "THERMO",
  "Hydrogen",
  "Green wood",
  "Water",
  "CH4",
  "C",
  "O2",
  "HHV",
  "ash",
  "Total",
  "dewPoint",
  "__proto__",
  "constructor",
  "=1+1",
];
const EDGES = [0, -0, 1, -1, 0.2095, 0.999999, 32, 60, 212, -100, -459.66, 4000, 1e-320, 1e-12, 9e29, -9e29, 1e308];
const number = fc.oneof(
  fc.constantFrom(...EDGES),
  fc.double(),
  fc.integer({ min: -500, max: 5000 }),
  fc.double({ min: 0, max: 1 }),
);
const withUnit = fc
  .tuple(number.filter(Number.isFinite), fc.constantFrom(...UNITS))
  .map(([value, unit]) => `${value} ${unit.symbol}`);
const odd = [
  null,
  undefined,
  "",
  true,
  10n,
  Symbol(),
  {},
  Object.create(null),
  () => 1,
  new Date(0),
  new PhastError("", "#N/A"),
  [],
  [[]],
  [[[1]]],
  Array(3),
  [Array(2)],
];
const cell = fc.oneof(
  { arbitrary: number, weight: 4 },
  withUnit,
  fc.constantFrom(...WORDS),
  fc.string({ unit: "binary" }),
  fc.constantFrom(...odd),
);
const grid = fc
  .integer({ min: 1, max: 4 })
  .chain((width) => fc.array(fc.array(cell, { minLength: width, maxLength: width }), { maxLength: 4 }));
const analysis = fc.array(
  fc.tuple(
    fc.constantFrom("C", "H", "O", "ash", "moisture", "CO", "H2", "O2", "H2O", "H2S"),
    fc.constantFrom(0, 1e-9, 5, 50, 95, 100),
  ),
  { maxLength: 3 },
);
const junk = fc.oneof({ arbitrary: cell, weight: 6 }, grid, analysis, fc.array(cell, { maxLength: 3 }));

function isSound(result) {
  if (result instanceof PhastError)
    return /^\S.*[.?]$/s.test(result.message) && !/NaN|Infinity|∞|undefined|\[object/.test(result.message);
  if (!Array.isArray(result)) return Number.isFinite(result) && !Object.is(result, -0);
  const isSoundRow = (row) =>
    row.length === result[0].length && Array.from(row).every((part) => typeof part === "string" || isSound(part));
  return result[0]?.length > 0 && Array.from(result).every(isSoundRow);
}

test.each(FUNCTION_NAMES)("%s answers junk with finite numbers, empty cells or its own messages", (name) => {
  const sound = FULL_ARGUMENTS[name];
  // Few arguments are spoiled at a time, so that most calls get past the checks and into the physics.
  const changes = fc.array(
    fc.tuple(fc.nat(sound.length - 1), fc.oneof({ arbitrary: junk, weight: 3 }, fc.constant(null))),
    { maxLength: 4 },
  );
  forAll(
    { changes, system: fc.constantFrom("US", "SI") },
    ({ changes, system }) => {
      const args = changes.reduce((list, [index, value]) => list.with(index, value), sound);
      const result = outcome(() => (system === "SI" ? PHAST.SI : PHAST)[name](...args));
      if (!isSound(result)) throw new Error(`It gave ${String(result)}`, { cause: result });
    },
    600,
  );
});
