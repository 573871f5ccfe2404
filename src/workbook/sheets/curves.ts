import { METHODS } from "../../assessment/blocks/flue";
import { colorAt } from "../../charts/colors";
import { unitLabel } from "../../units/kinds";
import type { Cell, Cells, Chart, Row, Sheet } from "../book";
import { NOT_KNOWN, orElse } from "../formulas";
import { FIRST, LONG_PAGE, sectionRow, titleRows, worded } from "../rows";
import { FORMATS, GREY } from "../styles";
import type { Subject } from "../subject";
import { CombustionCalls } from "../supply/combustion-calls";

// Available heat against flue temperature, after Figure 6 of the PHASTEx document.

const O2_PERCENTS = [0, 2, 4, 6, 8, 10];
const TEMPERATURE_STEP = { US: 200, SI: 100 } as const;
const POINTS = 13;
const HEIGHT = 270;

const TITLE = "Available heat against flue gas temperature";
const o2Column = (percent: number): string => `o2.${percent}`;
const temperatureTitle = ({ system }: Subject): string => `Flue gas temperature (${unitLabel("temperature", system)})`;

function perLevel(cellOf: (percent: number) => Cell): Cells {
  return Object.fromEntries(O2_PERCENTS.map((percent) => [o2Column(percent), cellOf(percent)]));
}

/** The chart's place on the Flue gas sheet. */
export function curvesRows(): Row[] {
  return [
    sectionRow("section.curves", { formula: `"${TITLE}, for the fuel and air of "&[header@${FIRST}]` }),
    { key: "curves", height: HEIGHT + 6, cells: {} },
  ];
}

export function curvesChart(subject: Subject): Chart {
  return {
    name: "PHAST available heat",
    type: "XYScatterLinesNoMarkers",
    data: `curves!names..point.${POINTS - 1}@label..${o2Column(Math.max(...O2_PERCENTS))}`,
    colors: O2_PERCENTS.map((_, index) => colorAt(index)),
    format: "0%",
    axisTitles: [temperatureTitle(subject), "Available heat"],
    row: "curves",
    left: 0,
    width: 549,
    height: HEIGHT,
  };
}

export function curvesSheet(subject: Subject): Sheet {
  const calls = new CombustionCalls(subject.system, "supply", FIRST);
  const method = `[method@${o2Column(0)}]`;
  const step = TEMPERATURE_STEP[subject.system];
  const share = { style: "result", format: FORMATS.percent } as const;
  const row = (key: string, label: string, cells: Cells): Row => ({
    key,
    cells: { label: worded(label, "label"), ...cells },
  });
  const availableHeat = calls.byChosenMethod("AVAILABLEHEAT", {
    method,
    flueTemp: "[@label]",
    excessAir: "[excessAir]",
  });
  // The flue gas is never colder than the air that it was made from.
  const coldest = `${step}*(INT(MAX([supply!airTemp@${FIRST}],${step})/${step})+1)`;
  const points = Array.from({ length: POINTS }, (_, index) => ({
    key: `point.${index}`,
    cells: {
      label: {
        formula: index ? `[point.${index - 1}]+${step}` : coldest,
        style: "result",
        format: FORMATS.whole,
      } as const,
      ...perLevel(() => ({ ...share, formula: orElse(availableHeat, "0") })),
    },
  }));
  const chosenMethod = `IF(${calls.isTyped},"${METHODS.doe}",[supply!method@${FIRST}]&"")`;
  return {
    key: "curves",
    name: "Flue curves",
    tabColor: GREY,
    columns: [{ key: "label", width: 150 }, ...O2_PERCENTS.map((percent) => ({ key: o2Column(percent), width: 72 }))],
    rows: [
      ...titleRows(
        TITLE,
        "What the chart on the Flue gas sheet draws. 0 stands where no heat is left, or an input is refused.",
      ),
      row("method", "Method", { [o2Column(0)]: { formula: chosenMethod, style: "result" } }),
      row(
        "flueO2",
        "Oxygen in the flue gas",
        perLevel((percent) => ({ ...share, value: percent / 100 })),
      ),
      row(
        "excessAir",
        "Excess air",
        perLevel(() => ({
          ...share,
          formula: orElse(calls.byChosenMethod("EXCESSAIR", { method, flueO2: "[flueO2]" }), NOT_KNOWN),
        })),
      ),
      { key: "header", style: "header", cells: { label: worded(temperatureTitle(subject)) } },
      // Excel takes a block with an empty corner as having names on top and x values at the left.
      { key: "names", style: "headerRight", cells: perLevel((percent) => ({ value: `${percent}% O2` })) },
      ...points,
    ],
    page: LONG_PAGE,
  };
}
