/** Passes when `actual` is within a relative tolerance of `expected`. */
export function expectClose(actual, expected, tolerance = 1e-9) {
  const close = typeof actual === "number" && Math.abs(actual - expected) <= tolerance * Math.abs(expected);
  expect(close ? expected : actual).toBe(expected);
}
