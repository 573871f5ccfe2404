import fc from "fast-check";
import { readNumber } from "../../src/units/read-number";

test.each([
  ["42", 42, "", "none"],
  ["0,9", 0.9, "", ","],
  ["0,125", 0.125, "", ","],
  [".5", 0.5, "", "."],
  ["1,200", 1200, "", "ambiguous"],
  ["1.200", 1.2, "", "ambiguous"],
  ["1234,567", 1234.567, "", ","],
  ["1.200,5", 1200.5, "", ","],
  ["1,200.5", 1200.5, "", "."],
  ["1.087.377", 1_087_377, "", ","],
  ["1\u202f087\u00a0377", 1_087_377, "", "none"],
  ["1’087’377.5", 1_087_377.5, "", "."],
  ["10,87,377", 1_087_377, "", "."],
  ["1,234E+05", 123_400, "", ","],
  ["−40 °C", -40, "°C", "none"],
  ["(1,200.5)", -1200.5, "", "."],
  ["(12) kW", -12, "kW", "none"],
  ["12-", -12, "", "none"],
  ["-0", 0, "", "none"],
  [" \u200b１２ kg/h ", 12, "kg/h", "none"],
  ["5 %", 5, "%", "none"],
  ["6'", 6, "'", "none"],
])("%j is %d", (text, value, unit, mark) => {
  expect(readNumber(text)).toEqual({ value, unit, mark });
});

test("the mark that is asked for settles only what is ambiguous", () => {
  expect(["1,200", "1.200", "1.5"].map((text) => readNumber(text, ",")?.value)).toEqual([1.2, 1200, 1.5]);
});

test.each([
  "",
  "-",
  ".",
  "kW",
  "NaN",
  "Infinity",
  "1e999",
  "1,2,3",
  "1.2.3",
  "12 34",
  "1,200.000,5",
  "-5-",
  "--5",
  "9".repeat(101),
])("%j is not a number", (text) => expect(readNumber(text)).toBeUndefined());

test("a number reads back as any of these countries writes it", () => {
  const locales = fc.constantFrom("en-US", "en-IN", "de-DE", "de-CH", "fr-FR", "sv-SE", "pt-BR");
  const property = fc.property(fc.integer(), fc.integer({ min: 0, max: 6 }), locales, (digits, decimals, locale) => {
    const value = digits / 10 ** decimals;
    const text = value.toLocaleString(locale, { maximumFractionDigits: 6 });
    expect(readNumber(`${text} kW`, (0.5).toLocaleString(locale)[1])).toMatchObject({ value, unit: "kW" });
  });
  fc.assert(property, { seed: 3, numRuns: 1000 });
});

test("junk gives a finite number or nothing", () => {
  const nearMisses = fc.string({ unit: fc.constantFrom(..."00112999.,' -+−()eE%") });
  const property = fc.property(fc.oneof(nearMisses, fc.string({ unit: "binary" })), (text) => {
    expect(Number.isFinite(readNumber(text)?.value ?? 0)).toBe(true);
  });
  fc.assert(property, { seed: 3, numRuns: 3000 });
});
