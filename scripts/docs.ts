// Writes the generated pages, or with --check names those that are out of date and fails.
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { format, resolveConfig } from "prettier";
import { loadMeasur } from "../test/support/measur";
import { referenceMarkdown } from "./docs/reference";
import { withValidationTables } from "./docs/validation";

async function update(name: string, write: (current: string) => string): Promise<void> {
  const filepath = path.join(__dirname, "../docs", name);
  const current = readFileSync(filepath, "utf8");
  const fresh = await format(write(current), { ...(await resolveConfig(filepath)), filepath });
  if (fresh === current) return;
  if (!process.argv.includes("--check")) return writeFileSync(filepath, fresh);
  console.error(`docs/${name} is out of date. Run npm run docs.`);
  process.exitCode = 1;
}

void update("functions.md", referenceMarkdown);
void loadMeasur().then((measur) => update("validation.md", (page) => withValidationTables(page, measur)));
