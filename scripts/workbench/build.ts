import { build } from "esbuild";
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import path from "node:path";
import { promisify } from "node:util";
import webpack from "webpack";

const ROOT = path.resolve(__dirname, "../..");

/** Contents by the path that they are served at. */
export type Files = Map<string, Uint8Array | string>;

/** What `npm run build` writes to dist/addin, kept in memory so that a build and a workbench can run at once. */
async function buildAddIn(): Promise<Files> {
  const configFile = path.join(ROOT, "webpack.config.js");
  const configs: webpack.Configuration[] = await createRequire(configFile)(configFile)();
  const compiler = webpack({
    ...configs.find(({ name }) => name === "addin"),
    mode: "production",
    cache: {
      type: "filesystem",
      cacheDirectory: path.join(ROOT, "build"),
      buildDependencies: { config: [configFile, path.join(ROOT, "tsconfig.json")] },
    },
  });
  const files: Files = new Map();
  compiler.hooks.shouldEmit.tap("workbench", (compilation) => {
    for (const { name, source } of compilation.getAssets()) files.set(`/addin/${name}`, source.buffer());
    return false;
  });
  const stats = await promisify(compiler.run).call(compiler);
  await promisify(compiler.close).call(compiler);
  if (stats?.hasErrors()) throw new Error(`The add-in does not build:\n${stats.toString("errors-only")}`);
  return files;
}

async function buildPage(): Promise<Files> {
  const folder = path.join(ROOT, "workbench/page");
  const { outputFiles } = await build({
    entryPoints: [path.join(folder, "main.tsx")],
    outdir: folder,
    write: false,
    bundle: true,
    minify: true,
    logLevel: "silent",
  });
  const files: Files = new Map(outputFiles.map((file) => [`/${path.basename(file.path)}`, file.contents]));
  return files.set("/", await readFile(path.join(folder, "index.html")));
}

export async function buildAll(): Promise<Files> {
  const [page, addIn] = await Promise.all([buildPage(), buildAddIn()]);
  return new Map([...page, ...addIn]);
}
