// Makes new conformance cases from known ones, with ESLint's verdicts: other options, other layout, other rules' code.
// Usage: node make-cases.js [--rules REGEX] [--seed N] [--count N] CASES OUTPUT
import fs from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import * as espree from "espree";
import { readCases } from "./cases.js";
import { seededRandom } from "./dev-tools.js";
import { lint, schemaOf } from "./eslint.js";
import { randomOptions } from "./random-options.js";

const { values: flags, positionals: [source, output] } = parseArgs({
  allowPositionals: true,
  options: { rules: { type: "string", default: "" }, seed: { type: "string", default: "1" }, count: { type: "string", default: "100" } },
});
const random = seededRandom(Number(flags.seed));
const pick = items => items[random(items.length)];

const casesByRule = new Map([...readCases(source)].map(([id, cases]) => [id, cases.filter(known => known.code.length < 3000)]));
const allCases = [...casesByRule.values()].flat();

function rangesOfNodes(node) {
  const children = (espree.VisitorKeys[node.type] ?? []).flatMap(key => node[key] ?? []).filter(Boolean);
  return [.../Expression$|^Identifier$|Literal$/.test(node.type) ? [node.range] : [], ...children.flatMap(rangesOfNodes)];
}

/** Changes the layout of code, or puts an expression in parentheses. */
function restyled(code) {
  if (random(12) === 0) return code.replaceAll("\n", "\r\n");
  if (random(3) === 0) {
    try {
      const [start, end] = pick(rangesOfNodes(espree.parse(code, { ecmaVersion: "latest", range: true })));
      return `${code.slice(0, start)}(${code.slice(start, end)})${code.slice(end)}`;
    } catch {
      // Not a classic script, or it has no expression.
    }
  }
  const pieces = code.split(/(\s+|[\w$]+)/).filter(Boolean);
  const index = random(pieces.length);
  pieces.splice(index, /^(\s+|;)$/.test(pieces[index]) ? random(2) : 0, pick(["", " ", "  ", "\n", "\n\n", "/* c */", " // c\n", "\n  "]));
  return pieces.join("");
}

function variant(id, own) {
  const base = random(5) === 0 ? pick(allCases) : pick(own);
  const options = [base, base, pick(own), pick(own), { options: randomOptions(schemaOf(id), random) }][random(5)].options;
  let { code } = base;
  for (let changes = random(4); changes > 0; changes--) code = restyled(code);
  const typescript = base.typescript || id.includes("/") || random(10) === 0;
  return { ...base, code, options, typescript };
}

for (const [id, own] of casesByRule) {
  if (!new RegExp(flags.rules).test(id)) continue;
  const lines = [];
  for (let attempt = 0; attempt < Number(flags.count); attempt++) {
    const made = variant(id, own);
    try {
      const messages = lint(id, made);
      if (messages.some(message => message.ruleId !== id)) continue;
      const problems = messages.map(({ line, column, endLine, endColumn, messageId, fix, suggestions }) =>
        ({ at: [line, column, endLine, endColumn].filter(number => typeof number === "number"), messageId, fix, suggestions }));
      lines.push(JSON.stringify({ ...made, id: `c${attempt}`, problems }));
    } catch {
      // ESLint refuses the options, or the rule crashes on the code.
    }
  }
  fs.mkdirSync(path.dirname(path.join(output, id)), { recursive: true });
  if (lines.length > 0) fs.writeFileSync(path.join(output, `${id}.jsonl`), lines.join("\n"));
}
