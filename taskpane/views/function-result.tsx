import type { JSX } from "preact";
import { CATALOG, type FunctionName } from "../../src/catalog";
import type { Result, ResultCell } from "../../src/catalog/cells";
import { nameKey } from "../../src/catalog/library";
import { PhastError } from "../../src/errors";
import { formatNumber, formatQuantity } from "../../src/units/format";
import { toUS, type Kind, type UnitSystem } from "../../src/units/kinds";
import { Notices } from "../parts/controls";

const MOST_ROWS = 40;
const DIGITS = 5;

export function kindOfResult(name: FunctionName, output = ""): Kind | undefined {
  const { result, outputs = {} } = CATALOG[name];
  return typeof result === "string"
    ? result
    : Object.entries(outputs).find(([key]) => nameKey(key) === nameKey(output))?.[1].kind;
}

function textOf(cell: ResultCell, kind: Kind | undefined, system: UnitSystem): string {
  if (typeof cell !== "number") return cell instanceof PhastError ? cell.message : cell;
  return kind ? formatQuantity(toUS(cell, kind, system), kind, system, DIGITS) : formatNumber(cell, DIGITS);
}

export function FunctionResult({
  result,
  kind,
  system,
}: {
  result: Result | PhastError;
  kind?: Kind;
  system: UnitSystem;
}): JSX.Element {
  if (result instanceof PhastError) return <Notices lines={[result.message]} look="problem" />;
  if (typeof result === "number") return <output>{textOf(result, kind, system)}</output>;
  return (
    <div class="scrolling" role="region" aria-label="Result" tabIndex={0}>
      <table>
        {result.slice(0, MOST_ROWS).map((row, down) => (
          <tr key={down}>
            {row.slice(0, MOST_ROWS).map((cell, across) => (
              <td key={across}>{textOf(cell, kind, system)}</td>
            ))}
          </tr>
        ))}
      </table>
      {result.length > MOST_ROWS && <p class="hint">And {result.length - MOST_ROWS} more rows.</p>}
    </div>
  );
}
