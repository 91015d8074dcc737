// Writes the cases again with the verdicts of the ESLint and typescript-eslint that are installed in a folder,
// and lists how those differ from today's. Cases whose syntax or options that version refuses are left out.
// Usage: node record-version.js INSTALLED CASES OUT [RULES_PATTERN]
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { readCases } from "./cases.js";
import { Differences } from "./dev-tools.js";

const [installed, casesFolder, out, pattern = ""] = process.argv.slice(2);
const require = createRequire(path.resolve(installed, "package.json"));
const linter = new (require("eslint").Linter)({ configType: "flat" });

function findInstalled(name) {
  const isInstalled = fs.existsSync(path.join(installed, "node_modules", name));
  return isInstalled ? require(name) : undefined;
}

const parser = findInstalled("@typescript-eslint/parser");
const plugin = findInstalled("@typescript-eslint/eslint-plugin");

function lint(id, item) {
  if (item.typescript && !parser) return undefined;
  const config = {
    files: ["**/*.*"],
    linterOptions: { reportUnusedDisableDirectives: "off" },
    plugins: plugin ? { "@typescript-eslint": plugin } : {},
    languageOptions: { ...item.languageOptions, ...item.typescript && { parser } },
    settings: item.settings ?? {},
    rules: { [id]: ["error", ...structuredClone(item.options ?? [])] },
  };
  try {
    const messages = linter.verify(item.code, [config], item.file);
    return messages.every(message => message.ruleId === id) ? messages : undefined;
  } catch {
    return undefined;
  }
}

const toProblem = ({ line, column, endLine, endColumn, messageId, fix, suggestions }) => ({
  at: endLine === undefined ? [line, column] : [line, column, endLine, endColumn],
  messageId,
  fix,
  suggestions: suggestions?.map(suggestion => ({ messageId: suggestion.messageId, fix: suggestion.fix })),
});

function classify(old, today) {
  const differs = read => String(old.map(read)) !== String(today.map(read));
  if (old.length !== today.length) return old.length < today.length ? "fewer" : "more";
  if (differs(problem => problem.at[0])) return "lines";
  if (differs(problem => problem.at)) return "columns";
  if (differs(problem => problem.messageId)) return "ids";
  return differs(problem => Boolean(problem.fix)) ? "fixes" : undefined;
}

const differences = new Differences();
for (const [id, cases] of readCases(casesFolder)) {
  if (!new RegExp(pattern).test(id)) continue;
  const lines = cases.flatMap(item => {
    const problems = lint(id, item)?.map(toProblem);
    if (!problems) return [];
    const kind = classify(problems, item.problems);
    const sides = [problems, item.problems].map(side => side.map(({ at, messageId }) => `${at} ${messageId}`));
    if (kind) differences.add(`${id}: ${kind}`, JSON.stringify([item.code, item.options, ...sides]));
    return [JSON.stringify({ ...item, problems })];
  });
  if (lines.length === 0) continue;
  fs.mkdirSync(path.dirname(path.join(out, id)), { recursive: true });
  fs.writeFileSync(path.join(out, `${id}.jsonl`), `${lines.join("\n")}\n`);
}
differences.print();
