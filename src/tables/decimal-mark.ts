import { readNumber, type DecimalMark } from "../units/read-number";
import type { Unit } from "../units/units";
import type { Entry } from "./entry";
import type { Findings } from "./findings";

/** Btu/h, W, kJ/h and kcal/h: nobody gives a furnace's losses to a thousandth of these. */
const LARGEST_FINE_UNIT = 4;

/** Settles whether "1,200" is 1200 or 1.2. */
export class DecimalMarks {
  private readonly proofs = new Map<DecimalMark, Entry>();
  /** The marks that ambiguous cells hold. */
  private readonly inDoubt = new Set<DecimalMark>();

  constructor(
    entries: readonly Entry[],
    private readonly findings: Findings,
  ) {
    for (const entry of entries) {
      const mark = entry.typed?.mark;
      if (mark === "ambiguous") this.inDoubt.add(markIn(entry));
      else if ((mark === "." || mark === ",") && !this.proofs.has(mark)) this.proofs.set(mark, entry);
    }
  }

  /** The decimal mark of a text cell, whose unit the table may state. */
  of(entry: Entry, statedUnit?: Unit): DecimalMark {
    const { findings, proofs } = this;
    const { decimalMark, likelyDecimalMark } = findings.options;
    const own = entry.typed?.mark;
    if (own === "." || own === ",") return own;
    const [proven] = proofs.size === 1 ? proofs.keys() : [];
    const settled = decimalMark ?? proven;
    if (settled || own !== "ambiguous") return settled ?? ".";

    const valueWith = (mark: DecimalMark): string => String(readNumber(entry.text, mark)?.value ?? 0);
    const isFine = statedUnit !== undefined && statedUnit.size < LARGEST_FINE_UNIT;
    const byUnit = isFine ? (markIn(entry) === "," ? "." : ",") : undefined;
    const likely = byUnit ?? likelyDecimalMark;
    if (likely && likely === (likelyDecimalMark ?? likely) && proofs.size === 0 && this.inDoubt.size === 1) {
      if (byUnit !== likelyDecimalMark) {
        findings.warn(
          `No cell shows which mark is the decimal one. Going by ${isFine ? "the unit" : "the file's delimiter"}, ` +
            `"1${markIn(entry)}234" is read as ${likely === markIn(entry) ? 1.234 : 1234}.${findings.mend("decimalMark")}`,
        );
      }
      return likely;
    }
    const witnesses = [...proofs.values()].map(({ at }) => findings.cell(at));
    const cause =
      proofs.size > 1
        ? `${witnesses.join(" and ")} use different decimal marks`
        : "No other cell shows which mark is the decimal one";
    const mend =
      findings.mend("decimalMark") || " Write it without a thousands mark, or with other than three decimals.";
    return findings.refuseCell(entry, `which could be ${valueWith(".")} or ${valueWith(",")}. ${cause}.${mend}`);
  }
}

function markIn({ text }: Entry): DecimalMark {
  return /\d[,，]\d/.test(text) ? "," : ".";
}
