import { GROUPS } from "../../src/catalog";
import type { Result } from "../../src/catalog/cells";
import type { Definition } from "../../src/catalog/definition";
import { describeParameter, describeResult, signature, unitOfParameter } from "../../src/catalog/describe";
import { callText, constant } from "../../src/catalog/formula";
import { describeBounds } from "../../src/catalog/quantity";
import { run } from "../../src/catalog/runner";
import { formatNumber } from "../../src/units/format";
import { unitLabel } from "../../src/units/kinds";
import { CONVENTIONS } from "./conventions";
import { markdownTable } from "./markdown";

function shown(result: Result): string {
  if (typeof result === "number") return `gives ${formatNumber(result, 6)}.`;
  const rows = result.map((row) =>
    row.map((cell) => (typeof cell === "number" ? formatNumber(cell, 6) : String(cell))),
  );
  return `spills:\n\n${markdownTable([rows[0]?.map(() => "") ?? [], ...rows])}`;
}

function section(name: string, definition: Definition): string {
  const { summary, notes, parameters, outputs = {}, example } = definition;
  const [us, si] = [describeResult(definition, "US"), describeResult(definition, "SI")];
  const parameterRows = Object.entries(parameters).map(([key, parameter]) => [
    `\`${key}\``,
    describeParameter(parameter, "US"),
    unitOfParameter(parameter, "SI"),
    parameter.quantity ? describeBounds(parameter.quantity, "US") : "",
  ]);
  const outputRows = Object.entries(outputs).map(([key, { label, kind }]) => [
    `\`${key}\``,
    label,
    unitLabel(kind, "US"),
    unitLabel(kind, "SI"),
  ]);
  return [
    `### ${name}`,
    [summary, `Returns ${us}${si === us ? "" : ` (SI: ${si})`}.`, notes].filter(Boolean).join(" "),
    `\`${signature(name, definition, "US")}\``,
    markdownTable([["Argument", "Meaning", "In SI", "Allowed"], ...parameterRows]),
    ...(outputRows.length > 0 ? [markdownTable([["Output", "Meaning", "US", "SI"], ...outputRows])] : []),
    `\`=${callText(name, "US", example.map(constant))}\` ${shown(run(definition, "US", example))}`,
  ].join("\n\n");
}

/** docs/functions.md, from the catalog. */
export function referenceMarkdown(): string {
  const groups = Object.entries(GROUPS).map(([title, functions]) => ({ title, functions: Object.entries(functions) }));
  const index = groups.map(({ title, functions }) => [
    title,
    functions.map(([name]) => `[${name}](#${name.toLowerCase()})`).join(", "),
  ]);
  return `${[
    "<!-- Written by `npm run docs` from the descriptions in src/catalog. -->",
    "# Function reference",
    markdownTable([["Group", "Functions"], ...index]),
    CONVENTIONS,
    ...groups.flatMap(({ title, functions }) => [
      `## ${title}`,
      ...functions.map(([name, definition]) => section(name, definition)),
    ]),
  ].join("\n\n")}\n`;
}
