import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { functionsMetadata } from "../../functions/metadata";
import { run } from "../../src/cli/program";
import { DEVELOPMENT_URL } from "../../src/site";

export const scratch = mkdtempSync(join(tmpdir(), "phast-test-"));
afterAll(() => rmSync(scratch, { recursive: true }));

export function write(name: string, content: string | Uint8Array) {
  const path = join(scratch, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

/** The real manifest and metadata, with stand-ins for the bundles, so that no build is needed. */
export const addinFolder = dirname(write("dist/addin/manifest.xml", readFileSync(`${__dirname}/../../manifest.xml`)));
write("dist/addin/functions.json", JSON.stringify(functionsMetadata(DEVELOPMENT_URL)));
for (const name of ["taskpane.html", "reference.html", "functions.js", "assets/icon-32.png"])
  write(`dist/addin/${name}`, name);

export async function phast(...args: string[]) {
  let [out, err] = ["", ""];
  const status = await run(args, { addinFolder, print: (text) => (out += text), complain: (text) => (err += text) });
  return { status, out, err };
}

export async function expectRefusal(args: string[], message: RegExp) {
  const { status, out, err } = await phast(...args);
  expect({ status, out }).toEqual({ status: 1, out: "" });
  expect(err).toMatch(message);
  expect(err).not.toMatch(/unexpected fault|\n\s+at /);
}
