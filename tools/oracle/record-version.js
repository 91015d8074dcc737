// Writes the cases again with the verdicts of the ESLint and typescript-eslint that are installed in a folder,
// and lists how those differ from today's. Cases whose syntax or options that version refuses are left out,
// and so are those with compiler options of their own.
// Usage: node record-version.js INSTALLED CASES OUT [RULES_PATTERN]
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import vm from "node:vm";
import { readCases } from "./cases.js";
import { Differences } from "./dev-tools.js";

const [installed, casesFolder, out, pattern = ""] = process.argv.slice(2);
const require = createRequire(path.resolve(installed, "package.json"));
const linter = new (require("eslint").Linter)({ configType: "flat" });
const sandbox = vm.createContext();

function findInstalled(name) {
  const isInstalled = fs.existsSync(path.join(installed, "node_modules", name));
  return isInstalled ? require(name) : undefined;
}

const parser = findInstalled("@typescript-eslint/parser");
const plugin = findInstalled("@typescript-eslint/eslint-plugin");

const libraries = new Map();

/** One program for a rule's cases with types, each as a module named by its id. */
function createProgram(cases) {
  const ts = require("typescript");
  const { options } = ts.convertCompilerOptionsFromJson({
    target: "es2022", module: "esnext", moduleResolution: "bundler", moduleDetection: "force", strict: true,
    jsx: "preserve", lib: ["esnext", "dom"], types: [], experimentalDecorators: true,
  }, ".");
  const texts = new Map(cases.map(item => [fileOf(item), item.code]));
  const host = ts.createCompilerHost(options, true);
  const { getSourceFile } = host;
  host.getSourceFile = (file, language) => {
    if (texts.has(file)) return ts.createSourceFile(file, texts.get(file), language, true);
    if (!libraries.has(file)) libraries.set(file, getSourceFile(file, language));
    return libraries.get(file);
  };
  return ts.createProgram([...texts.keys()], options, host);
}

const fileOf = item => item.compilerOptions ? path.resolve(`${item.id}.${item.file}`) : item.file;

function lint(id, item, program) {
  if (Object.keys(item.compilerOptions ?? {}).length > 0) return undefined;
  if (item.typescript && !parser) return undefined;
  const types = program && { parserOptions: { programs: [program] } };
  const config = {
    files: ["**/*.*"],
    linterOptions: { reportUnusedDisableDirectives: "off" },
    plugins: plugin ? { "@typescript-eslint": plugin } : {},
    languageOptions: { ...item.languageOptions, ...item.typescript && { parser }, ...types },
    settings: item.settings ?? {},
    rules: { [id]: ["error", ...structuredClone(item.options ?? [])] },
  };
  try {
    // Some cases are there because an old version never finishes them.
    sandbox.verify = () => linter.verify(item.code, [config], fileOf(item));
    const messages = vm.runInContext("verify()", sandbox, { timeout: 10_000 });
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
  const program = cases[0].compilerOptions && createProgram(cases);
  const lines = cases.flatMap(item => {
    const problems = lint(id, item, program)?.map(toProblem);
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
