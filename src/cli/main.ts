import { run } from "./program";

process.stdout.on("error", ({ code }: NodeJS.ErrnoException) => {
  // A reader that stops early, as `head` does, is no fault.
  if (code === "EPIPE") process.exit();
  process.stderr.write(`phast: Cannot write the output (${code}).\n`);
  process.exit(1);
});
process.stderr.on("error", () => process.exit(1));

void run(process.argv.slice(2), {
  // The build puts the command in dist/cli, beside dist/addin.
  addinFolder: `${__dirname}/../addin`,
  print: (text) => process.stdout.write(text),
  complain: (text) => process.stderr.write(text),
}).then((status) => {
  process.exitCode = status;
});
