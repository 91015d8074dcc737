#!/usr/bin/env node
// Has Stryker.NET break a seeded sample of the code under Rules, and says how many of the faults the tests catch.
// Usage: node tools/quality/mutants.mjs [--seed 1] [--pieces 30] [--under Core/Variables]
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { filterFor, repository, testsByProject } from "./rule-tests.mjs";

const LinesInPiece = 12;
const Wanted = 0.8;

const { values: options } = parseArgs({
  options: {
    seed: { type: "string", default: "1" },
    pieces: { type: "string", default: "30" },
    under: { type: "string", default: "" },
  },
});
const project = path.join(repository, "src/Lint.Core");
const output = path.join(repository, "artifacts/mutants");

/** Lehmer's generator, since Math.random takes no seed. */
let state = Number(options.seed) * 7919 + 1;
const random = () => (state = (state * 48271) % 2147483647) / 2147483647;

/** A file in runs of lines, each as a pattern with offsets that Stryker understands. */
function piecesOf(file) {
  const lines = fs.readFileSync(path.join(project, file), "utf8").split(/(?<=\n)/);
  const offsetOf = line => lines.slice(0, line).join("").length;
  const starts = [...lines.keys()].filter(line => line % LinesInPiece === 0);
  return starts.map(line => `**/${file}{${offsetOf(line)}..${offsetOf(line + LinesInPiece)}}`);
}

const files = fs.readdirSync(path.join(project, "Rules", options.under), { recursive: true })
  .filter(name => name.endsWith(".cs"))
  .map(name => path.posix.join("Rules", options.under, name.replaceAll("\\", "/")))
  .sort();
const sample = files.flatMap(piecesOf).map(piece => ({ piece, rank: random() }))
  .sort((a, b) => a.rank - b.rank)
  .slice(0, Number(options.pieces))
  .map(({ piece }) => piece);

const testProject = name => path.join(repository, `tests/Lint.${name}.Tests/Lint.${name}.Tests.csproj`);
const config = {
  "test-projects": Object.keys(testsByProject).map(testProject),
  "test-case-filter": filterFor(Object.values(testsByProject).flat()),
  "mutate": sample,
  "reporters": ["json", "html", "dots"],
  "concurrency": 2,
};
fs.rmSync(output, { recursive: true, force: true });
fs.mkdirSync(output, { recursive: true });
fs.writeFileSync(path.join(output, "config.json"), JSON.stringify({ "stryker-config": config }));

const dotnet = (...args) =>
  execFileSync("dotnet", args, { cwd: project, stdio: "inherit", env: { ...process.env, RunAnalyzers: "false" } });
dotnet("tool", "restore");
dotnet("stryker", "--config-file", path.join(output, "config.json"), "--output", output, "--skip-version-check");

const report = JSON.parse(fs.readFileSync(path.join(output, "reports/mutation-report.json"), "utf8"));
const mutants = Object.values(report.files).flatMap(file => file.mutants);
const count = (...states) => mutants.filter(mutant => states.includes(mutant.status)).length;
const caught = count("Killed", "Timeout");
const total = caught + count("Survived", "NoCoverage");
console.log(`${caught} of ${total} mutants were caught, ${(100 * caught / total).toFixed(1)}%.`);
process.exitCode = caught >= total * Wanted ? 0 : 1;
