import { setFlagsFromString } from "node:v8";
import { join } from "node:path";
import { Command, CommanderError, InvalidArgumentError } from "commander";
import { InputError } from "../core/errors";
import { packageSite } from "./package-site";
import type { Flags } from "./command";
import { runSchedule } from "./run-schedule";
import { runTrace } from "./run-trace";
import { DEFAULT_PORT, serve } from "./serve";
import { print, printable, writeTo } from "./terminal";

// By default the heap may grow to four times what is live, which takes a large force table past 500 MB.
setFlagsFromString("--heap-growing-percent=30");

const UNUSABLE = 2;

function port(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535)
    throw new InvalidArgumentError("Expected a number from 0 to 65535.");
  return Number(text);
}

const program = new Command("beamsheet")
  .description(
    "Reinforced-concrete beams to IS 456:2000.\nExit 0: nothing failed; 1: a beam failed; 2: an ERROR row or unusable input.",
  )
  .version(BEAMSHEET_VERSION)
  .configureOutput({ writeOut: (text) => writeTo(process.stdout, text) })
  .exitOverride();

function fileCommand(name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .argument("<file>", "xlsx, xls, CSV, TSV or STAAD.Pro output (.anl)")
    .option("--sheet <name>", "the sheet to read")
    .option("--options <text>", 'name=value words, such as "cover=25 fy=500"', (text: string, earlier?: string) =>
      `${earlier ?? ""} ${text}`.trim(),
    );
}

function withReport(command: Command, report: string): Command {
  return command
    .option("--report <file>", `write ${report} as .html`)
    .option("--project <text>", "the project in the title block of the report")
    .option("--job <text>", "the job number in its title block")
    .option("--revision <text>", "the revision in its title block");
}

for (const [job, description] of [
  ["check", "give a verdict on every beam of a schedule"],
  ["design", "choose bars and links for a schedule or a force table"],
] as const) {
  withReport(fileCommand(job, description), "the calculation sheet")
    .option("--columns <names>", 'result columns, such as "default, Steel_kg"; or "drawing"')
    .option("-o, --output <file>", "write the results as .xlsx, .csv or .tsv")
    .option("--full", "add all the working to the calculation sheet")
    .option("--mark <mark>", "put only this beam in the calculation sheet")
    .option("--json", "print the results as JSON")
    .action(async (file: string, flags: Flags) => void (process.exitCode = await runSchedule(job, file, flags)));
}

withReport(
  fileCommand("detail", "work out every bar: a bending schedule, a cutting list and drawings"),
  "the drawings and their schedules",
)
  .option("-o, --output <file>", "write the drawing schedule, bending schedule, cutting list and totals as .xlsx")
  .option("--dxf <file>", "write the drawings as .dxf")
  .option("--json", "print the bending schedule as JSON")
  .action(async (file: string, flags: Flags) => {
    const { runDetail } = await import("./run-detail");
    process.exitCode = await runDetail(file, flags);
  });

fileCommand("trace", "show the calculation of one beam")
  .argument("<mark>", 'its mark, or "Story/Mark"')
  .option("--design", "design the beam even if it has steel")
  .action(
    async (file: string, mark: string, flags: Flags) => void (process.exitCode = await runTrace(file, mark, flags)),
  );

program
  .command("serve")
  .description("serve the workbench on this machine")
  .option("--port <number>", `the port; ${DEFAULT_PORT} if it is free`, port)
  .action(async (flags: { port?: number }) => {
    const url = await (flags.port === undefined ? serve(DEFAULT_PORT).catch(() => serve(0)) : serve(flags.port));
    print([`The Beamsheet workbench is at ${url}`, "Press Ctrl+C to stop."]);
  });

program
  .command("package")
  .description("write a static site and its manifest.xml, for any HTTPS host")
  .requiredOption("--url <url>", "the address at which it will be served")
  .requiredOption("-o, --output <folder>", "where to write it")
  .action(async (flags: { url: string; output: string }) => {
    const url = await packageSite(flags.url, flags.output);
    print([
      `Copy ${flags.output} to ${url}, then upload ${join(flags.output, "manifest.xml")} in the Microsoft 365 admin centre.`,
    ]);
  });

// Lost output must not end with the exit code of a verdict.
for (const stream of [process.stdout, process.stderr])
  stream.on("error", ({ code }: NodeJS.ErrnoException) => {
    // A reader such as `head` may close the pipe early.
    if (code === "EPIPE") return;
    if (stream === process.stdout) console.error(`beamsheet: Standard output could not be written in full (${code}).`);
    process.once("exit", () => (process.exitCode = UNUSABLE));
  });

program.parseAsync().catch((error: unknown) => {
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : UNUSABLE;
  if (error instanceof CommanderError) return;
  const explained = error instanceof InputError || (error instanceof Error && "syscall" in error);
  console.error(explained ? `beamsheet: ${printable(error.message)}` : error);
});
