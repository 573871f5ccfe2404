import { attempt, PhastError, quote, refuse } from "../../errors";
import { flueLoss, grossHeat } from "../../losses/balance";
import { readTable } from "../../tables/read-table";
import type { TableReading } from "../../tables/types";
import { findUnit } from "../../units/find-unit";
import { unitOf } from "../../units/kinds";
import { convert, REPORT_UNITS, UNIT } from "../../units/units";
import { isEmpty, passOnError, widthOf, type ResultCell, type Rows } from "../cells";
import { define } from "../definition";
import { optional, text, type CellParameter, type RangeParameter } from "../parameter";
import { availableHeat, exothermicHeat } from "./balance";

const table: RangeParameter<TableReading> = {
  label: "Table of losses",
  help: "Labels, then a column of heat rates for each case: Btu/h, or kW in SI, unless the table states its unit.",
  whole: true,
  zeroIsEmpty: true,
  read(grid, name, system) {
    const cells = grid.map((row) =>
      Array.from(row, (cell) => {
        passOnError(name, cell);
        return typeof cell === "number" || typeof cell === "string" || typeof cell === "boolean" ? cell : null;
      }),
    );
    const reading = attempt(() =>
      readTable(cells, {
        unit: unitOf("heatRate", system).symbol,
        zeroMayBeEmpty: true,
        cellName: ({ row, column }) => `row ${row + 1}, column ${column + 1}`,
      }),
    );
    return reading instanceof PhastError ? refuse(`${name}: ${reading.message}`) : reading;
  },
};

function perCase(parameter: CellParameter<number>, whenEmpty?: number): RangeParameter<number[]> {
  return {
    label: parameter.label,
    help: "One value, or one for each case.",
    quantity: parameter.quantity,
    whole: true,
    read(grid, name, system) {
      if (grid.length > 1 && widthOf(grid) > 1) refuse(`${name} must be one value, one row or one column.`);
      const read = parameter.reader(name, system);
      return grid.flat().map((cell) => (isEmpty(cell) && whenEmpty !== undefined ? whenEmpty : read(cell)));
    },
  };
}

function valueForCase(name: string, values: readonly number[], index: number, cases: number): number {
  const value = values.length === cases ? values[index] : values.length === 1 ? values[0] : undefined;
  return (
    value ??
    refuse(`${name} has ${values.length} values, but the table has ${cases} ${cases === 1 ? "case" : "cases"}.`)
  );
}

export const HEATBALANCE = define({
  summary:
    "A whole heat balance from a table of losses, with shares of gross input and savings against the first case.",
  notes: "Total and result rows in the table are left out, and listed under the balance.",
  parameters: {
    table,
    availableHeat: perCase(availableHeat),
    exothermicHeat: optional(perCase(exothermicHeat, 0), "the table's, or else 0"),
    unit: optional(
      text("Unit of the result", `A unit of heat rate, such as ${REPORT_UNITS.join(", ")}.`),
      "Btu/h, or kW in SI",
    ),
  },
  result: { text: "a table with a column of heat rates and a column of shares for each case" },
  tabulate(inputs, system): Rows {
    const { areas, cases, leftOut, warnings } = inputs.table;
    const unit = inputs.unit === undefined ? unitOf("heatRate", system) : findUnit(inputs.unit);
    if (unit?.dimension !== "heat rate") {
      throw new PhastError(
        `unit ${quote(inputs.unit ?? "")} is not a unit of heat rate. Use one such as ${REPORT_UNITS.join(", ")}.`,
        "#N/A",
      );
    }
    const balances = cases.map(({ name, figures, exothermicHeat: stated }, index) => {
      const available = valueForCase("availableHeat", inputs.availableHeat, index, cases.length);
      const exothermic = valueForCase(
        "exothermicHeat",
        inputs.exothermicHeat ?? [stated?.value ?? 0],
        index,
        cases.length,
      );
      const net = figures.reduce((sum, figure) => sum + figure.value, 0);
      if (net < 0) refuse(`table: the losses of ${quote(name)} add up to less than 0.`);
      return {
        name,
        figures,
        available,
        exothermic,
        net,
        flue: flueLoss(net, available),
        gross: grossHeat(net, available, exothermic),
      };
    });
    type Balance = (typeof balances)[number];
    const baseline = balances[0]?.gross ?? 0;

    const heatRow = (
      label: string,
      heat: (balance: Balance) => number,
      whole = (balance: Balance): number => balance.gross,
    ): ResultCell[] => [
      label,
      ...balances.flatMap((balance) => [
        convert(heat(balance), UNIT["Btu/h"], unit),
        whole(balance) === 0 ? "" : heat(balance) / whole(balance),
      ]),
    ];
    const notes = [...leftOut.map(({ what, line, reason }) => `Left out ${what} ${line + 1}: ${reason}`), ...warnings];
    return [
      ["Area", ...balances.flatMap(({ name }) => [`${name} (${unit.symbol})`, "Share"])],
      ...areas.map(({ label }, index) => heatRow(label, ({ figures }) => figures[index]?.value ?? 0)),
      heatRow("Net heat", ({ net }) => net),
      ["Available heat", ...balances.flatMap(({ available }) => [available, ""])],
      heatRow("Flue gas loss", ({ flue }) => flue),
      heatRow("Exothermic heat", ({ exothermic }) => exothermic),
      heatRow("Gross input", ({ gross }) => gross),
      ...(balances.length > 1
        ? [
            heatRow(
              "Savings",
              ({ gross }) => baseline - gross,
              () => baseline,
            ),
          ]
        : []),
      ...notes.map((note) => [note, ...balances.flatMap(() => ["", ""])]),
    ];
  },
  example: [
    [
      ["Area", "Current", "Modified"],
      ["Charge", 666160, 666160],
      ["Walls", 150382, 90000],
    ],
    0.755,
  ],
});
