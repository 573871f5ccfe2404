import { run } from "./program";

// A reader that stops early, as `head` does, is no fault.
for (const stream of [process.stdout, process.stderr])
  stream.on("error", (error: NodeJS.ErrnoException) => process.exit(error.code === "EPIPE" ? process.exitCode : 1));

void run(process.argv.slice(2), {
  // The build puts the command in dist/cli, beside dist/addin.
  addinFolder: `${__dirname}/../addin`,
  print: (text) => process.stdout.write(text),
  complain: (text) => process.stderr.write(text),
}).then((status) => {
  process.exitCode = status;
});
