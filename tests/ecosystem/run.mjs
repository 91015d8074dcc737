// Compares our linter with ESLint on each form of config, on real plugins and on frameworks' starters.
//   node tests/ecosystem/run.mjs [--only REGEX] [--host node] [--show N] [--table FILE] [--keep] [--slow] -- dotnet /absolute/path/Lint.Cli.dll
import fs from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { compare, lint } from "./compare.mjs";
import configs from "./configs.mjs";
import { install, installInto, installs, root, unpack } from "./packages.mjs";
import plugins from "./plugins.mjs";
import starters from "./starters.mjs";
import { writeTables } from "./tables.mjs";

const timedRounds = 3;

const { values: options, positionals: ours } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: "string", default: "" },
    host: { type: "string", default: "jint" },
    show: { type: "string", default: "5" },
    table: { type: "string" },
    keep: { type: "boolean" },
    slow: { type: "boolean" },
  },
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

function lintBoth(test, home, cwd) {
  const args = [...test.args ?? [], ...test.paths ?? ["."]];
  return {
    theirs: lint([process.execPath, path.join(home, "node_modules/eslint/bin/eslint.js")], cwd, args, test.env),
    own: lint(ours, cwd, [...test.ownArgs ?? [], "--plugin-host", options.host, ...args], test.env),
  };
}

function medianTimes(measure) {
  const rounds = Array.from({ length: timedRounds }, measure);
  const median = side => rounds.map(round => round[side].seconds).sort((a, b) => a - b)[timedRounds >> 1];
  return { own: median("own"), theirs: median("theirs") };
}

/** Gives the figures of the comparison, and the lines that say what is wrong. */
function judge(test, { theirs, own }, cwd) {
  if (test.fails) {
    const isNamed = own.output.includes((options.host === "node" && test.failsOnNode) || test.fails) && !/^\s+at /m.test(own.output);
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
}

function check(test) {
  const home = test.generate
    ? installInto(path.join(root, "starters", test.name.replace(/\W+/g, "-")), test.packages)
    : install(test.eslint ?? 10);
  const parent = fs.mkdtempSync(path.join(home, "case-"));
  try {
    const folder = path.join(parent, "project");
    const cwd = path.join(folder, test.cwd ?? "");
    test.generate?.(folder, home);

    // A starter is timed as generated, before it gets its faults.
    const times = test.generate && options.table ? medianTimes(() => lintBoth(test, home, cwd)) : {};
    layOut(test, folder);
    return { ...judge(test, lintBoth(test, home, cwd), cwd), ...times };
  } finally {
    if (options.keep) console.log(`kept ${parent}`);
    else fs.rmSync(parent, { recursive: true });
  }
}

const tests = Object.entries({ config: configs, plugin: plugins, starter: starters }).flatMap(([kind, list]) =>
  list.map(test => ({
    title: `${kind}: ${test.name}${test.label ? ` (${test.label})` : ""}`,
    packages: installs[test.eslint ?? 10],
    ...test,
  })));
const chosen = tests.filter(test => (options.slow || !test.isSlow) && new RegExp(options.only).test(test.title));
if (chosen.some(test => test.generate) && parseInt(process.versions.node, 10) < 22) {
  console.error("The starters need Node.js 22 or later. Leave them out with --only '^(config|plugin)'.");
  process.exit(2);
}

const outcomes = [];
process.exitCode = chosen.length > 0 ? 0 : 2;
for (const test of chosen) {
  const result = check(test);
  const showsFigures = (test.code || test.generate) && result.findings;
  const figures = showsFigures ? `: ${result.files} files, ${result.findings} findings, ${result.own.toFixed(1)} s against ${result.theirs.toFixed(1)} s` : "";
  console.log(`${result.problems.length > 0 ? "FAIL" : "ok  "} ${test.title}${figures}`);
  for (const line of result.problems.filter(Boolean)) console.log(`     ${line.trimEnd().slice(0, 1500)}`);
  if (result.problems.length > 0) process.exitCode = 1;
  outcomes.push({ test, result });
}
if (options.table) writeTables(options.table, outcomes);
