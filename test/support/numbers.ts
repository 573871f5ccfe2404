import fc from "fast-check";

/** Passes when `actual` is within a relative tolerance of `expected`. */
export function expectClose(actual, expected, tolerance = 1e-9) {
  const close = typeof actual === "number" && Math.abs(actual - expected) <= tolerance * Math.abs(expected);
  expect(close ? expected : actual).toBe(expected);
}

/** Numbers spread evenly over a span; fc.double would crowd them near zero. */
export function between(low: number, high: number) {
  return fc.integer({ min: 0, max: 1e6 }).map((step) => low + ((high - low) * step) / 1e6);
}

/** Checks a law on seeded random inputs, each named in `inputs` with its arbitrary. */
export function forAll(inputs, check, numRuns = 200) {
  fc.assert(
    fc.property(fc.record(inputs), (values) => void check(values)),
    { seed: 1, numRuns },
  );
}

/** Passes when `actual` is no further than `margin` from `expected`. */
export function expectWithin(actual, expected, margin) {
  expect(typeof actual === "number" && Math.abs(actual - expected) <= margin ? expected : actual).toBe(expected);
}
