import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import type { Files } from "./build";

const PANE = "/addin/taskpane.html";
const OFFICE_JS = path.resolve(__dirname, "../../node_modules/@microsoft/office-js/dist");
const CDN_SCRIPT = /<script src="?https:\/\/appsforoffice\.microsoft\.com\/lib\/1\/hosted\/office\.js"?>/;
const LOCAL_SCRIPTS = '<script>parent.connectPane(window)</script><script src="/office/office.js">';
const TYPES: Record<string, string> = {
  ".css": "text/css",
  ".js": "text/javascript",
  ".json": "application/json",
  ".png": "image/png",
  ".xml": "text/xml",
};

async function contentOf(files: Files, address: string): Promise<Uint8Array | string | undefined> {
  if (address === PANE) return String(files.get(PANE)).replace(CDN_SCRIPT, LOCAL_SCRIPTS);
  const [, script] = /^\/office\/((?:[\w-]+\/)?[\w.-]+\.js)$/.exec(address) ?? [];
  return script ? readFile(path.join(OFFICE_JS, script)).catch(() => undefined) : files.get(address);
}

async function listen(server: Server, port: number, mayMove: boolean): Promise<number> {
  try {
    await once(server.listen(port, "127.0.0.1"), "listening");
    return (server.address() as AddressInfo).port;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EADDRINUSE") throw error;
    if (!mayMove) throw new Error(`Port ${port} is in use.`);
    return listen(server, port + 1, mayMove);
  }
}

/** Serves the files, with office.js from node_modules, to this machine only. Gives the port that it took. */
export function serve(files: Files, port: number, mayMove: boolean): Promise<number> {
  if (!CDN_SCRIPT.test(String(files.get(PANE)))) throw new Error("taskpane.html does not load Microsoft's office.js.");
  const server = createServer(async ({ url = "/" }, response) => {
    const address = url.replace(/\?.*/, "");
    const content = await contentOf(files, address);
    const type = TYPES[path.extname(address)] ?? "text/html";
    response.writeHead(content === undefined ? 404 : 200, { "Content-Type": type, "Cache-Control": "no-store" });
    response.end(content ?? "Not found");
  });
  return listen(server, port, mayMove);
}
