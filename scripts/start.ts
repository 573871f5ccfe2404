import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { DEVELOPMENT_URL } from "../src/site";

function hasExcel(): boolean {
  if (process.platform === "darwin") return existsSync("/Applications/Microsoft Excel.app");
  return process.platform === "win32" && spawnSync("reg", ["query", "HKCR\\Excel.Application"]).status === 0;
}

function sideload(): void {
  const command = [require.resolve("office-addin-debugging/cli.js"), "start", "manifest.xml", "desktop"];
  const server = ["--dev-server", "npm run dev-server", "--dev-server-port", new URL(DEVELOPMENT_URL).port];
  const { status } = spawnSync(process.execPath, [...command, "--app", "excel", ...server], { stdio: "inherit" });
  if (status !== 0) console.error("Excel did not load the add-in. `npm run workbench` runs it without Excel.");
  process.exitCode = status ?? 1;
}

if (hasExcel()) {
  sideload();
} else {
  console.log("There is no desktop Excel here, so the add-in will run in the workbench.");
  void import("./workbench.js");
}
