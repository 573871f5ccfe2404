import { execFileSync } from "node:child_process";
import { readFileSync, statSync } from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";

const ROOT = path.resolve(__dirname, "../..");

/** Builds one of webpack's bundles for production into `folder`, leaving dist/ alone. */
export function buildInto(folder: string, bundle: "addin" | "library"): void {
  const options = ["--mode", "production", "--config-name", bundle, "--output-path", folder];
  execFileSync(process.execPath, [require.resolve("webpack-cli/bin/cli.js"), ...options], { cwd: ROOT });
}

export interface Payload {
  readonly files: readonly string[];
  readonly gzippedBytes: number;
  readonly metadataBytes: number;
}

/** What Excel loads from a built add-in before the first function answers: the page and all it names but office.js. */
export function payloadOf(folder: string): Payload {
  const read = (file: string): Buffer => readFileSync(path.join(folder, file));
  const page = "taskpane.html";
  const named = String(read(page)).matchAll(/(?:src|href)="?(?!https:)([\w./-]+\.(?:js|css))\b/g);
  const files = [page, ...Array.from(named, ([, file = ""]) => file)];
  return {
    files,
    gzippedBytes: files.reduce((sum, file) => sum + gzipSync(read(file)).length, 0),
    metadataBytes: statSync(path.join(folder, "functions.json")).size,
  };
}
