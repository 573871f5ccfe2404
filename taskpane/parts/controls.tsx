import type { ComponentChildren, JSX } from "preact";
import { useId } from "preact/hooks";
import { UNIT_SYSTEMS, unitLabel, type UnitSystem } from "../../src/units/kinds";
import type { Task, Tasks } from "../tasks";

export type Options<T extends string> = readonly (readonly [value: T, label: string])[];

interface ChoiceProps<T extends string> {
  readonly label: string;
  readonly options: Options<T>;
  readonly value: T;
  onChange(value: NoInfer<T>): void;
}

export function Select<T extends string>({
  label,
  options,
  value,
  onChange,
  isLabelHidden,
}: ChoiceProps<T> & { isLabelHidden?: true }): JSX.Element {
  const id = useId();
  return (
    <div class="field">
      <label for={id} class={isLabelHidden && "unseen"}>
        {label}
      </label>
      <select id={id} value={value} onChange={({ currentTarget }) => onChange(currentTarget.value as T)}>
        {options.map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
    </div>
  );
}

export function Radios<T extends string>({ label, options, value, onChange }: ChoiceProps<T>): JSX.Element {
  const name = useId();
  return (
    <fieldset>
      <legend>{label}</legend>
      {options.map(([option, text]) => (
        <label key={option} class="option">
          <input type="radio" name={name} checked={option === value} onChange={() => onChange(option)} />
          {text}
        </label>
      ))}
    </fieldset>
  );
}

export const UNIT_OPTIONS: Options<UnitSystem> = UNIT_SYSTEMS.map((system) => [
  system,
  `${system} (${(["temperature", "massFlow", "heatRate"] as const).map((kind) => unitLabel(kind, system)).join(", ")})`,
]);

interface ActionProps {
  readonly tasks: Tasks;
  readonly task: Task;
  readonly look?: "primary" | "link";
  readonly children: ComponentChildren;
}

/** It is not disabled while a task runs, as that would drop the keyboard's focus. */
export function Action({ tasks, task, look, children }: ActionProps): JSX.Element {
  return (
    <button type="button" class={look} aria-disabled={tasks.isBusy} onClick={() => tasks.run(task)}>
      {children}
    </button>
  );
}

export function Notices({
  lines,
  look = "warning",
}: {
  lines: readonly string[];
  look?: "warning" | "problem";
}): JSX.Element {
  return (
    <>
      {lines.map((line) => (
        <p key={line} class={`notice ${look}`}>
          {line}
        </p>
      ))}
    </>
  );
}
