// Writes ESLint's verdict into each probe. To add one, append a line with its code and settings to its rule's file.
// Usage: node record-probes.js PROBES
import fs from "node:fs";
import path from "node:path";
import { readCases } from "./cases.js";
import { lint, toProblem } from "./eslint.js";

const [folder] = process.argv.slice(2);

for (const [id, probes] of readCases(folder)) {
  const lines = probes.map((probe, index) => {
    const messages = lint(id, probe);
    const isRefused = messages.some(message => message.fatal);
    const verdict = { problems: isRefused ? [] : messages.map(toProblem), refused: isRefused || undefined };
    return `${JSON.stringify({ ...probe, id: `p${index + 1}`, ...verdict })}\n`;
  });
  fs.writeFileSync(path.join(folder, `${id}.jsonl`), lines.join(""));
}
