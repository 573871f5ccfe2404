import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { GROUPS, type FunctionName } from "../../src/catalog";
import type { Definition } from "../../src/catalog/definition";
import { nameKey } from "../../src/catalog/library";
import type { UnitSystem } from "../../src/units/kinds";
import { Select, UNIT_OPTIONS } from "../parts/controls";
import type { Tasks } from "../tasks";
import { FunctionForm } from "./function-form";

function matches(query: string, group: string, name: string, { summary, notes = "", parameters }: Definition): boolean {
  const text = [`PHAST.SI.${name}`, group, summary, notes, ...Object.values(parameters).map(({ label }) => label)]
    .map(nameKey)
    .join(" ");
  return query.split(/[\s.]+/).every((word) => text.includes(nameKey(word)));
}

export function Functions({ tasks, changes }: { tasks: Tasks; changes: number }): JSX.Element {
  const [query, setQuery] = useState("");
  const [system, setSystem] = useState<UnitSystem>("US");
  const [open, setOpen] = useState<FunctionName>();
  if (open)
    return (
      <FunctionForm name={open} system={system} tasks={tasks} changes={changes} onBack={() => setOpen(undefined)} />
    );

  const groups = Object.entries(GROUPS)
    .map(([group, functions]) => ({
      group,
      found: Object.entries(functions).filter((entry) => matches(query, group, ...entry)),
    }))
    .filter(({ found }) => found.length > 0);
  return (
    <>
      <h2>Functions</h2>
      <div class="field">
        <label for="function-search">Search</label>
        <input
          id="function-search"
          type="search"
          placeholder="wall, flue, preheat…"
          value={query}
          onInput={({ currentTarget }) => setQuery(currentTarget.value)}
        />
      </div>
      <Select label="Units" options={UNIT_OPTIONS} value={system} onChange={setSystem} />
      {groups.length === 0 && <p class="hint">No function matches that.</p>}
      {groups.map(({ group, found }) => (
        <section key={group}>
          <h3>{group}</h3>
          {found.map(([name, { summary }]) => (
            <button key={name} class="entry" onClick={() => setOpen(name as FunctionName)}>
              <strong>{name}</strong> <span class="hint">{summary}</span>
            </button>
          ))}
        </section>
      ))}
    </>
  );
}
