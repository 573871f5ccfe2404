import { spawnSync } from "node:child_process";
import path from "node:path";

test("the function reference and the validation tables are up to date", () => {
  const options = { cwd: path.resolve(__dirname, "../.."), encoding: "utf8" } as const;
  const { status, stderr } = spawnSync(process.execPath, ["--import", "tsx", "scripts/docs.ts", "--check"], options);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
});
