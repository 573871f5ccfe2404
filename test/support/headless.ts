import { buildSync } from "esbuild";
import { JSDOM, ResourceLoader, VirtualConsole } from "jsdom";
import { readFileSync } from "node:fs";
import path from "node:path";
import type * as Workbench from "../../workbench";
import type { FunctionsMetadata } from "../../workbench/formula/custom-functions";
import type { Seam, SeamOptions } from "../../workbench/seam";

const ROOT = path.resolve(__dirname, "../..");
const OFFICE_JS = path.join(ROOT, "node_modules/@microsoft/office-js/dist");
const ORIGIN = "https://localhost:3000";
const GLOBALS = ["Excel", "Office", "OfficeExtension", "CustomFunctions"];

export interface HeadlessOptions extends Omit<SeamOptions, "metadata"> {
  /** Functions to load in place of the add-in's own. */
  addIn?: { script: string; metadata: FunctionsMetadata };
}

export type Headless = Workbench.Controls & Pick<Seam, "invoke"> & { close(): Promise<void> };

function once<T>(make: () => T): () => T {
  let made: T;
  return () => (made ??= make());
}

function bundle(entry: string, format: "cjs" | "iife") {
  const options = { bundle: true, write: false, format, absWorkingDir: ROOT } as const;
  return buildSync({ ...options, entryPoints: [entry] }).outputFiles[0].text;
}

/** Univer ships ES modules that jest cannot load, so the host is bundled first. */
const workbench = once(() => {
  const module = { exports: {} as typeof Workbench };
  // Passed in because globals are slow to reach from inside jest's sandbox.
  const globals = { module, Math, Number, Object, Array, Map, Set, String, Boolean, JSON, Symbol };
  new Function(...Object.keys(globals), bundle("workbench/index.ts", "cjs"))(...Object.values(globals));
  return module.exports;
});

const ownAddIn = once(() => ({
  script: bundle("functions/functions.ts", "iife"),
  metadata: require("../../functions/metadata").functionsMetadata(`${ORIGIN}/`),
}));

/** Serves office.js from node_modules, and nothing else. */
class OfficeLoader extends ResourceLoader {
  fetch(url: string) {
    const file = Promise.resolve().then(() => readFileSync(path.join(OFFICE_JS, new URL(url).pathname)));
    return Object.assign(file, { abort() {} });
  }
}

/** Makes office.js's errors and loaded values those of the test's realm, so that instanceof and toStrictEqual hold. */
function shareRealm(window) {
  window.Error = Error;
  const json = window.eval("JSON");
  const parse = json.parse;
  json.parse = (text, reviver) => (String(text).startsWith('{"Results"') ? JSON.parse : parse)(text, reviver);
}

/**
 * Opens an empty workbook, with Sheet1 and the add-in's functions, behind Microsoft's office.js.
 * Until it is closed, the globals Excel, Office, OfficeExtension and CustomFunctions are its own.
 */
export async function openHeadless({ addIn = ownAddIn(), ...options }: HeadlessOptions = {}): Promise<Headless> {
  const { Controls, Host, installSeam } = workbench();
  const host = new Host();
  const virtualConsole = new VirtualConsole();
  const failure = new Promise((_, reject) => virtualConsole.on("jsdomError", reject));
  let seam: Seam;
  const { window } = new JSDOM('<script src="/office.js"></script><script>start()</script>', {
    url: `${ORIGIN}/taskpane.html`,
    runScripts: "dangerously",
    resources: new OfficeLoader(),
    virtualConsole,
    beforeParse(window) {
      shareRealm(window);
      seam = installSeam(window, host, { ...options, metadata: addIn.metadata });
      window.start = () => window.eval(`${addIn.script};Office.onReady();`);
    },
  });
  await Promise.race([failure, seam.ready.then(() => window.Office.onReady())]);
  virtualConsole.on("jsdomError", console.error);
  for (const name of GLOBALS) globalThis[name] = window[name];

  async function close() {
    await host.settle();
    for (const name of GLOBALS) if (globalThis[name] === window[name]) Reflect.deleteProperty(globalThis, name);
    window.close();
  }
  return Object.assign(new Controls(host), { invoke: seam.invoke, close });
}
