// Holds the meta.schema and the default options that plugins see against ESLint's, and against the cases' options.
// Usage: node compare-schemas.js CASES...
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import { Linter } from "eslint";
import { readCases } from "./cases.js";
import { cli, Differences } from "./dev-tools.js";
import { ruleOf } from "./eslint.js";

function readOurs() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "lint-oracle-"));
  fs.writeFileSync(path.join(folder, "eslint.config.mjs"), `
    import { builtinRules } from "eslint/use-at-your-own-risk";
    import { plugin } from "typescript-eslint";
    const all =
      [...builtinRules, ...Object.entries(plugin.rules).map(([name, rule]) => ["@typescript-eslint/" + name, rule])];
    const settings = Object.fromEntries(
      all.map(([id, { meta }]) => [id, { schema: meta.schema, defaultOptions: meta.defaultOptions }]));
    export default [{ settings }];`);
  try {
    return JSON.parse(execFileSync("dotnet", [cli, "--print-config", "a.js"], { cwd: folder, maxBuffer: 1 << 26 }))
      .settings;
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

/** Whether two defaults agree wherever both say something. */
function agree(ours, theirs) {
  if (ours === undefined || theirs === undefined) return true;
  if (ours?.constructor !== Object || theirs?.constructor !== Object) return isDeepStrictEqual(ours, theirs);
  return Object.keys(ours).every(key => agree(ours[key], theirs[key]));
}

const ours = readOurs();
const differences = new Differences();
const linter = new Linter();
let count = 0;
for (const [id, cases] of process.argv.slice(2).flatMap(folder => [...readCases(folder)])) {
  const plugins = { p: { rules: { rule: { meta: ours[id], create: () => ({}) } } } };
  for (const options of new Set(["[]", ...cases.map(item => JSON.stringify(item.options ?? []))])) {
    count++;
    try {
      linter.verify("", { plugins, rules: { "p/rule": ["error", ...JSON.parse(options)] } });
    } catch (error) {
      differences.add(`${id} refuses options`, `${options} ${error.message}`);
    }
  }
}

const equal = { core: 0, typescript: 0 };
for (const [id, { schema, defaultOptions }] of Object.entries(ours)) {
  if (!schema) continue; // The rule is not built in.
  const isCore = !id.includes("/");
  const theirs = isCore ? ruleOf(id).meta.defaultOptions : ruleOf(id).defaultOptions;
  if (isDeepStrictEqual(defaultOptions, theirs)) equal[isCore ? "core" : "typescript"]++;
  else if (isCore || !defaultOptions?.every((option, index) => agree(option, theirs[index]))) {
    differences.add(`${id} has other defaults`, `${JSON.stringify(defaultOptions)} ${JSON.stringify(theirs)}`);
  }
}
differences.print();
console.log(`${count} sets of options, ${differences.count} differences; rules with equal defaults:`, equal);
process.exitCode = differences.count > 0 ? 1 : 0;
