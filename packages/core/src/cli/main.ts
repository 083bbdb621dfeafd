import { run } from "./program.ts";

for (const stream of [process.stdout, process.stderr]) {
  // A reader such as `head` may leave before the output ends, which is no fault.
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
}

process.exitCode = await run(process.argv.slice(2), {
  folder: process.cwd(),
  out: (text) => process.stdout.write(text),
  err: (text) => process.stderr.write(text),
});
