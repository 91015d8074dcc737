#!/usr/bin/env node
// Times the packed linter beside ESLint and oxlint. See docs/performance.md.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { breakdown } from "./breakdown.mjs";
import { build, compare, evaluationTime, run, timeIn } from "./measure.mjs";
import { editedFile, layOut, makeProject, peers, repository, setUp, work } from "./setup.mjs";

const { values: options } = parseArgs({
  options: { only: { type: "string", default: "" }, rounds: { type: "string", default: "3" }, write: { type: "boolean" } },
});
const rounds = Number(options.rounds);
if (!(rounds >= 1) || (options.write && options.only)) {
  console.error("usage: node benchmarks/run.mjs [--rounds N] [--only REGEX | --write]");
  process.exit(2);
}

const tools = setUp();
const report = path.join(work, "report.json");
const show = ({ seconds, megabytes }) => `${seconds.toFixed(2)} s${megabytes ? `, ${Math.round(megabytes)} MB` : ""}`;
const times = ratio => `${ratio.toFixed(1)} times`;

function lint(tool, folder, ...args) {
  fs.rmSync(report, { force: true });
  const result = run([...tools[tool], "-f", "json", "-o", report, ...args, "."], folder);
  return { ...result, findings: JSON.parse(fs.readFileSync(report, "utf8")).reduce((sum, file) => sum + file.errorCount + file.warningCount, 0) };
}

/** A cold run of the command line. The time only counts if both tools found about as much. */
function cold(corpus, config, speed, { halfMemory = false, withOxlint = false } = {}) {
  const folder = layOut(corpus, config);
  const last = {};
  const { ours, eslint, oxlint } = compare({
    ours: () => (last.ours = lint("ours", folder)),
    eslint: () => (last.eslint = lint("eslint", folder)),
    ...withOxlint && { oxlint: () => run([...tools.oxlint, "-f", "json", "."], folder) },
  }, rounds);
  if (Math.abs(last.ours.findings - last.eslint.findings) > last.eslint.findings / 1000) throw new Error(`We found ${last.ours.findings} problems, and ESLint ${last.eslint.findings}.`);
  const [ratio, memory] = [eslint.seconds / ours.seconds, ours.megabytes / eslint.megabytes];
  return {
    ours, eslint, oxlint,
    result: times(ratio) + (halfMemory && memory ? `, ${Math.round(memory * 100)}% of the memory` : ""),
    target: (speed === 1 ? "no slower" : `${speed} times`) + (halfMemory ? ", 50%" : ""),
    met: ratio >= speed && !(halfMemory && memory > 0.5),
  };
}

/** The task's time in a build beside `eslint --cache`, after a first run of both. */
function incremental(speed, { edit = false } = {}) {
  const folder = makeProject(layOut("js"));
  const cached = () => lint("eslint", folder, "--cache", "--cache-location", path.join(work, `${path.basename(folder)}.cache`));
  const change = () => edit && fs.appendFileSync(path.join(folder, editedFile), "// edited\n");
  build(folder, "-t:Lint");
  cached();
  const { ours, eslint } = compare({
    ours() {
      change();
      const log = build(folder, "-t:Lint").output;
      if (log.includes("starting the worker") !== edit) throw new Error(`The build ${edit ? "missed the edit" : "started the worker"}.`);
      return { seconds: timeIn(log, "Task", /^LintTask$/) };
    },
    eslint: cached,
  }, rounds);
  const ratio = eslint.seconds / ours.seconds;
  return { ours, eslint, result: times(ratio), target: `${speed} times`, met: ratio >= speed };
}

/** What our items and targets add to an up-to-date build. The difference between two whole builds would be lost in their noise. */
function withoutScripts() {
  const folder = makeProject(path.join(work, "library"));
  fs.writeFileSync(path.join(folder, "Item.cs"), "public class Item { }\n");
  let last = build(folder);
  const { whole, ours } = compare({
    whole: () => (last = build(folder)),
    ours: () => ({ seconds: timeIn(last.output, "Target", /^_?Lint/) + evaluationTime(folder, "Lint.MSBuild.") }),
  }, rounds);
  const share = ours.seconds / whole.seconds;
  return { result: `${Math.round(ours.seconds * 1000)} ms in our items and targets, ${(share * 100).toFixed(1)}% of the build`, target: "under 1%", met: share < 0.01 };
}

function scaling(corpus) {
  const [once, tenfold] = [layOut(corpus), layOut(`${corpus}10`)];
  const { base, ours } = compare({ base: () => lint("ours", once), ours: () => lint("ours", tenfold) }, rounds);
  const ratio = ours.seconds / base.seconds;
  return { ours, result: `${times(ratio)} the time of a tenth (${show(base)})`, target: "at most 11 times", met: ratio <= 11 };
}

const benchmarks = {
  "js corpus": () => cold("js", "recommended", 8, { halfMemory: true, withOxlint: true }),
  "ts corpus": () => cold("ts", "typescript", 10, { halfMemory: true, withOxlint: true }),
  "small corpus": () => cold("small", "recommended", 2, { withOxlint: true }),
  "js corpus, `js.configs.all`": () => cold("js", "all", 6),
  "js corpus, two plugins": () => cold("js", "plugins", 1),
  "Build, nothing changed": () => incremental(8),
  "Build, one file edited": () => incremental(2, { edit: true }),
  "Build without scripts": withoutScripts,
  "Ten times the files": () => scaling("js"),
  "One file ten times the size": () => scaling("bundle"),
};

const lines = [];
function print(line) {
  console.log(line);
  lines.push(line);
}

print(`Median of ${rounds} on ${os.cpus()[0].model.trim()}, ${os.availableParallelism()} cores, ${os.type()} ${os.arch()}; `
  + `.NET SDK ${run(["dotnet", "--version"], work).output.trim()}, Node.js ${process.versions.node}, ESLint ${peers.eslint}, oxlint ${peers.oxlint}.\n`);
print("| Work | Ours | ESLint | oxlint | Result | Target |\n| --- | --- | --- | --- | --- | --- |");
for (const [name, measure] of Object.entries(benchmarks).filter(([title]) => new RegExp(options.only).test(title))) {
  const { ours, eslint, oxlint, result, target, met } = measure();
  print(`| ${[name, ...[ours, eslint, oxlint].map(sample => (sample ? show(sample) : "")), result, met ? target : `${target}: **missed**`].join(" | ")} |`);
  if (!met) process.exitCode = 1;
}

if (new RegExp(options.only).test("After one edit")) ["", ...breakdown(tools, rounds * 3)].forEach(print);

if (options.write) {
  const page = path.join(repository, "docs/performance.md");
  fs.writeFileSync(page, fs.readFileSync(page, "utf8").replace(/(?<=<!-- figures -->\n)[^]*(?=<!-- end of figures -->)/, () => `${lines.join("\n")}\n`));
}
