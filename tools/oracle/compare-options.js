// Holds the built-in rules' option checks against ESLint's schemas, with options that fit and options that are slightly off.
// Usage: node compare-options.js CASES
import { readCases } from "./cases.js";
import { ask, Differences, seededRandom } from "./dev-tools.js";
import { lint, schemaOf } from "./eslint.js";
import { randomOptions } from "./random-options.js";

const random = seededRandom(1);

function damaged(value) {
  const keys = value && typeof value === "object" ? Object.keys(value) : [];
  if (keys.length > 0 && random(4) > 0) {
    const key = keys[random(keys.length)];
    return Object.assign(Array.isArray(value) ? [...value] : { ...value }, { [key]: damaged(value[key]) });
  }
  if (Array.isArray(value) && random(2) === 0) return [...value, "extra"];
  return [-1, "nonsense", true, [7], { nonsense: true }][random(5)];
}

function isAccepted(id, options) {
  try {
    lint(id, { code: "", file: "a.js", options, typescript: id.includes("/") });
    return true;
  } catch {
    return false;
  }
}

const requests = [...readCases(process.argv[2]).keys()].flatMap(id => {
  const all = Array.from({ length: 60 }, (_, index) => (index % 2 ? damaged : value => value)(randomOptions(schemaOf(id), random))).filter(Array.isArray);
  return [...new Set(all.map(options => JSON.stringify(options)))].map(text => [id, JSON.parse(text)]);
});
const [refused, accepted] = [new Differences(), new Differences()];
for (const [[id, options], error] of ask("options", requests)) {
  if (isAccepted(id, options) === !error) continue;
  (error ? refused : accepted).add(`${id}: only ${error ? "we refuse" : "ESLint refuses"}`, `${JSON.stringify(options)} ${error ?? ""}`);
}
refused.print();
accepted.print();
console.log(`Of ${requests.length} sets of options, only we refuse ${refused.count} and only ESLint refuses ${accepted.count}`);
