#!/usr/bin/env node
// Measures how much of the code under Rules the rules' own tests reach. Build the tests first.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { filterFor, repository, testsByProject } from "./rule-tests.mjs";

const Wanted = { lines: 0.95, branches: 0.85 };

const output = path.join(repository, "artifacts/coverage");
const setting = text => `DataCollectionRunSettings.DataCollectors.DataCollector.Configuration.${text}`;

function runTests([project, names]) {
  const results = path.join(output, project);
  execFileSync("dotnet", [
    "test", `tests/Lint.${project}.Tests`, "--no-build", "--filter", filterFor(names), "--results-directory", results,
    "--collect", "XPlat Code Coverage", "--", ...["Format=json", "Include=[Lint.Core]Lint.Rules*", "SingleHit=true"].map(setting),
  ], { cwd: repository, stdio: "inherit" });
  const report = fs.readdirSync(results, { recursive: true }).find(name => name.endsWith("coverage.json"));
  return JSON.parse(fs.readFileSync(path.join(results, report), "utf8"))["Lint.Core.dll"];
}

const reached = { lines: new Map(), branches: new Map() };
const note = (kind, place, hits) => reached[kind].set(place, reached[kind].get(place) || hits > 0);

fs.rmSync(output, { recursive: true, force: true });
for (const [file, classes] of Object.entries(testsByProject).map(runTests).flatMap(Object.entries)) {
  if (!file.replaceAll("\\", "/").includes("/Lint.Core/Rules/")) continue;
  const methods = Object.entries(classes).flatMap(([owner, members]) =>
    Object.entries(members).map(([name, method]) => ({ ...method, name: `${owner} ${name}` })));
  for (const { name, Lines, Branches } of methods) {
    for (const [line, hits] of Object.entries(Lines)) note("lines", `${file}:${line}`, hits);
    for (const { Offset, Ordinal, Hits } of Branches) note("branches", `${name} ${Offset} ${Ordinal}`, Hits);
  }
}

for (const [kind, places] of Object.entries(reached)) {
  const share = [...places.values()].filter(Boolean).length / places.size;
  console.log(`${(100 * share).toFixed(1)}% of ${places.size} ${kind}; at least ${100 * Wanted[kind]}% are wanted.`);
  if (!(share >= Wanted[kind])) process.exitCode = 1;
}
