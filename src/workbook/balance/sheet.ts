import { TOTALS } from "../../assessment/areas";
import { MONTHS_PER_YEAR, SHORTFALL_LABEL } from "../../assessment/balance";
import { BALANCE_LABEL } from "../../assessment/blocks/furnace";
import { ENERGY_SOURCES } from "../../assessment/energy-sources";
import { areasOf, FURNACE_KINDS } from "../../assessment/furnace-kinds";
import { unitOf } from "../../units/kinds";
import type { Row, Sheet } from "../book";
import { INCOMPLETE, NOT_KNOWN, orElse, times } from "../formulas";
import { headerRow, LONG_PAGE, SCENARIO_NAME, scenarioColumns, section, tableColumns, titleRows } from "../rows";
import { totalCell } from "../sheets/areas";
import { detailCell } from "../sheets/furnace";
import { FORMATS, NAVY, signed } from "../styles";
import { heatPerKilowatt, resultRow, type Subject } from "../subject";
import { LABELS } from "../supply/rows";
import { given, MONEY, motorRows, performanceRows, TONNES } from "./annual";
import { checkCountRow, checkListRows } from "./checks";
import {
  EXOTHERMIC,
  fall,
  heatRow,
  labelOf,
  lineOf,
  SAVING_HEADING,
  savingRows,
  shareRow,
  sharesOfGross,
  sumOf,
  unitRows,
  type Line,
  type Lines,
} from "./lines";

function areasIn({ kind, types }: Subject): ReturnType<typeof areasOf> {
  return areasOf({ kind, items: types.map((type) => ({ type })) });
}

export function linesOf(subject: Subject): Lines {
  const { losses, sources } = FURNACE_KINDS[subject.kind];
  return {
    areas: areasIn(subject).map((area) => lineOf("area", area, TOTALS[area].label)),
    losses: losses.map(([key, label]) => lineOf("loss", key, label)),
    sources: [
      ...sources.map((key) => lineOf("source", key, ENERGY_SOURCES[key].label)),
      ...(subject.kind === "arc" ? [{ key: "shortfall", row: "shortfall", label: SHORTFALL_LABEL }] : []),
    ],
  };
}

/** The lines whose savings add up to the fall in gross input. */
export function savingLines(subject: Subject): Line[] {
  return [
    ...linesOf(subject).areas,
    { key: "flue", row: "supply", label: FURNACE_KINDS[subject.kind].savingLabel },
    EXOTHERMIC,
  ];
}

const reported = (cell: string): string => orElse(`${cell}*[factor]`, INCOMPLETE);

function balanceRows(subject: Subject, { areas, losses, sources }: Lines): Row[] {
  const { scenarios, kind, system } = subject;
  const count = scenarios.length;
  const fromSupply = ({ row, label }: Line, isHidden = false): Row =>
    heatRow(count, { key: row, label, isHidden }, reported(`[supply!${row}]`));
  return [
    ...areasIn(subject).map((area) => {
      const { label, kind } = TOTALS[area];
      return heatRow(
        count,
        { key: `area.${area}`, label },
        reported(times(totalCell(area), kind === "power" ? heatPerKilowatt(system) : 1)),
      );
    }),
    heatRow(count, { key: "net", label: LABELS.net, isTotal: true }, sumOf(areas)),
    shareRow(
      count,
      { key: "availableHeat", label: FURNACE_KINDS[kind].efficiencyLabel },
      orElse("[supply!availableHeat]", INCOMPLETE),
    ),
    ...losses.map((loss) => fromSupply(loss)),
    heatRow(
      count,
      { key: EXOTHERMIC.row, label: EXOTHERMIC.label, note: "A credit: it lowers the gross input." },
      reported(totalCell("exothermic")),
    ),
    heatRow(count, { key: "gross", label: LABELS.gross, isTotal: true }, reported("[supply!gross]")),
    checkCountRow(subject),
    ...(sources.length > 1 ? section("sources", "Sources of heat") : []),
    ...sources.map((source) => fromSupply(source, sources.length === 1)),
  ];
}

function savingByArea(subject: Subject, { areas }: Lines): Row[] {
  const count = subject.scenarios.length;
  const onceKnown = (formula: string): string => `IF(ISNUMBER([saving]),${formula},${INCOMPLETE})`;
  const rowOf = (line: Line): Row => {
    const figure = { key: `saving.${line.row}`, only: "others" } as const;
    if (line === EXOTHERMIC) return heatRow(count, { ...figure, label: line.label }, onceKnown(`-(${fall(line.row)})`));
    if (line.row !== "supply") {
      const note =
        line.row === areas[0]?.row ? "An area's saving includes the system loss that went with its heat." : undefined;
      return heatRow(
        count,
        { ...figure, label: labelOf(line), note },
        onceKnown(`(${fall(line.row)})*[supply!inputPerNet]`),
      );
    }
    const rest = `ROUND([saving]-${sumOf(areas, "saving.")}-[saving.exothermic],12-INT(LOG10(1+ABS([gross]))))`;
    return heatRow(
      count,
      { ...figure, label: line.label, note: "What a better heat supply saves on the first scenario's load." },
      onceKnown(rest),
    );
  };
  const yearly = (key: string, label: string, look: typeof MONEY | typeof TONNES, of: string): Row =>
    resultRow(subject, { ...look, key, label, only: "others" }, orElse(fall(of), NOT_KNOWN));
  const cost = "[furnace!implementationCost]";
  return [
    ...section("saving", SAVING_HEADING),
    ...savingLines(subject).map(rowOf),
    ...savingRows(count),
    yearly("costSaving", "Cost saved", MONEY, "annualCost"),
    yearly("co2Saving", "CO2 saved", TONNES, "annualCo2"),
    resultRow(
      subject,
      { key: "payback", label: "Simple payback", unit: "months", format: FORMATS.tenths, only: "others" },
      given([cost, "[costSaving]"], `IF([costSaving]>0,${MONTHS_PER_YEAR}*${cost}/[costSaving],${NOT_KNOWN})`),
    ),
  ];
}

function comparisonRows({ scenarios }: Subject): Row[] {
  const count = scenarios.length;
  const entered = (key: string, label: string, only?: "first"): Row =>
    heatRow(count, { key, label, only }, given([`[furnace!${key}]`], `[furnace!${key}]*[factor]`));
  return [
    ...section("compared", "Calculated against measured and design input"),
    entered("measuredInput", "Measured heat input", "first"),
    shareRow(
      count,
      {
        key: "overMeasured",
        label: "Calculated, above or below measured",
        format: signed(FORMATS.percent),
        only: "first",
      },
      orElse("[gross]/[measuredInput]-1", NOT_KNOWN),
    ),
    entered("designInput", "Design heat input"),
    shareRow(
      count,
      { key: "ofDesign", label: "Calculated, as a share of design" },
      orElse("[gross]/[designInput]", NOT_KNOWN),
    ),
  ];
}

/** Tables 49 and 53 of the PHASTEx document. `inputSheets` are the keys of the sheets whose checks it lists. */
export function balanceSheet(subject: Subject, inputSheets: readonly string[]): Sheet {
  const count = subject.scenarios.length;
  const lines = linesOf(subject);
  return {
    key: "balance",
    name: BALANCE_LABEL,
    tabColor: NAVY,
    columns: tableColumns(scenarioColumns(count)),
    rows: [
      ...titleRows(
        BALANCE_LABEL,
        "Everything here follows from the other sheets. Choose the unit on the Furnace sheet.",
      ),
      headerRow(count, () => SCENARIO_NAME),
      ...unitRows(count, detailCell("reportUnit"), unitOf("heatRate", subject.system)),
      ...balanceRows(subject, lines),
      ...performanceRows(subject),
      ...savingByArea(subject, lines),
      ...sharesOfGross(count, lines),
      ...comparisonRows(subject),
      ...motorRows(subject),
      ...checkListRows(subject, inputSheets),
    ],
    frozenThrough: "header",
    page: { ...LONG_PAGE, orientation: "Portrait" },
  };
}
