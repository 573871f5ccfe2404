import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { CATALOG, type FunctionName } from "../../src/catalog";
import type { Grid } from "../../src/catalog/cells";
import { describeFallback, fullName, unitOfParameter } from "../../src/catalog/describe";
import type { Parameter } from "../../src/catalog/parameter";
import { attempt, PhastError } from "../../src/errors";
import type { UnitSystem } from "../../src/units/kinds";
import { formatOf } from "../../src/workbook/styles";
import { insertFormula, readRanges, selectedAddress } from "../excel/cells";
import { exampleEntries, formulaOf, referenceIn, resultOf, takesRows, type Entries } from "../form";
import { Action } from "../parts/controls";
import type { Task, Tasks } from "../tasks";
import { FunctionResult, kindOfResult } from "./function-result";

function useRanges(entries: Entries, changes: number): ReadonlyMap<string, Grid> {
  const [ranges, setRanges] = useState<ReadonlyMap<string, Grid>>(new Map());
  const addresses = Object.values(entries).flatMap((text) => referenceIn(text) ?? []);
  useEffect(() => {
    let isLatest = true;
    // A half-typed address is no failure: the result then says that its cells are not read.
    if (addresses.length > 0)
      void readRanges(addresses)
        .catch(() => new Map<string, Grid>())
        .then((read) => isLatest && setRanges(read));
    return () => void (isLatest = false);
  }, [addresses.join(), changes]);
  return ranges;
}

interface ArgumentProps {
  readonly id: string;
  readonly parameter: Parameter;
  readonly system: UnitSystem;
  readonly text: string;
  readonly tasks: Tasks;
  onChange(text: string): void;
}

function Argument({ id, parameter, system, text, tasks, onChange }: ArgumentProps): JSX.Element {
  const { label, help, library } = parameter;
  const box = {
    id,
    value: text,
    placeholder: describeFallback(parameter, system),
    onInput: ({ currentTarget }: { currentTarget: { value: string } }) => onChange(currentTarget.value),
  };
  return (
    <div class="field">
      <label for={id}>
        {label} <span class="unit">{unitOfParameter(parameter, system)}</span>
      </label>
      <div class="row">
        {takesRows(parameter) ? (
          <textarea rows={4} {...box} placeholder="A line for each row, with ; between cells" />
        ) : (
          <input autocomplete="off" list={library && `${id}-names`} {...box} />
        )}
        <button
          type="button"
          class="pick"
          title="Use the selected cells"
          aria-label={`Use the selected cells for ${id}`}
          onClick={() => tasks.run(async () => void onChange(`=${await selectedAddress()}`))}
        >
          ▦
        </button>
      </div>
      {library && (
        <datalist id={`${id}-names`}>
          {library.names.map((name) => (
            <option key={name} value={name} />
          ))}
        </datalist>
      )}
      {help && <p class="hint">{help}</p>}
    </div>
  );
}

interface Props {
  readonly name: FunctionName;
  readonly system: UnitSystem;
  readonly tasks: Tasks;
  readonly changes: number;
  onBack(): void;
}

export function FunctionForm({ name, system, tasks, changes, onBack }: Props): JSX.Element {
  const { summary, notes, parameters } = CATALOG[name];
  const [entries, setEntries] = useState<Entries>({});
  const result = resultOf(name, system, entries, useRanges(entries, changes));
  const formula = attempt(() => formulaOf(name, system, entries));
  const kind = kindOfResult(name, entries.output);
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), []);

  const insert: Task = async () => {
    if (result instanceof PhastError) throw result;
    const format = typeof result === "number" ? formatOf(result, kind) : undefined;
    return `The formula is in ${await insertFormula(formulaOf(name, system, entries), format)}.`;
  };

  return (
    <>
      <button class="link" onClick={onBack}>
        ‹ All functions
      </button>
      <h2 ref={heading} tabIndex={-1}>
        {fullName(name, system)}
      </h2>
      <p>{summary}</p>
      {notes && <p class="hint">{notes}</p>}
      <p class="row">
        <button class="link" onClick={() => setEntries(exampleEntries(name, system))}>
          Fill in an example
        </button>
        <a href={`reference.html#${name.toLowerCase()}`} target="_blank">
          Reference
        </a>
      </p>
      {Object.entries(parameters).map(([key, parameter]) => (
        <Argument
          key={key}
          id={key}
          parameter={parameter}
          system={system}
          tasks={tasks}
          text={entries[key] ?? ""}
          onChange={(text) => setEntries((now) => ({ ...now, [key]: text }))}
        />
      ))}
      <div class="outcome">
        {Object.values(entries).some(Boolean) ? (
          <FunctionResult result={result} kind={kind} system={system} />
        ) : (
          <p class="hint">The result shows here as you type.</p>
        )}
        {typeof formula === "string" && <code title={formula}>{formula}</code>}
        <Action tasks={tasks} look="primary" task={insert}>
          Insert formula
        </Action>
      </div>
    </>
  );
}
