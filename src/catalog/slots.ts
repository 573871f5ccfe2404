import type { Parameters } from "./definition";

/** A function's inputs: written by position, read by name. */
export interface Slots {
  readonly values: unknown[];
  readonly inputs: Readonly<Record<string, unknown>>;
}

const known = new WeakMap<Parameters, Slots>();

/**
 * Storing three values by name for each row costs more than a wall loss does, whereas these getters are inlined.
 * Every call of a function shares its slots, so a calculation must not keep its inputs or call itself.
 */
export function slotsFor(parameters: Parameters): Slots {
  const existing = known.get(parameters);
  if (existing) return existing;
  const values: unknown[] = Object.keys(parameters).map(() => undefined);
  const getters = Object.keys(parameters).map((name, slot) => [name, { get: () => values[slot], enumerable: true }]);
  // With a prototype of its own, V8 keeps the object in its quick form.
  const slots = { values, inputs: Object.create({}, Object.fromEntries(getters)) };
  known.set(parameters, slots);
  return slots;
}
