import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { blankAssessment } from "../../src/assessment/examples/blank";
import { phastexExample } from "../../src/assessment/examples/phastex";
import { reheatExample } from "../../src/assessment/examples/reheat";
import { FURNACE_KINDS, type FurnaceKind } from "../../src/assessment/furnace-kinds";
import type { Assessment } from "../../src/assessment/model";
import type { UnitSystem } from "../../src/units/kinds";
import { assessmentBook } from "../../src/workbook/assessment-book";
import { insertBook } from "../excel/insert";
import { Action, Radios, Select, UNIT_OPTIONS, type Options } from "../parts/controls";
import type { Task, Tasks } from "../tasks";
import { MeasurImport } from "./measur-import";

const BUILDERS = { reheat: reheatExample, phastex: phastexExample, blank: blankAssessment };
type Start = keyof typeof BUILDERS | "measur";

const STARTS: Options<Start> = [
  ["reheat", "Worked example: steel reheat furnace"],
  ["phastex", "Worked example: PHASTEx's own inputs"],
  ["blank", "Blank"],
  ["measur", "A MEASUR file"],
];
const KINDS: Options<FurnaceKind> = Object.entries(FURNACE_KINDS).map(([kind, { label }]) => [
  kind as FurnaceKind,
  label,
]);

export function NewAssessment({ tasks, onInserted }: { tasks: Tasks; onInserted(): void }): JSX.Element {
  const [start, setStart] = useState<Start>("reheat");
  const [system, setSystem] = useState<UnitSystem>("US");
  const [kind, setKind] = useState<FurnaceKind>("fuel");

  const inserting =
    (assessment: () => Assessment): Task =>
    async (tools) => {
      await insertBook(assessmentBook(assessment()), tools);
      onInserted();
      return "The assessment is inserted.";
    };

  return (
    <>
      <h2>New assessment</h2>
      <p class="hint">
        Adds a sheet for each area of the furnace, a heat balance and a report. Your own sheets are left alone.
      </p>
      <Radios label="Start from" options={STARTS} value={start} onChange={setStart} />
      {start === "measur" ? (
        <MeasurImport tasks={tasks} inserting={inserting} />
      ) : (
        <>
          {start === "blank" && <Select label="Kind of furnace" options={KINDS} value={kind} onChange={setKind} />}
          <Radios label="Units" options={UNIT_OPTIONS} value={system} onChange={setSystem} />
          <Action tasks={tasks} look="primary" task={inserting(() => BUILDERS[start](system, kind))}>
            Insert assessment
          </Action>
        </>
      )}
    </>
  );
}
