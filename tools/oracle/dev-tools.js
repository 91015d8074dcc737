import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

const assembly = path.join(import.meta.dirname, "../Lint.DevTools/bin/Debug/net10.0/Lint.DevTools.dll");

export const cli = path.join(import.meta.dirname, "../../src/Lint.Cli/bin/Debug/net10.0/Lint.Cli.dll");

/** Sends requests to a command of Lint.DevTools, and yields each with its answer. */
export function* ask(command, requests, batchSize = 4000) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "lint-oracle-"));
  const [input, output] = ["in", "out"].map(name => path.join(folder, name));
  try {
    for (let first = 0; first < requests.length; first += batchSize) {
      const batch = requests.slice(first, first + batchSize);
      fs.writeFileSync(input, batch.map(request => JSON.stringify(request)).join("\n"));
      execFileSync("dotnet", [assembly, command, input, output], { stdio: "inherit" });
      const answers = fs.readFileSync(output, "utf8").split("\n");
      for (const [index, request] of batch.entries()) yield [request, JSON.parse(answers[index])];
    }
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

/** A seeded generator of whole numbers below a limit. */
export function seededRandom(seed) {
  let state = seed;
  return limit => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor(state / 2 ** 32 * limit);
  };
}

/** Counts differences by kind and keeps the shortest example of each. */
export class Differences {
  #kinds = new Map();

  count = 0;

  add(kind, example) {
    const known = this.#kinds.get(kind) ?? { count: 0, example };
    this.#kinds.set(kind, { count: known.count + 1, example: example.length < known.example.length ? example : known.example });
    this.count++;
  }

  print() {
    for (const [kind, { count, example }] of [...this.#kinds].sort((a, b) => b[1].count - a[1].count)) {
      console.log(`${count} x ${kind}\n    ${example.slice(0, 300)}`);
    }
  }
}
