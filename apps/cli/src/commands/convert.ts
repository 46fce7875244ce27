import { InputError } from "@halfcut/graph-core";
import { FORMATS, type Format, formatOfFileName, writeProblem } from "@halfcut/graph-io";
import { checkOutput, formatNamed, writeFileAtomically } from "@halfcut/graph-io/node";
import type { Command } from "commander";
import { addInputOptions, type InputFlags, inputFiles, printNotice, readInput } from "../input.js";

interface ConvertFlags extends InputFlags {
  to?: Format;
  labels: boolean;
}

export function addCommands(program: Command): void {
  const command = program
    .command("convert")
    .description("write a graph in another format, and say what that format cannot keep")
    .argument("<in>", "a graph in any format, or - for standard input")
    .argument("<out>", "the file to write, gzipped if it ends in .gz, or - for standard output")
    .option(
      "--to <name>",
      `the format to write, if the ending of <out> does not say: ${FORMATS.join(", ")}`,
      formatNamed,
    )
    .option("--no-labels", "number the vertices from 1, and write no labels");
  addInputOptions(command).action(convert);
}

async function convert(input: string, output: string, flags: ConvertFlags): Promise<void> {
  const format = flags.to ?? formatOfFileName(output);
  if (output !== "-") checkOutput(output, inputFiles(input, flags));
  if (!format) {
    throw new InputError(
      `the name ${output} does not say which format to write; add --to with one of ${FORMATS.join(", ")}`,
    );
  }
  const read = await readInput(input, "auto", flags);
  const text = writeProblem(read.problem, format, { labels: flags.labels, onLoss: printNotice });
  if (output === "-") {
    process.stdout.write(text);
    return;
  }
  writeFileAtomically(output, /\.gz$/i.test(output) ? (await import("node:zlib")).gzipSync(text) : text);
  console.log(`Converted ${input === "-" ? "standard input" : input} (${read.format}) to ${output} (${format}).`);
}
