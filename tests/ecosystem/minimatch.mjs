// Reads a JSON array of [pattern, path] pairs, and prints a 1 or a 0 for each: whether minimatch matches it, as ESLint calls it.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { install } from "./packages.mjs";

const { minimatch } = createRequire(path.join(install(10), "package.json"))("minimatch");
const pairs = JSON.parse(fs.readFileSync(process.argv[2], "utf8"));
console.log(pairs.map(([pattern, file]) => Number(minimatch(file, pattern, { dot: true, platform: "linux" }))).join(""));
