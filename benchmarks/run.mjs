#!/usr/bin/env node
// Times the packed linter beside ESLint and oxlint. See docs/performance.md.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { keystrokes } from "./keystrokes.mjs";
import { build, compare, evaluationTime, peakOfAll, run, timeIn } from "./measure.mjs";
import { edit, layOut, makeProject, peers, repository, setUp, work } from "./setup.mjs";

const { values: options } = parseArgs({
  options: { only: { type: "string", default: "" }, rounds: { type: "string", default: "5" }, write: { type: "boolean" } },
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

/** A time only counts if both tools found about as much. */
function checkFindings({ ours, eslint }, tolerance) {
  if (Math.abs(ours.findings - eslint.findings) > eslint.findings * tolerance) throw new Error(`We found ${ours.findings} problems, and ESLint ${eslint.findings}.`);
}

/** A cold run of the command line. */
function cold(corpus, config, speed, { halfMemory = false, withOxlint = false } = {}) {
  const folder = layOut(corpus, config);
  const last = {};
  const { ours, eslint, oxlint } = compare({
    ours: () => (last.ours = lint("ours", folder)),
    eslint: () => (last.eslint = lint("eslint", folder)),
    ...withOxlint && { oxlint: () => run([...tools.oxlint, "-f", "json", "."], folder) },
  }, rounds);
  checkFindings(last, 0.001);
  const [ratio, memory] = [eslint.seconds / ours.seconds, ours.megabytes / eslint.megabytes];
  return {
    ours, eslint, oxlint,
    result: times(ratio) + (halfMemory && memory ? `, ${Math.round(memory * 100)}% of the memory` : ""),
    target: (speed === 1 ? "no slower" : `${speed} times`) + (halfMemory ? ", 50%" : ""),
    met: ratio >= speed && !(halfMemory && memory > 0.5),
  };
}

/** A cold run with the rules that need types. Memory is that of all processes, from one more run. */
async function typed(corpus) {
  const folder = layOut(corpus, "typed");
  const [withChecker, typeAware] = [["--typescript", tools.checker], [...tools.oxlint, "--type-aware", "-f", "json", "."]];
  const last = {};
  const { ours, eslint, oxlint } = compare({
    ours: () => (last.ours = lint("ours", folder, ...withChecker)),
    eslint: () => (last.eslint = lint("eslint", folder)),
    oxlint: () => run(typeAware, folder),
  }, rounds);
  checkFindings(last, 0.01);
  ours.megabytes = await peakOfAll([...tools.ours, ...withChecker, "-f", "json", "-o", report, "."], folder);
  oxlint.megabytes = await peakOfAll(typeAware, folder);
  const ratio = eslint.seconds / ours.seconds;
  return { ours, eslint, oxlint, result: times(ratio), target: "5 times", met: ratio >= 5 };
}

/** A cold run with a heavy plugin, on either host. */
function heavy(host) {
  const folder = layOut("table", "vite");
  const last = {};
  const { ours, eslint } = compare({
    ours: () => (last.ours = lint("ours", folder, "--plugin-host", host)),
    eslint: () => (last.eslint = lint("eslint", folder)),
  }, host === "node" ? rounds : 1);
  checkFindings(last, 0);
  const ratio = ours.seconds / eslint.seconds;
  const target = host === "node" ? "at most 1.15" : "none";
  return { ours: { seconds: ours.seconds }, eslint, result: `${ratio.toFixed(2)} of ESLint's time`, target, met: host !== "node" || ratio <= 1.15 };
}

/** The task's time in a build beside `eslint --cache`, after a first run of both, which also starts the server. */
function incremental(corpus, config, speed, { edits = true, host = "jint" } = {}) {
  const folder = makeProject(layOut(corpus, config));
  const cached = () => lint("eslint", folder, "--cache", "--cache-location", path.join(work, `${path.basename(folder)}.cache`));
  const lintTarget = () => build(folder, "-t:Lint", `-p:LintTypeScriptPath=${tools.checker}`, `-p:LintPluginHost=${host}`).output;
  lintTarget();
  cached();
  const { ours, eslint } = compare({
    ours() {
      if (edits) edit(folder, corpus);
      const log = lintTarget();
      const expected = edits ? /asking the server.*\n.*linted 1 of/ : /stored results are replayed/;
      if (!expected.test(log)) throw new Error(`The build's log lacks ${expected}:\n${log.slice(0, 2000)}`);
      return { seconds: timeIn(log, "Task", /^LintTask$/) };
    },
    eslint: cached,
  }, rounds);
  build(folder, "-t:LintShutdownServer");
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

/** From an edit to its diagnostics, as the editor sees it. */
async function typing(limit, checker) {
  const { seconds, megabytesByTenth } = await keystrokes(tools.ours, { checker });
  const memory = megabytesByTenth.at(-1) ? `, ${megabytesByTenth.at(-1)} MB` : "";
  return { result: `${(seconds * 1000).toFixed(1)} ms${memory}`, target: `${limit} ms`, met: seconds * 1000 <= limit };
}

function scaling(corpus) {
  const [once, tenfold] = [layOut(corpus), layOut(`${corpus}10`)];
  const { base, ours } = compare({ base: () => lint("ours", once), ours: () => lint("ours", tenfold) }, rounds);
  const ratio = ours.seconds / base.seconds;
  return { ours, result: `${times(ratio)} the time of a tenth (${show(base)})`, target: "at most 11 times", met: ratio <= 11 };
}

const benchmarks = {
  "js corpus": () => cold("js", "recommended", 20, { halfMemory: true, withOxlint: true }),
  "ts corpus": () => cold("ts", "typescript", 10, { halfMemory: true, withOxlint: true }),
  "small corpus": () => cold("small", "recommended", 5, { withOxlint: true }),
  "js corpus, `js.configs.all`": () => cold("js", "all", 6),
  "js corpus, two plugins": () => cold("js", "plugins", 1),
  "React table, plugins on Jint": () => heavy("jint"),
  "React table, plugins on Node.js": () => heavy("node"),
  "rxjs, with types": () => typed("rxjs"),
  "effect, with types": () => typed("effect"),
  "Build, nothing changed": () => incremental("js", "recommended", 8, { edits: false }),
  "Build after one edit: js corpus": () => incremental("js", "recommended", 10),
  "Build after one edit: Vite's React config": () => incremental("react", "vite", 2),
  "Build after one edit: React table, plugins on Node.js": () => incremental("table", "vite", 5, { host: "node" }),
  "Build after one edit: rxjs, with types": () => incremental("rxjs", "typed", 10),
  "Build after one edit: effect, with types": () => incremental("effect", "typed", 10),
  "Build without scripts": withoutScripts,
  "Keystroke in 1,000 lines": () => typing(20),
  "Keystroke in 1,000 lines, with types": () => typing(150, tools.checker),
  "Ten times the files": () => scaling("js"),
  "One file ten times the size": () => scaling("bundle"),
};

const setting = `Median of ${rounds} on ${os.cpus()[0].model.trim()}, ${os.availableParallelism()} cores, `
  + `${os.type()} ${os.arch()}; .NET SDK ${run(["dotnet", "--version"], work).output.trim()}, `
  + `Node.js ${process.versions.node}, ESLint ${peers.eslint}, oxlint ${peers.oxlint}.`;
const lines = [setting, "", "| Work | Ours | ESLint | oxlint | Result |", "| --- | --- | --- | --- | --- |"];
console.log(lines.join("\n"));

// The page gets the figures alone. The targets are for whoever runs this.
for (const [name, measure] of Object.entries(benchmarks).filter(([title]) => new RegExp(options.only).test(title))) {
  const { ours, eslint, oxlint, result, target, met } = await measure();
  const samples = [ours, eslint, oxlint].map(sample => (sample ? show(sample) : ""));
  lines.push(`| ${[name, ...samples, result].join(" | ")} |`);
  console.log(`${lines.at(-1)} target: ${target}${met ? "" : ", MISSED"}`);
  if (!met) process.exitCode = 1;
}

if (options.write) {
  const page = path.join(repository, "docs/performance.md");
  fs.writeFileSync(page, fs.readFileSync(page, "utf8").replace(/(?<=<!-- figures -->\n)[^]*(?=<!-- end of figures -->)/, () => `${lines.join("\n")}\n`));
}
