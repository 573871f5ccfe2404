import { statSync, writeFileSync } from "node:fs";
import { basename, parse } from "node:path";
import { quote, refuse } from "../errors";
import { decodeText } from "../tables/decode";
import { findUnit, unitAdvice } from "../units/find-unit";
import { REPORT_UNITS, type Unit } from "../units/units";
import { onDisk, readInput, readStart } from "./files";
import { studiesFromMeasur } from "./from-measur";
import { studyFromTable } from "./from-table";
import { jsonOf } from "./json";
import { REPORT_START, reportOf } from "./report";
import type { Study } from "./study";
import { printable } from "./terminal";
import { textOf } from "./text";

export interface BalanceOptions {
  readonly availableHeat?: readonly string[];
  readonly unit?: string;
  readonly json?: boolean;
  readonly report?: string;
}

const STARTS_AS_JSON = /^\s*(\{\s*["}]|\[\s*[{\]])/;

function heatRateUnit(text: string): Unit {
  const unit = findUnit(text);
  if (unit?.dimension === "heat rate") return unit;
  const mend = unitAdvice(text) ?? `Use one such as ${REPORT_UNITS.join(", ")}.`;
  return refuse(`--unit is ${quote(text)}, which is not a unit of heat rate. ${mend}`);
}

function studiesIn(text: string, file: string, { availableHeat = [], unit: unitName }: BalanceOptions): Study[] {
  const unit = unitName === undefined ? undefined : heatRateUnit(unitName);
  if (!STARTS_AS_JSON.test(text) && !/\.json$/i.test(file))
    return [studyFromTable(text, parse(file).name, unit, availableHeat)];
  const studies = studiesFromMeasur(text, unit);
  if (availableHeat.length > 0) refuse("--available-heat is for tables. A MEASUR file has its own: leave it out.");
  return studies;
}

/** Only an earlier report is replaced, so the input never is. */
function writeReport(path: string, html: string): void {
  onDisk("write", path, () => {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (existing?.isFile() && existing.size > 0 && readStart(path, REPORT_START.length) !== REPORT_START)
      refuse(`"${path}" exists and is not an earlier report, so it is not overwritten. Give --report another name.`);
    writeFileSync(path, html);
  });
}

/** What `phast balance` prints. */
export function balance(file: string, options: BalanceOptions): string {
  const { text, encoding } = decodeText(readInput(file));
  const guessed = encoding.startsWith("UTF")
    ? []
    : [`The file is read as ${encoding}. If names look wrong, save it as UTF-8.`];
  const studies = studiesIn(text, file, options).map((study) => ({
    ...study,
    warnings: [...study.warnings, ...guessed],
  }));
  const { report, json } = options;
  if (report !== undefined) writeReport(report, reportOf(studies, basename(file)));
  if (json) return `${jsonOf(studies)}\n`;
  const written = report === undefined ? [] : [`The report is in ${printable(report)}`];
  return `${[...studies.map(textOf), ...written].join("\n\n")}\n`;
}
