import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";

const ROOT = path.resolve(__dirname, "../..");
const PAGES = ["README.md", ...readdirSync(path.join(ROOT, "docs")).map((name) => `docs/${name}`)].filter((name) =>
  name.endsWith(".md"),
);
const { scripts } = require("../../package.json");

const found = (file: string, pattern: RegExp) =>
  [...readFileSync(file, "utf8").matchAll(pattern)].map(([, match]) => match);

const anchorsOf = (file: string) =>
  found(file, /^#+ (.+)$/gm).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

describe.each(PAGES)("%s", (page) => {
  const file = path.join(ROOT, page);

  test("links only to pages, headings and pictures that exist", () => {
    const broken = found(file, /\]\((?!https?:)([^)]+)\)/g).filter((link) => {
      const [name, anchor] = link.split("#");
      const target = name ? path.join(path.dirname(file), name) : file;
      return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
    });
    expect(broken).toEqual([]);
  });

  test("names only npm scripts that exist", () => {
    expect(found(file, /npm run ([\w:-]+)/g).filter((name) => !scripts[name])).toEqual([]);
  });
});
