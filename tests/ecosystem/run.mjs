// Compares our linter with ESLint on real plugins and on each form of config.
//   node tests/ecosystem/run.mjs [--only REGEX] [--show N] [--table FILE] [--keep] [--slow] -- dotnet /absolute/path/Lint.Cli.dll
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { compare, lint } from "./compare.mjs";
import configs from "./configs.mjs";
import { install, installs, unpack } from "./packages.mjs";
import plugins from "./plugins.mjs";

const { values: options, positionals: ours } = parseArgs({
  allowPositionals: true,
  options: { only: { type: "string", default: "" }, show: { type: "string", default: "5" }, table: { type: "string" }, keep: { type: "boolean" }, slow: { type: "boolean" } },
});

function write(file, content) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  if (content.linkTo) fs.symlinkSync(path.resolve(path.dirname(file), content.linkTo), file, "junction");
  else fs.writeFileSync(file, content);
}

function layOut(test, folder) {
  for (const [name, content] of Object.entries(test.files)) write(path.join(folder, name), content);
  for (const [name, inner, pattern] of test.code ?? []) {
    const source = path.join(unpack(name), inner);
    for (const file of fs.readdirSync(source, { recursive: true }).filter(candidate => pattern.test(candidate.replaceAll(path.sep, "/")))) {
      write(path.join(folder, name.replace(/^@.*\//, ""), file), fs.readFileSync(path.join(source, file)));
    }
  }
}

/** Gives the figures of the comparison, and the lines that say what is wrong. */
function check(test) {
  const home = install(test.eslint ?? 10);
  const parent = fs.mkdtempSync(path.join(home, "case-"));
  try {
    const folder = path.join(parent, "project");
    layOut(test, folder);
    const cwd = path.join(folder, test.cwd ?? "");
    const args = [...test.args ?? [], ...test.paths ?? ["."]];
    const theirs = lint([process.execPath, path.join(home, "node_modules/eslint/bin/eslint.js")], cwd, args, test.env);
    const own = lint(ours, cwd, [...test.ownArgs ?? [], ...args], test.env);
    if (test.fails) {
      const isNamed = own.output.includes(test.fails) && !/^\s+at /m.test(own.output);
      return { problems: theirs.status === 2 && own.status === 2 && isNamed ? [] : [`expected both to fail, naming ${test.fails}: ESLint ${theirs.status}, ours ${own.status}`, own.output] };
    }
    if (!theirs.results || !own.results) return { problems: [`${theirs.results ? "we" : "ESLint"} wrote no report`, (theirs.results ? own : theirs).output] };

    const { missing, extra, ...figures } = compare(theirs.results, own.results, cwd);
    const sample = (label, lines) => lines.slice(0, Number(options.show)).map(line => `${label} ${line.slice(0, 600)}`);
    const problems = missing.length + extra.length > 0 ? [`${missing.length} missing, ${extra.length} extra`, ...sample("missing", missing), ...sample("extra  ", extra), own.output] : [];
    if (figures.findings === 0) problems.push("ESLint found nothing, so the comparison shows nothing");
    if (own.output.split("\n").some(line => line.includes("LINT017") && !line.includes(`'${test.notice}'`))) problems.push("a plugin wanted something that we do not offer", own.output);
    if (theirs.status !== own.status) problems.push(`exit code ${own.status}, where ESLint's is ${theirs.status}`);
    return { ...figures, missing: missing.length, extra: extra.length, theirs: theirs.seconds, own: own.seconds, problems };
  } finally {
    if (options.keep) console.log(`kept ${parent}`);
    else fs.rmSync(parent, { recursive: true });
  }
}

function toRow(test, { files, findings, missing, extra, theirs, own }) {
  const packages = installs[test.eslint ?? 10];
  const agreement = findings === undefined ? "fails" : `${findings - missing} of ${findings}${extra ? `, ${extra} extra` : ""}`;
  return `| ${[test.name, packages[test.name], test.preset, packages.eslint, files, agreement, `${own?.toFixed(1)} s`, `${theirs?.toFixed(1)} s`, test.limit ?? "None found"].join(" | ")} |`;
}

function writeTable(rows) {
  const [before, , after] = fs.readFileSync(options.table, "utf8").split(/<!-- \/?compatibility -->/);
  fs.writeFileSync(options.table, [
    `${before}<!-- compatibility -->`,
    "| Package | Version | Rules | ESLint | Files | Findings that agree | Our time | ESLint's | Limits |",
    "| --- | --- | --- | --- | --- | --- | --- | --- | --- |",
    ...rows,
    "",
    `Measured on ${os.availableParallelism()} cores of ${os.cpus()[0].model}, ${os.type()}, with Node.js ${process.versions.node}.`,
    `<!-- /compatibility -->${after}`,
  ].join("\n"));
}

const titleOf = test => `${test.code ? "plugin" : "config"}: ${test.name}${test.label ? ` (${test.label})` : ""}`;
const chosen = [...configs, ...plugins].filter(test => (options.slow || !test.isSlow) && new RegExp(options.only).test(titleOf(test)));
const rows = [];
process.exitCode = chosen.length > 0 ? 0 : 2;
for (const test of chosen) {
  const result = check(test);
  const figures = test.code && result.findings ? `: ${result.files} files, ${result.findings} findings, ${result.own.toFixed(1)} s against ${result.theirs.toFixed(1)} s` : "";
  console.log(`${result.problems.length > 0 ? "FAIL" : "ok  "} ${titleOf(test)}${figures}`);
  for (const line of result.problems.filter(Boolean)) console.log(`     ${line.trimEnd().slice(0, 1500)}`);
  if (result.problems.length > 0) process.exitCode = 1;
  if (test.preset) rows.push(toRow(test, result));
}
if (options.table) writeTable(rows);
