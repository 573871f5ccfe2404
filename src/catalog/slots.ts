import type { Parameters } from "./definition";
import { takesOnlyNumbers } from "./parameter";

/**
 * A function's inputs: written by position, read by name. Storing three values by name for each row costs more than a
 * wall loss does, whereas these getters are inlined, and numbers in a typed array make no garbage.
 */
export class Slots {
  /** For the parameters that take only numbers. NaN stands for one that is omitted. */
  readonly numbers: Float64Array;
  readonly inputs: Readonly<Record<string, unknown>>;
  private readonly others: unknown[];
  private readonly isNumber: readonly boolean[];

  constructor(parameters: Parameters) {
    this.isNumber = Object.values(parameters).map(takesOnlyNumbers);
    const numbers = (this.numbers = new Float64Array(this.isNumber.length));
    const others = (this.others = this.isNumber.map((): unknown => undefined));
    const getters = Object.entries(parameters).map(([name, { fallback }], slot) => {
      const mayBeOmitted = fallback && fallback.value === undefined;
      const number = mayBeOmitted
        ? () => (Number.isNaN(numbers[slot]) ? undefined : numbers[slot])
        : () => numbers[slot];
      return [name, { get: this.isNumber[slot] ? number : () => others[slot], enumerable: true }];
    });
    // With a prototype of its own, V8 keeps the object in its quick form.
    this.inputs = Object.create({}, Object.fromEntries(getters));
  }

  set(slot: number, value: unknown): void {
    if (this.isNumber[slot]) this.numbers[slot] = (value as number | undefined) ?? NaN;
    else this.others[slot] = value;
  }
}

const known = new WeakMap<Parameters, Slots>();

/** Every call of a function shares its slots, so a calculation must not keep its inputs or call itself. */
export function slotsFor(parameters: Parameters): Slots {
  const slots = known.get(parameters) ?? new Slots(parameters);
  known.set(parameters, slots);
  return slots;
}
