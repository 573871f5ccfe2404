import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { attempt, PhastError } from "../../src/errors";
import { readTable } from "../../src/tables/read-table";
import type { TableOptions } from "../../src/tables/types";
import { UNITS, type UnitSymbol } from "../../src/units/units";
import type { SelectedTable } from "../../src/workbook/selection/grid";
import { readSelection } from "../excel/selection";
import { Action, Notices, Select, type Options } from "../parts/controls";
import type { Tasks } from "../tasks";
import { SelectionCases } from "./selection-cases";
import { SelectionLines } from "./selection-lines";

const MENDS = { unit: "Choose the unit below.", decimalMark: "Choose the decimal mark below." };
const HEAT_UNITS = UNITS.filter(({ dimension }) => dimension === "heat rate").map(
  ({ symbol }) => [symbol, symbol] as const,
);
const LAYOUTS: Options<NonNullable<TableOptions["layout"]> | ""> = [
  ["", "As it looks"],
  ["areasDown", "Areas down, cases across"],
  ["casesDown", "Cases down, areas across"],
];
const MARKS: Options<NonNullable<TableOptions["decimalMark"]> | ""> = [
  ["", "As it looks"],
  [".", "Point: 1,234.5"],
  [",", "Comma: 1.234,5"],
];

interface Props {
  readonly tasks: Tasks;
  onBuilt(): void;
}

function Reading({ table, tasks, onBuilt }: Props & { table: SelectedTable }): JSX.Element {
  const [choices, setChoices] = useState<TableOptions>({});
  const outcome = useMemo(
    () => attempt(() => readTable(table.grid, { ...table.options, mends: MENDS, ...choices })),
    [table, choices],
  );
  const reading = outcome instanceof PhastError ? undefined : outcome;
  const choose = (changes: TableOptions): void => setChoices({ ...choices, ...changes });
  const layout = reading?.layout ?? choices.layout ?? "areasDown";
  return (
    <>
      <h3>How {table.label} is read</h3>
      {outcome instanceof PhastError ? (
        <Notices lines={[outcome.message]} look="problem" />
      ) : (
        <Notices lines={outcome.warnings} />
      )}
      <SelectionLines
        table={table}
        reading={reading}
        layout={layout}
        choices={choices}
        onChange={(changes) => choose({ layout, ...changes })}
      />
      {(!reading || reading.unitAssumed || choices.unit) && (
        <Select<UnitSymbol | "">
          label="Unit of the figures"
          options={[["", "Choose…"], ...HEAT_UNITS]}
          value={choices.unit ?? ""}
          onChange={(unit) => choose({ unit: unit || undefined })}
        />
      )}
      <div class="row">
        <Select
          label="Layout"
          options={LAYOUTS}
          value={choices.layout ?? ""}
          onChange={(next) => choose({ layout: next || undefined, roles: undefined, caseRoles: undefined })}
        />
        <Select
          label="Decimal mark"
          options={MARKS}
          value={choices.decimalMark ?? ""}
          onChange={(mark) => choose({ decimalMark: mark || undefined })}
        />
      </div>
      {reading && <SelectionCases table={table} reading={reading} tasks={tasks} onBuilt={onBuilt} />}
    </>
  );
}

export function FromSelection({ tasks, onBuilt }: Props): JSX.Element {
  const [read, setRead] = useState<{ table?: SelectedTable; count: number }>({ count: 0 });
  async function readAgain(): Promise<undefined> {
    setRead({ count: read.count + 1 });
    setRead({ table: await readSelection(), count: read.count + 1 });
  }
  return (
    <>
      <h2>Heat balance from selection</h2>
      <p class="hint">
        Select your own table of losses with its labels: one range, several, or whole columns. The balance and its
        charts will follow those cells.
      </p>
      <Action tasks={tasks} look={read.table ? undefined : "primary"} task={readAgain}>
        Read selection
      </Action>
      {read.table && <Reading key={read.count} table={read.table} tasks={tasks} onBuilt={onBuilt} />}
    </>
  );
}
