import { attempt, listed, PhastError, quote, refuse } from "../errors";
import { formatNumber } from "../units/format";
import { readNumber, type DecimalMark } from "../units/read-number";
import { UNIT, type Unit } from "../units/units";
import { DecimalMarks } from "./decimal-mark";
import { isBlank, isNumber, type Entry } from "./entry";
import type { Findings } from "./findings";
import type { Line, Note } from "./frame";
import { readCaption, type StatedUnit } from "./stated-unit";
import type { Figure } from "./types";

/** Far beyond any furnace, and small enough that no sum overflows. */
const LARGEST_HEAT = 1e18;
/** A bare figure this many times the largest that has a unit is probably in another. */
const OUT_OF_SCALE = 20;
const SPEAKS_OF_FIGURES =
  /\b(all|alle|figures|values|units?|loss|losses|balance|heat|werte|angaben|valeurs|valores|valori)\b|[([]/i;

export function entryAt(area: Line, kase: Line): Entry {
  return area.entries[kase.order] ?? { kind: "empty", text: "", at: area.anchor };
}

/** Half a unit of the last digit written: how far rounding may have moved the figure. */
export function rounding({ value, scale }: Figure): number {
  if (value === 0) return 0;
  const [digits = "", exponent = ""] = Math.abs(value / scale)
    .toExponential(11)
    .split("e");
  const decimals = digits.replace(/\.?0*$/, "").slice(2).length - Number(exponent);
  return (Math.abs(scale) * 10 ** -Math.max(decimals, 0)) / 2;
}

/** Turns cells into figures, with the decimal mark and the unit that the table gives each. */
export class FigureReader {
  unitAssumed = false;
  /** Only the first figure without a unit is remarked on. */
  private isUnitSettled = false;
  private readonly marks: DecimalMarks;
  private readonly noted: { note: Note; stated: StatedUnit }[];
  private readonly statedElsewhere = new Set<Unit>();
  private largestStated = 0;
  private hasUnitInLabels = false;
  private fromNotes?: { unit?: Unit };

  constructor(
    areas: readonly Line[],
    cases: readonly Line[],
    notes: readonly Note[],
    witnesses: readonly Entry[],
    private readonly findings: Findings,
  ) {
    this.marks = new DecimalMarks(witnesses, findings);
    this.noted = notes.flatMap((note) => {
      const { stated } = readCaption(note.text);
      return stated && stated.kind !== "share" && stated.kind !== "other" ? [{ note, stated }] : [];
    });
    for (const area of areas) {
      for (const kase of cases) {
        const entry = entryAt(area, kase);
        const stated = entry.stated ?? area.stated ?? kase.stated;
        if (stated?.kind !== "heat") continue;
        this.statedElsewhere.add(stated.unit);
        this.largestStated = Math.max(this.largestStated, Math.abs(entry.held ?? entry.typed?.value ?? 0));
        this.hasUnitInLabels ||= !entry.stated;
      }
    }
    const scaling = this.noted.find(
      ({ note, stated }) => stated.kind === "unclear" && /\bin (thousands|millions)\b/i.test(note.text),
    );
    if (scaling) this.heatUnit(scaling.stated, scaling.note);
  }

  /** A heat rate in Btu/h. */
  heat(area: Line, kase: Line): Figure {
    const entry = this.numberOrBlank(entryAt(area, kase));
    const stated = this.statedUnit(entry, area, kase);
    const { written, ...rest } = this.read(entry, stated);
    const { size, symbol } = stated ?? this.unstatedUnit(entry, written);
    if (Math.abs(written * size) > LARGEST_HEAT) this.findings.refuseCell(entry, "which is too large for a heat rate.");
    return { value: written * size, scale: size, unit: symbol, ...rest };
  }

  /** As `heat`, but blank where that would refuse. */
  heatIfReadable(area: Line, kase: Line): Figure {
    const wasSettled = this.isUnitSettled;
    // A total without a unit is no reason to flag a table whose areas all state theirs.
    this.isUnitSettled = true;
    const figure = attempt(() => this.heat(area, kase));
    this.isUnitSettled = wasSettled;
    return figure instanceof PhastError ? { value: 0, at: entryAt(area, kase).at, scale: 1, blank: true } : figure;
  }

  /** Available heat as a fraction, from 75.5, 0.755 or "75.5%". */
  share(entry: Entry): Figure {
    const { written, ...rest } = this.read(this.numberOrBlank(entry));
    const isPercent = entry.stated?.kind === "share";
    // Excel holds a cell formatted as a percentage as a fraction.
    const scale = (isPercent && entry.typed) || (!isPercent && written > 1) ? 0.01 : 1;
    const value = scale === 1 ? written : Number((written / 100).toPrecision(15));
    if (value <= 0 || value > 1 || (entry.stated && !isPercent)) {
      this.findings.refuseCell(entry, "but available heat must be a percentage above 0 and at most 100%.");
    }
    if (value < 0.05)
      this.findings.warn(
        `The available heat in ${this.findings.cell(entry.at)} reads as only ${formatNumber(value * 100)}%.`,
      );
    return { value, scale, ...rest };
  }

  private numberOrBlank(entry: Entry): Entry {
    if (entry.kind === "error") this.findings.refuseCell(entry, "an error. Mend that cell first.");
    if (entry.kind !== "text") return entry;
    const suffix = readNumber(entry.text)?.unit ?? "";
    const problem = /^\p{L}/u.test(suffix) ? `but ${quote(suffix)} is not a known unit.` : "which is not a number.";
    this.findings.refuseCell(entry, `${problem} Type a figure, or 0 if there is none.`);
  }

  private read(entry: Entry, unit?: Unit): Pick<Figure, "at" | "text" | "blank"> & { written: number } {
    const { at, typed, held } = entry;
    if (isBlank(entry)) return { written: 0, at, blank: true };
    if (!typed) return { written: held || 0, at };
    const decimalMark: DecimalMark = this.marks.of(entry, unit);
    const ambiguous = typed.mark === "ambiguous";
    const written = ambiguous ? (readNumber(entry.text, decimalMark) ?? typed).value : typed.value;
    return { written, at, text: { decimalMark, suffix: typed.unit, ambiguous } };
  }

  private heatUnit(stated: StatedUnit, source: Note): Unit {
    if (stated.kind === "heat") return stated.unit;
    if (stated.kind === "unclear") refuse(`The unit of ${this.findings.cell(source.at)} is not clear. ${stated.why}`);
    this.findings.refuseCell(source, "which is not a heat rate such as Btu/h or kW.");
  }

  private statedUnit(entry: Entry, area: Line, kase: Line): Unit | undefined {
    if (entry.stated && isNumber(entry)) return this.heatUnit(entry.stated, entry);
    // A line of another kind is here only because the user said that it holds heat rates.
    const units = [area, kase].flatMap(({ stated, label, anchor }) =>
      stated?.kind === "heat" || stated?.kind === "unclear" ? this.heatUnit(stated, { text: label, at: anchor }) : [],
    );
    const [unit, other = unit] = units;
    if (unit !== other && isNumber(entry)) {
      const symbols = listed(
        units.map(({ symbol }) => symbol),
        "and",
      );
      this.findings.refuseCell(entry, `but its row and column give different units: ${symbols}. Remove one.`);
    }
    return unit ?? (isNumber(entry) ? (this.fromNotes ??= { unit: this.notedUnit() }) : this.fromNotes)?.unit;
  }

  private notedUnit(): Unit | undefined {
    const rates = this.noted.filter(({ stated }) => stated.kind !== "energy");
    const [first] = rates.length > 0 ? rates : this.noted.filter(({ note }) => SPEAKS_OF_FIGURES.test(note.text));
    if (!first) return undefined;
    const unit = this.heatUnit(first.stated, first.note);
    const place = this.findings.cell(first.note.at);
    const rival = rates.find(({ note, stated }) => this.heatUnit(stated, note) !== unit);
    if (rival)
      refuse(`${place} and ${this.findings.cell(rival.note.at)} name different units. Put the unit in the header.`);
    if (!SPEAKS_OF_FIGURES.test(first.note.text))
      this.findings.warn(`The unit, ${unit.symbol}, was taken from ${place}.`);
    return unit;
  }

  private unstatedUnit(entry: Entry, written: number): Unit {
    const { findings, statedElsewhere } = this;
    const { usualUnit, assumedUnit = "Btu/h" } = findings.options;
    const [elsewhere] = statedElsewhere;
    // By the caller's rule a bare number is in the usual unit, whatever other cells spell out.
    const given = findings.options.unit ?? (this.hasUnitInLabels ? undefined : usualUnit);
    const unit = given ? UNIT[given] : (elsewhere ?? UNIT[assumedUnit]);
    if (written === 0) return unit;
    const isOutOfScale = unit.symbol !== assumedUnit && Math.abs(written) > OUT_OF_SCALE * this.largestStated;
    if (!given && elsewhere && (statedElsewhere.size > 1 || isOutOfScale)) {
      findings.refuseCell(
        entry,
        `without a unit, though other figures have one. Add its unit.${findings.mend("unit")}`,
      );
    }
    if (this.isUnitSettled) return unit;
    this.isUnitSettled = true;
    this.unitAssumed = !given;
    const cause = elsewhere ? `${findings.cell(entry.at)} states no unit` : "The table states no unit";
    if (!given) findings.warn(`${cause}, so ${unit.symbol} is assumed.${findings.mend("unit")}`);
    else if (elsewhere && !statedElsewhere.has(unit)) {
      findings.warn(`${cause} and is read in ${given}, though other figures are in ${elsewhere.symbol}.`);
    }
    return unit;
  }
}
