import type { JSX } from "preact";
import { TOTALS } from "../../src/assessment/areas";
import { FURNACE_KINDS } from "../../src/assessment/furnace-kinds";
import type { CaseRole, Layout, Role, TableOptions, TableReading } from "../../src/tables/types";
import type { SelectedTable } from "../../src/workbook/selection/grid";
import { Select, type Options } from "../parts/controls";

const MOST_LISTED = 100;
const LEFT_OUT = ["leaveOut", "Left out"] as const;
const ROLES: Options<Role> = [
  ["area", "Area"],
  ["availableHeat", FURNACE_KINDS.fuel.efficiencyLabel],
  ["exothermicHeat", TOTALS.exothermic.label],
  LEFT_OUT,
];
const CASE_ROLES: Options<CaseRole> = [["case", "Case"], LEFT_OUT];

type Axis = "row" | "column";

interface Line<R> {
  readonly line: number;
  readonly label: string;
  /** Unset while the table cannot be read. */
  readonly role?: R;
  readonly reason?: string;
}

function leftOut({ leftOut: all }: TableReading, axis: Axis): Line<"leaveOut">[] {
  return all.filter(({ what }) => what === axis).map((each) => ({ ...each, role: "leaveOut" }));
}

function areaLines(reading: TableReading, table: SelectedTable, axis: Axis): Line<Role>[] {
  const special = (["availableHeat", "exothermicHeat"] as const).flatMap((role) => {
    const line = reading.cases.map((each) => each[role]?.at[axis]).find((at) => at !== undefined);
    return line === undefined ? [] : { line, role, label: table.firstText(axis, line) };
  });
  return [...reading.areas.map((area) => ({ ...area, role: "area" as const })), ...special, ...leftOut(reading, axis)];
}

function caseLines(reading: TableReading, axis: Axis): Line<CaseRole>[] {
  return [
    ...reading.cases.map(({ line, name, unit }) => ({
      line,
      label: reading.unitAssumed ? name : `${name}, ${unit}`,
      role: "case" as const,
    })),
    ...leftOut(reading, axis),
  ];
}

interface ListProps<R extends string> {
  readonly table: SelectedTable;
  readonly axis: Axis;
  /** Unset while the table cannot be read; all its lines are then listed, so that the one at fault can be left out. */
  readonly lines?: readonly Line<R>[];
  readonly options: Options<R>;
  readonly chosen?: Readonly<Record<number, R>>;
  onChange(chosen: Record<number, R>): void;
}

function LineList<R extends string>({ table, axis, lines, options, chosen = {}, onChange }: ListProps<R>): JSX.Element {
  const all: Line<R>[] = lines
    ? [...lines].sort((a, b) => a.line - b.line)
    : table.usedLines(axis).map((line) => ({ line, label: table.firstText(axis, line), role: chosen[line] }));
  return (
    <ul class="lines">
      {all.slice(0, MOST_LISTED).map(({ line, label, role, reason }) => (
        <li key={`${line} ${label}`} class={role === "leaveOut" ? "left-out" : undefined}>
          <span>
            <span class="unit">{table.nameOf(axis, line)}</span> {label}
          </span>
          <Select<R | "">
            isLabelHidden
            label={table.nameOf(axis, line)}
            options={role ? options : [["", "As it looks"], ...options]}
            value={role ?? ""}
            onChange={(next) => next && onChange({ ...chosen, [line]: next })}
          />
          {reason && <span class="hint">{reason}</span>}
        </li>
      ))}
      {all.length > MOST_LISTED && <li class="hint">And {all.length - MOST_LISTED} more.</li>}
    </ul>
  );
}

interface Props {
  readonly table: SelectedTable;
  readonly reading?: TableReading;
  readonly layout: Layout;
  readonly choices: TableOptions;
  onChange(changes: TableOptions): void;
}

/** What each row and column is taken for, to be corrected. */
export function SelectionLines({ table, reading, layout, choices, onChange }: Props): JSX.Element {
  const [ofAreas, ofCases] = layout === "areasDown" ? (["row", "column"] as const) : (["column", "row"] as const);
  return (
    <>
      <LineList
        table={table}
        axis={ofAreas}
        lines={reading && areaLines(reading, table, ofAreas)}
        options={ROLES}
        chosen={choices.roles}
        onChange={(roles) => onChange({ roles })}
      />
      <LineList
        table={table}
        axis={ofCases}
        lines={reading && caseLines(reading, ofCases)}
        options={CASE_ROLES}
        chosen={choices.caseRoles}
        onChange={(caseRoles) => onChange({ caseRoles })}
      />
    </>
  );
}
