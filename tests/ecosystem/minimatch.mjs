// Reads a JSON file of [pattern, path] pairs, and prints for each whether ESLint's minimatch matches it: 1, 0, or ? where it throws.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { install } from "./packages.mjs";

const { minimatch } = createRequire(path.join(install(10), "node_modules/@eslint/config-array/package.json"))("minimatch");

function judge([pattern, file]) {
  try {
    return Number(minimatch(file, pattern, { dot: true, platform: "linux" }));
  } catch {
    return "?";
  }
}

console.log(JSON.parse(fs.readFileSync(process.argv[2], "utf8")).map(judge).join(""));
