import fs from "node:fs";
import path from "node:path";

/** The conformance cases in a folder, by rule id. */
export const readCases = folder => new Map(fs.readdirSync(folder, { recursive: true }).filter(name => name.endsWith(".jsonl")).sort().map(name => [
  name.slice(0, -".jsonl".length).replaceAll(path.sep, "/"),
  fs.readFileSync(path.join(folder, name), "utf8").trimEnd().split("\n").map(JSON.parse),
]));
