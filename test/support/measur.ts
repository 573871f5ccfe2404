import { readFileSync } from "node:fs";
import { compileFunction } from "node:vm";

/** The engine's functions and classes, by name. Its own typings cover only a part of them. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Measur = Record<string, any>;

let loading: Promise<Measur> | undefined;

/** ORNL's MEASUR engine (measur-tools-suite), loaded once. */
export function loadMeasur(): Promise<Measur> {
  return (loading ??= instantiate());
}

/** The items of one of the engine's C++ vectors. */
export function itemsOf<Item = Measur>(vector: { size(): number; get(index: number): Item }): Item[] {
  return Array.from({ length: vector.size() }, (_, index) => vector.get(index));
}

async function instantiate(): Promise<Measur> {
  const script = readFileSync(require.resolve("measur-tools-suite/bin/client.js"), "utf8");
  const wasm = await WebAssembly.compile(readFileSync(require.resolve("measur-tools-suite/bin/client.wasm")));
  // It is a browser build that refuses to start in Node, so it gets a scope with a window and no process.
  const browser = Object.create(globalThis, { window: { value: {} }, process: { value: undefined } });
  const factory = compileFunction(`${script};return Module;`, ["globalThis", "window", "process"])(browser, {});
  return factory({
    instantiateWasm(imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void) {
      receive(new WebAssembly.Instance(wasm, imports));
      return {};
    },
  });
}
