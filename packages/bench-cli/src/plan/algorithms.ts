// From the names, plugins and commands that were asked for to the algorithms of a plan.
import { spawnSync } from "node:child_process";
import { accessSync, constants, existsSync, statSync } from "node:fs";
import { delimiter, resolve } from "node:path";
import { InputError, nearestLabel } from "@halfcut/graph-core";
import type { Algorithm } from "../format.js";
import { sha256Of } from "../hash.js";
import { CHANNEL, childEnvironment } from "../job/channel.js";
import type { BenchOptions, ExternalCommand } from "../options.js";
import { ALL_PROBLEMS, type Catalogue, findOffer } from "../toolbox.js";

const LOADING_TIMEOUT_MS = 120_000;

/** Asks the script what it and the plugins offer, so that no plugin's code runs in the runner. */
export function loadCatalogue(script: string, plugins: readonly string[] = []): Catalogue {
  const absent = plugins.find((path) => !existsSync(path));
  if (absent !== undefined) throw new InputError(`the plugin ${absent} does not exist`);
  const { output, stderr } = spawnSync(
    process.execPath,
    [script, "catalogue", ...plugins.map((path) => resolve(path))],
    {
      stdio: ["ignore", "ignore", "pipe", "pipe"],
      encoding: "utf8",
      env: childEnvironment(),
      timeout: LOADING_TIMEOUT_MS,
    },
  );
  if (!output?.[CHANNEL]) {
    if (plugins.length === 0) throw new Error(`${script} did not list its algorithms: ${stderr}`);
    throw new InputError(
      `loading ${plugins.join(", ")} ended the process or did not finish; a plugin only exports its solver`,
    );
  }
  const reply = JSON.parse(output[CHANNEL]);
  if (reply.refusal) throw new InputError(reply.refusal);
  return reply;
}

export function planAlgorithms(options: BenchOptions, catalogue: Catalogue): Algorithm[] {
  const { plugins = [], commands = [] } = options;
  const guests = [
    ...plugins.flatMap((path, i) => pluginAlgorithms(resolve(path), catalogue.plugins[i], options.algorithms ?? [])),
    ...commands.map((command) => commandAlgorithm(command, options)),
  ];
  if (guests.length === 0 && catalogue.solvers.length === 0) {
    throw new InputError("there is nothing to run; name a solver with --plugin or --command");
  }
  const names = [...new Set(options.algorithms ?? (guests.length > 0 ? [] : ["auto"]))];
  for (const guest of guests) {
    const twice = guests.some((other) => other !== guest && other.name === guest.name);
    if (twice || builtIn(guest.name, catalogue)) {
      throw new InputError(`two algorithms are called ${JSON.stringify(guest.name)}; give yours a name of its own`);
    }
  }
  const named = names.map(
    (name) =>
      guests.find((guest) => guest.name === name) ?? builtIn(name, catalogue) ?? unknown(name, catalogue, guests),
  );
  return [...new Set([...named, ...guests])];
}

function builtIn(name: string, { solvers, reductions }: Catalogue): Algorithm | undefined {
  const solves = ALL_PROBLEMS.filter((kind) => findOffer(solvers, name, kind));
  if (solves.length > 0) return { name, kind: "solver", problems: solves };
  const reduces = ALL_PROBLEMS.filter((kind) => name.split("+").every((rule) => findOffer(reductions, rule, kind)));
  return reduces.length > 0 ? { name, kind: "kernel", problems: reduces } : undefined;
}

function unknown(name: string, { solvers, reductions }: Catalogue, guests: readonly Algorithm[]): never {
  const names = [...new Set([...solvers, ...reductions, ...guests].map((offer) => offer.name))];
  const nearest = nearestLabel(names, name);
  const hint = nearest ? `did you mean ${nearest}?` : `choose from ${names.join(", ")}`;
  throw new InputError(`there is no algorithm or kernel rule ${JSON.stringify(name)}; ${hint}`);
}

function pluginAlgorithms(module: string, offers: Catalogue["solvers"], asked: readonly string[]): Algorithm[] {
  const names = [...new Set(offers.map(({ name }) => name))];
  const chosen = names.filter((name) => asked.includes(name));
  const sha256 = sha256Of(module);
  return (chosen.length > 0 ? chosen : names).map((name) => {
    const problems = ALL_PROBLEMS.filter((kind) => findOffer(offers, name, kind));
    return { name, kind: "plugin", problems, module, sha256 };
  });
}

function commandAlgorithm(
  { name, command, problems = ALL_PROBLEMS }: ExternalCommand,
  options: BenchOptions,
): Algorithm {
  const uses = (placeholder: string): boolean => command.some((word) => word.includes(placeholder));
  if (command.length === 0) throw new InputError(`the command ${name} is empty`);
  if (uses("{timeLimit}") && options.timeLimit === undefined) {
    throw new InputError(`the command ${name} takes {timeLimit}, but there is no --time-limit`);
  }
  // The nodes of a cluster may have programs that its login node lacks.
  if (options.executor !== "slurm" && !canRun(command[0])) {
    throw new InputError(`the command ${name} cannot be run: ${command[0]} is not found, or not executable`);
  }
  return { name, kind: "command", problems, command: uses("{file}") ? command : [...command, "{file}"] };
}

function canRun(program: string): boolean {
  if (process.platform === "win32") return true;
  const folders = program.includes("/") ? ["."] : (process.env.PATH ?? "").split(delimiter);
  return folders.some((folder) => {
    try {
      accessSync(resolve(folder, program), constants.X_OK);
      return statSync(resolve(folder, program)).isFile();
    } catch {
      return false;
    }
  });
}
