const js = require("@eslint/js");
const globals = require("globals");
const typescript = require("typescript-eslint");

const PHYSICS = ["units", "data", "losses", "combustion", "recovery"];
const OUTER = ["functions", "taskpane", "cli", "workbench", "scripts", "test"];

/** Imports point one way: physics ← tables ← catalog ← assessment ← workbook ← functions, taskpane, cli. */
const MAY_NOT_IMPORT = [
  [PHYSICS.map((folder) => `src/${folder}`), ["tables", "catalog", "assessment", "charts", "workbook", ...OUTER]],
  [["src/tables"], ["catalog", "assessment", "charts", "workbook", ...OUTER]],
  [["src/charts"], ["tables", "catalog", "assessment", "workbook", ...OUTER]],
  [["src/catalog"], ["assessment", "charts", "workbook", ...OUTER]],
  [["src/assessment"], ["workbook", ...OUTER]],
  [["src/workbook"], OUTER],
  ...["functions", "taskpane"].map((folder) => [[folder], OUTER.filter((other) => other !== folder)]),
  [["src/cli"], OUTER.filter((other) => other !== "cli")],
];

module.exports = typescript.config(
  { ignores: ["dist/", "build/"] },
  js.configs.recommended,
  typescript.configs.strict,
  {
    rules: {
      eqeqeq: "error",
      "max-lines": ["error", { max: 400, skipBlankLines: true, skipComments: true }],
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true, argsIgnorePattern: "^_" }],
    },
  },
  ...MAY_NOT_IMPORT.map(([folders, forbidden]) => ({
    files: folders.map((folder) => `${folder}/**`),
    rules: {
      "no-restricted-imports": [
        "error",
        {
          patterns: [
            {
              regex: `^(\\.\\./)+(src/)?(${forbidden.join("|")})(/|$)`,
              message: "This import points the wrong way: see docs/architecture.md.",
            },
          ],
        },
      ],
    },
  })),
  {
    files: ["src/**"],
    rules: { "no-restricted-globals": ["error", "window", "document", "Office", "Excel", "CustomFunctions"] },
  },
  { files: ["src/data/**"], rules: { "max-lines": "off" } },
  {
    files: ["test/**", "*.js"],
    languageOptions: { globals: globals.node },
    rules: {
      "@typescript-eslint/explicit-function-return-type": "off",
      "@typescript-eslint/no-require-imports": "off",
    },
  },
);
