// Makes new conformance cases from known ones, with ESLint's verdicts: other options, other layout, pieces of other cases.
// Usage: node make-cases.js [--rules REGEX] [--seed N] [--count N] CASES OUTPUT
import fs from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { readCases } from "./cases.js";
import { seededRandom } from "./dev-tools.js";
import { lint, parseStatements, schemaOf, toProblem } from "./eslint.js";
import { randomOptions } from "./random-options.js";

const { values: flags, positionals: [source, output] } = parseArgs({
  allowPositionals: true,
  options: { rules: { type: "string", default: "" }, seed: { type: "string", default: "1" }, count: { type: "string", default: "100" } },
});
const random = seededRandom(Number(flags.seed));
const pick = items => items[random(items.length)];

const casesByRule = new Map([...readCases(source)].map(([id, cases]) => [id, cases.filter(known => known.code.length < 3000)]));
const allCases = [...casesByRule.values()].flat();

const families = [/Statement$|Declaration$/, /Expression$|^Identifier$|Literal$/, /^TS.*(Type|Keyword|Reference)$/, /Definition$|^AccessorProperty$|^StaticBlock$/, /^Property$|Element$/, /Signature$/, /Pattern$/];
const partsByCode = new Map();

/** The range and family of each node that could stand in for another of its family. */
function partsOf(code) {
  const collect = node => [
    { range: node.range, family: families.findIndex(pattern => pattern.test(node.type)) },
    ...Object.values(node).flat().filter(child => child?.type && child.range).flatMap(collect),
  ];
  if (!partsByCode.has(code)) partsByCode.set(code, parseStatements(code).flatMap(collect).filter(part => part.family >= 0));
  return partsByCode.get(code);
}

/** Puts a piece of another case in the place of a like piece. */
function crossed(code, donor) {
  const target = pick(partsOf(code));
  const piece = pick(partsOf(donor).filter(part => part.family === target?.family));
  return piece ? code.slice(0, target.range[0]) + donor.slice(...piece.range) + code.slice(target.range[1]) : code;
}

/** Changes the layout of code, or puts an expression in parentheses. */
function restyled(code) {
  if (random(12) === 0) return code.replaceAll("\n", "\r\n");
  const [start, end] = pick(partsOf(code).filter(part => part.family === 1))?.range ?? [];
  if (end && random(3) === 0) return `${code.slice(0, start)}(${code.slice(start, end)})${code.slice(end)}`;
  const pieces = code.split(/(\s+|[\w$]+)/).filter(Boolean);
  const index = random(pieces.length);
  pieces.splice(index, /^(\s+|;)$/.test(pieces[index]) ? random(2) : 0, pick(["", " ", "  ", "\n", "\n\n", "/* c */", " // c\n", "\n  "]));
  return pieces.join("");
}

function variant(id, own) {
  const base = random(5) === 0 ? pick(allCases) : pick(own);
  const options = [base, base, pick(own), pick(own), { options: randomOptions(schemaOf(id), random) }][random(5)].options;
  let { code } = base;
  for (let changes = 1 + random(3); changes > 0; changes--) code = random(3) === 0 ? restyled(code) : crossed(code, pick(random(4) === 0 ? allCases : own).code);
  const typescript = base.typescript || id.includes("/") || random(10) === 0;
  return { ...base, code, options, typescript };
}

for (const [id, own] of casesByRule) {
  if (!new RegExp(flags.rules).test(id)) continue;
  const lines = [];
  partsByCode.clear();
  for (let attempt = 0; attempt < Number(flags.count); attempt++) {
    const made = variant(id, own);
    try {
      const messages = lint(id, made);
      if (messages.some(message => message.ruleId !== id)) continue;
      const problems = messages.map(toProblem);
      lines.push(JSON.stringify({ ...made, id: `c${attempt}`, problems }));
    } catch {
      // ESLint refuses the options, or the rule crashes on the code.
    }
  }
  fs.mkdirSync(path.dirname(path.join(output, id)), { recursive: true });
  if (lines.length > 0) fs.writeFileSync(path.join(output, `${id}.jsonl`), lines.join("\n"));
}
