const common = {
  testEnvironment: "node",
  transform: { "\\.tsx?$": ["ts-jest", { tsconfig: { module: "CommonJS", moduleResolution: "Node10" } }] },
};

/** These need more than Node: a browser, and a folder of MEASUR's files. */
const NEEDING_MORE = ["browser", "measur-cases"];

module.exports = {
  testTimeout: 120_000,
  projects: [
    {
      ...common,
      displayName: "node",
      testMatch: ["<rootDir>/test/**/*.test.ts"],
      testPathIgnorePatterns: NEEDING_MORE.map((folder) => `<rootDir>/test/${folder}/`),
    },
    ...NEEDING_MORE.map((folder) => ({
      ...common,
      displayName: folder,
      testMatch: [`<rootDir>/test/${folder}/*.test.ts`],
    })),
  ],
};
