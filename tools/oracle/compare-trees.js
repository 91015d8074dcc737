// Holds our parser against espree and typescript-estree: verdicts, trees, ranges and tokens.
// Usage: node compare-trees.js [--mutate SEED] [--every N] FOLDER...
// A folder holds sources, or conformance cases as .jsonl. --mutate damages each input first.
import fs from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import * as espree from "espree";
import tseslint from "typescript-eslint";
import { ask, Differences, seededRandom } from "./dev-tools.js";

const { values: flags, positionals: folders } = parseArgs({
  allowPositionals: true,
  options: { mutate: { type: "string" }, every: { type: "string", default: "1" } },
});

function request({ file, code, typescript = false, languageOptions: language = {} }) {
  const parserOptions = language.parserOptions ?? {};
  const features = parserOptions.ecmaFeatures ?? {};
  const written = language.ecmaVersion ?? "latest";
  const ecmaVersion = written === "latest" ? 2026 : written > 5 && written < 2015 ? written + 2009 : written;
  const sourceType = language.sourceType ?? (file.endsWith(".cjs") ? "commonjs" : "module");
  const jsx = typescript ? !/\.[cm]?ts$/.test(file) : features.jsx;
  // As ESLint does, take off a byte-order mark and turn a hashbang into a comment.
  const text = code.replace(/^\uFEFF/, "").replace(/^#!/, "//");
  return { ...features, file, code: text, typescript, ecmaVersion, sourceType, jsx, allowReserved: parserOptions.allowReserved };
}

function requestsIn(folder) {
  return fs.readdirSync(folder, { recursive: true }).sort().flatMap(name => {
    const read = () => fs.readFileSync(path.join(folder, name), "utf8");
    if (name.endsWith(".jsonl")) return read().trimEnd().split("\n").map(line => request(JSON.parse(line)));
    return /\.[cm]?[jt]sx?$/.test(name) ? [request({ file: name, code: read(), typescript: /tsx?$/.test(name) })] : [];
  });
}

function mutated(input, random) {
  const pieces = input.code.split(/(\w+|\W)/).filter(Boolean);
  pieces.splice(random(pieces.length), random(2), ...random(3) ? [pieces[random(pieces.length)]] : []);
  return { ...input, code: pieces.join("") };
}

function parse({ file, code, typescript, ecmaVersion, sourceType, jsx, globalReturn, impliedStrict, allowReserved }) {
  const options = { range: true, loc: true, tokens: true, comment: true, ecmaVersion, sourceType };
  try {
    return typescript
      ? tseslint.parser.parseForESLint(code, { ...options, filePath: file }).ast
      : espree.parse(code, { ...options, allowReserved, ecmaFeatures: { jsx, globalReturn: globalReturn && sourceType !== "module", impliedStrict } });
  } catch (error) {
    return { error: error.message, line: error.lineNumber };
  }
}

/** ESTree nests a few fields that our nodes keep flat. */
function flattened(node) {
  if (node.type === "TemplateElement") return { ...node, ...node.value, value: undefined };
  if (node.regex || node.bigint) return { ...node, ...node.regex, regex: undefined, value: undefined };
  return node.value === Infinity ? { ...node, value: null } : node;
}

const ignored = new Set(["loc", "start", "end", "tokens", "comments", "parent"]);
const isEmpty = value => value === undefined || value === null || value === false || value.length === 0 && Array.isArray(value);

function firstDifference(expected, actual, where, range) {
  if (isEmpty(expected) && isEmpty(actual) || expected === actual) return null;
  if (typeof expected !== "object" || typeof actual !== "object" || !expected || !actual || expected.type !== actual.type) {
    return { kind: `${where}: ${expected?.type ?? typeof expected} against our ${actual?.type ?? typeof actual}`, range };
  }
  const theirs = expected.type ? flattened(expected) : expected;
  for (const key of new Set([...Object.keys(theirs), ...Object.keys(actual)]).values()) {
    const found = !ignored.has(key) && firstDifference(theirs[key], actual[key], theirs.type ? `${theirs.type}.${key}` : where, theirs.range ?? range);
    if (found) return found;
  }
  return null;
}

function firstTokenDifference(expected, actual) {
  const tokens = [...expected.tokens, ...expected.comments].sort((a, b) => a.range[0] - b.range[0]);
  const wrong = tokens.findIndex((token, index) => `${token.type} ${token.range.join(" ")}` !== actual[index]);
  if (wrong < 0) return tokens.length === actual.length ? null : { kind: "extra tokens", range: [0, 0] };
  return { kind: `token ${tokens[wrong].type} against our ${actual[wrong]?.split(" ")[0]}`, range: tokens[wrong].range };
}

const random = seededRandom(Number(flags.mutate));
const requests = folders.flatMap(requestsIn)
  .filter((_, index) => index % Number(flags.every) === 0)
  .map(input => flags.mutate ? mutated(input, random) : input);
const differences = new Differences();
for (const [input, actual] of ask("trees", requests, requests.length > 3000 ? 4000 : 200)) {
  const expected = parse(input);
  const language = input.typescript ? "ts" : "js";
  if (expected.error || actual.error) {
    const why = expected.error ? `only theirs fails: ${expected.error}` : `only ours fails: ${actual.error}`;
    if (!expected.error || !actual.error) differences.add(`${language} ${why.replace(/'.*'/, "'_'")}`, `${JSON.stringify(input.code)} ${input.ecmaVersion} ${input.sourceType}`);
    continue;
  }
  const found = firstDifference(expected, actual.tree, "Program", [0, 0]) ?? firstTokenDifference(expected, actual.tokens);
  if (found) {
    const [start, end] = found.range;
    differences.add(`${language} ${found.kind}`, JSON.stringify(`${input.code.slice(Math.max(0, start - 30), start)}»${input.code.slice(start, end)}«${input.code.slice(end, end + 20)}`));
  }
}
differences.print();
console.log(`${requests.length - differences.count} of ${requests.length} inputs agree`);
process.exitCode = requests.length > 0 && differences.count === 0 ? 0 : 1;
