import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { fieldOf } from "../../src/assessment/blocks/block";
import { tableBalances } from "../../src/assessment/table-balance";
import { quantityReader } from "../../src/catalog/quantity";
import { attempt, PhastError, refuse } from "../../src/errors";
import type { TableCase, TableReading } from "../../src/tables/types";
import { formatNumber } from "../../src/units/format";
import { convert, UNIT } from "../../src/units/units";
import { selectionBook } from "../../src/workbook/selection/book";
import type { SelectedTable } from "../../src/workbook/selection/grid";
import { insertBook } from "../excel/insert";
import { requireUnchanged } from "../excel/selection";
import { Action } from "../parts/controls";
import type { Task, Tasks } from "../tasks";
import { typedValue } from "../typed";

const AVAILABLE_HEAT = fieldOf("GROSSHEAT", "availableHeat");

function readShare(text = ""): number | undefined {
  const { label, quantity } = AVAILABLE_HEAT;
  const value = typedValue(text, AVAILABLE_HEAT);
  return value === null || !quantity ? undefined : quantityReader(label, quantity, "US")(value);
}

function preview(reading: TableReading, kase: TableCase, typed: string | undefined): string {
  const shown = (heat: number): string =>
    `${formatNumber(convert(heat, UNIT["Btu/h"], UNIT[kase.unit]))}${reading.unitAssumed ? "" : ` ${kase.unit}`}`;
  const outcome = attempt(() => tableBalances({ ...reading, cases: [kase] }, [readShare(typed)]));
  if (outcome instanceof PhastError) return outcome.message;
  const { netHeat = 0, grossHeat } = outcome[0] ?? {};
  return `Net heat ${shown(netHeat)}${grossHeat === undefined ? "" : `; gross input ${shown(grossHeat)}`}.`;
}

interface Props {
  readonly table: SelectedTable;
  readonly reading: TableReading;
  readonly tasks: Tasks;
  onBuilt(): void;
}

/** Asks for each case's available heat, shows what it comes to, and builds the balance. */
export function SelectionCases({ table, reading, tasks, onBuilt }: Props): JSX.Element {
  const [typed, setTyped] = useState<Readonly<Partial<Record<number, string>>>>({});
  const build: Task = async (tools) => {
    if (reading.unitAssumed) refuse("The table does not say what unit its figures are in. Choose one.");
    const book = selectionBook(
      table,
      reading,
      reading.cases.map(({ line }) => readShare(typed[line])),
    );
    await requireUnchanged(table);
    await insertBook(book, tools);
    onBuilt();
    return "The heat balance is built.";
  };
  return (
    <>
      <h3>{AVAILABLE_HEAT.label}</h3>
      {reading.cases.map((kase) => {
        const { line, name, availableHeat } = kase;
        return (
          <div key={line} class="field">
            <label for={`available-${line}`}>
              {name} <span class="unit">%</span>
            </label>
            <input
              id={`available-${line}`}
              inputMode="decimal"
              placeholder={
                availableHeat
                  ? `${formatNumber(100 * availableHeat.value)}, from ${table.addressOf(availableHeat.at)}`
                  : "Needed"
              }
              value={typed[line] ?? ""}
              onInput={({ currentTarget }) => setTyped({ ...typed, [line]: currentTarget.value })}
            />
            <p class="hint">{preview(reading, kase, typed[line])}</p>
          </div>
        );
      })}
      <Action tasks={tasks} look="primary" task={build}>
        Build heat balance
      </Action>
    </>
  );
}
