// Lints code with all rules at once, under options taken at random from the conformance cases, and compares with ESLint.
// Usage: node compare-rules.js [--seed N] [--every N] [--typescript] [--rules REGEX] [--sources FOLDER] CASES
// Without sources, the code is that of the cases, so that each rule meets the code written for all the others.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { readCases } from "./cases.js";
import { cli, Differences, seededRandom } from "./dev-tools.js";
import { lintAll } from "./eslint.js";

const { values: flags, positionals: [casesFolder] } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: "string", default: "1" },
    every: { type: "string", default: "1" },
    typescript: { type: "boolean", default: false },
    rules: { type: "string", default: "" },
    sources: { type: "string" },
  },
});
const random = seededRandom(Number(flags.seed));
const casesByRule = readCases(casesFolder);
const extension = flags.typescript ? ".ts" : ".js";

function readSources() {
  if (flags.sources) {
    return fs.readdirSync(flags.sources, { recursive: true }).filter(name => name.endsWith(extension)).sort()
      .map(name => path.join(flags.sources, name)).filter(file => fs.statSync(file).isFile()).map(file => fs.readFileSync(file, "utf8"));
  }
  return [...new Set([...casesByRule.values()].flat().filter(known => Boolean(known.typescript) === flags.typescript).map(known => known.code))];
}

const rules = Object.fromEntries([...casesByRule].filter(([id]) => (flags.typescript || !id.includes("/")) && new RegExp(flags.rules).test(id))
  .map(([id, cases]) => [id, ["error", ...cases[random(cases.length)].options ?? []]]));
const config = {
  languageOptions: { sourceType: flags.sources || random(2) === 0 ? "module" : "script", parserOptions: { ecmaFeatures: { jsx: !flags.typescript } } },
  linterOptions: { reportUnusedDisableDirectives: "off", noInlineConfig: true },
  rules,
};
const sources = readSources().filter(() => random(Number(flags.every)) === 0);

function lintWithOurs() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "lint-oracle-"));
  try {
    sources.forEach((code, index) => fs.writeFileSync(path.join(folder, `${index}${extension}`), code));
    fs.writeFileSync(path.join(folder, "eslint.config.mjs"), `import tseslint from "typescript-eslint";
      export default [{ ignores: ["*.mjs"] }, { files: ["*.ts"], ...tseslint.configs.base }, ${JSON.stringify(config)}];`);
    spawnSync("dotnet", [cli, "-f", "json", "-o", "report.json", "."], { cwd: folder, stdio: "inherit" });
    return new Map(JSON.parse(fs.readFileSync(path.join(folder, "report.json"), "utf8")).map(result => [parseInt(path.basename(result.filePath)), result.messages]));
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

const describe = ({ ruleId, line, column, endLine, endColumn, messageId, fix, suggestions }) =>
  `${ruleId} ${line}:${column}-${endLine}:${endColumn} ${messageId} ${JSON.stringify([fix, ...suggestions?.map(suggestion => suggestion.fix) ?? []])}`;

const ours = lintWithOurs();
const differences = new Differences();
let findings = 0;
for (const [index, code] of sources.entries()) {
  let theirs;
  try {
    theirs = lintAll(code, `a${extension}`, config);
  } catch {
    continue; // One of ESLint's rules crashed.
  }
  if (theirs.some(message => message.fatal)) continue;
  const sides = [theirs, ours.get(index)].map(messages => messages.filter(message => message.ruleId));
  const described = sides.map(messages => new Set(messages.map(describe)));
  findings += sides[0].length;
  for (const [side, messages] of sides.entries()) {
    for (const message of messages.filter(one => !described[1 - side].has(describe(one)))) {
      const excerpt = code.length < 200 ? code : code.split("\n").slice(Math.max(0, message.line - 2), message.line + 1).join("\n");
      differences.add(`${message.ruleId} ${side === 0 ? "missing" : "extra"} ${JSON.stringify(rules[message.ruleId]?.slice(1))}`.slice(0, 200), `${JSON.stringify(excerpt)} ${describe(message)}`);
    }
  }
}
differences.print();
console.log(`${sources.length} files, ${findings} findings, ${differences.count} differences`);
process.exitCode = differences.count > 0 ? 1 : 0;
