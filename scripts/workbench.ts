import { logErrorMessage, parseNumber } from "office-addin-cli";
import { parseArgs } from "node:util";
import { buildAll } from "./workbench/build";
import { serve } from "./workbench/serve";

const USUAL_PORT = 3000;
const BAD_PORT = "The port must be a whole number from 0 to 65535.";

async function main(): Promise<void> {
  const { values } = parseArgs({ options: { port: { type: "string" } } });
  const asked = parseNumber(values.port ?? (process.env.PORT || undefined), BAD_PORT);
  if (asked !== undefined && (!Number.isInteger(asked) || asked < 0 || asked > 65_535)) throw new Error(BAD_PORT);
  console.log("Building the add-in and the workbench…");
  const port = await serve(await buildAll(), asked ?? USUAL_PORT, asked === undefined);
  console.log(`Open http://localhost:${port}/ in a browser. Ctrl+C stops the workbench.`);
}

main().catch((error) => {
  logErrorMessage(error);
  process.exitCode = 1;
});
