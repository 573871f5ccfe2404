import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Flows } from "../../src/assessment/flows";
import { sankeySvg } from "../../src/charts/sankey";
import type { ScenarioResults } from "../../src/workbook/results";
import { readResults, redrawSankeys, showWarning, type BookResults } from "../excel/results";
import { messageOf } from "../excel/session";
import { Action, Notices, Select } from "../parts/controls";
import { svgUrl } from "../pictures";
import type { Tasks } from "../tasks";
import type { ThemeName } from "../theme";
import { Additions } from "./additions";

const RETRY_MS = 700;

/** In pixels: tall enough to label each flow, up to about a screenful. */
function sankeySize({ inflows, outflows }: Flows): { width: number; height: number } {
  const labels = [...inflows, ...outflows].filter(({ value }) => value !== 0).length;
  return { width: 296, height: Math.min(60 + 28 * Math.max(labels, 8), 700) };
}

interface Reading {
  readonly results?: BookResults;
  readonly problem?: string;
  /** The results, if any, are from before the latest change. */
  readonly isWaiting?: true;
}

function useReading(changes: number, isWanted: boolean): Reading {
  const [reading, setReading] = useState<Reading>({ isWaiting: true });
  const [retries, setRetries] = useState(0);
  useEffect(() => {
    if (!isWanted) return undefined;
    let isLatest = true;
    const settle = (next: Reading): void => void (isLatest && setReading(next));
    readResults(reading.results?.book).then(
      (results) => {
        if (results !== "busy") return settle({ results });
        settle({ results: reading.results, isWaiting: true });
        setTimeout(() => isLatest && setRetries(retries + 1), RETRY_MS);
      },
      (error: unknown) => settle({ problem: messageOf(error) }),
    );
    return () => void (isLatest = false);
  }, [changes, retries, isWanted]);
  return reading;
}

function Headlines({ scenarios }: { scenarios: readonly ScenarioResults[] }): JSX.Element {
  const rows = (scenarios[0]?.headlines ?? []).flatMap((headline, index) => {
    const cells = scenarios.map(({ headlines }) => headlines[index]);
    return index === 0 || cells.some((cell) => cell?.isKnown) ? { ...headline, cells } : [];
  });
  return (
    <table class="figures">
      <thead>
        <tr>
          <td />
          {scenarios.map(({ name }, index) => (
            <th key={index} scope="col">
              {name}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ label, unit, cells }) => (
          <tr key={label}>
            <th scope="row">
              {label} {unit !== "%" && <span class="unit">{unit}</span>}
            </th>
            {cells.map((cell, index) => (
              <td key={index}>{cell?.text}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** A warning that several scenarios share is listed once. */
function Warnings({ results: { book, scenarios }, tasks }: { results: BookResults; tasks: Tasks }): JSX.Element {
  const warnings = [...new Set(scenarios.flatMap((scenario) => scenario.warnings))];
  return (
    <>
      <h3>Checks</h3>
      {warnings.length === 0 && <p class="hint">Nothing to report.</p>}
      {warnings.map((warning) => {
        const having = scenarios.filter((scenario) => scenario.warnings.includes(warning));
        const first = scenarios.findIndex((scenario) => scenario === having[0]);
        return (
          <p key={warning} class="notice warning">
            <Action tasks={tasks} look="link" task={async () => void (await showWarning(book, first, warning))}>
              {warning}
            </Action>
            <span class="hint">{having.map(({ name }) => name).join(", ")}</span>
          </p>
        );
      })}
    </>
  );
}

interface Props {
  readonly tasks: Tasks;
  readonly changes: number;
  readonly theme: ThemeName;
  readonly isShown: boolean;
}

export function Results({ tasks, changes, theme, isShown }: Props): JSX.Element {
  const { results, problem, isWaiting } = useReading(changes, isShown && !tasks.isBusy);
  const [compared, setCompared] = useState("1");
  if (!results) {
    const none = isWaiting
      ? "Reading the workbook…"
      : "There is no assessment in this workbook yet. Insert one under New, or build one under From selection.";
    return (
      <>
        <h2>Results</h2>
        {problem ? <Notices lines={[problem]} look="problem" /> : <p class="hint">{none}</p>}
      </>
    );
  }

  const { book, title, unit, scenarios, itemTypes } = results;
  const other = Math.min(Number(compared), scenarios.length - 1);
  const shown = scenarios.filter((_, index) => index === 0 || index === other);
  return (
    <>
      <h2>{title}</h2>
      {isWaiting && <Notices lines={["Excel is calculating. These figures are from before the latest change."]} />}
      {scenarios.length > 2 && (
        <Select
          label="Compare with"
          options={scenarios.map(({ name }, index) => [String(index), name] as const).slice(1)}
          value={String(other)}
          onChange={setCompared}
        />
      )}
      <Headlines scenarios={shown} />
      {scenarios.some(({ isStale }) => isStale) && (
        <p class="notice warning">
          <span>A Sankey on the sheet is out of date.</span>
          <Action tasks={tasks} task={(tools) => redrawSankeys(book, tools).then(() => "The Sankeys are redrawn.")}>
            Redraw Sankeys
          </Action>
        </p>
      )}
      <Warnings results={results} tasks={tasks} />
      {itemTypes && <Additions book={book} types={itemTypes} tasks={tasks} />}
      {shown.map(
        ({ name, flows }, index) =>
          flows && (
            <section key={index}>
              <h3>{name}</h3>
              <img
                class="chart"
                {...sankeySize(flows)}
                alt={`Sankey diagram of ${name}`}
                src={svgUrl(sankeySvg({ ...flows, ...sankeySize(flows), unit, theme }))}
              />
            </section>
          ),
      )}
    </>
  );
}
