import { marked } from "marked";
import { referenceMarkdown } from "./reference";

const STYLE = `
body { font: 15px/1.5 "Segoe UI", system-ui, sans-serif; max-width: 60rem; margin: 2rem auto; padding: 0 1rem; color: #242424 }
h2 { margin-top: 2.5rem; border-bottom: 2px solid #1f3a5f } h3 { margin: 2rem 0 0 }
table { border-collapse: collapse; margin: 1rem 0 } th, td { border-bottom: 1px solid #ddd; padding: .25rem .75rem .25rem 0; text-align: left; vertical-align: top }
code { background: #f3f3f3; padding: 0 .2em; overflow-wrap: break-word } a { color: #0f6cbd }`;

/** The page that each function's help link opens. */
export function referenceHtml(): string {
  const body = marked(referenceMarkdown(), { async: false }).replace(
    /<h3>(\w+)/g,
    (_, name: string) => `<h3 id="${name.toLowerCase()}">${name}`,
  );
  return `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>PHAST for Excel: function reference</title><link rel="icon" href="assets/icon-32.png"><style>${STYLE}</style></head>
<body><main>${body}</main></body></html>
`;
}
