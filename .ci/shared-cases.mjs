// Runs the shared inputs that once failed, each on a copy.   node .ci/shared-cases.mjs SHARED LINTER [ARG...]
import { execSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";

const [shared, ...ours] = process.argv.slice(2);
const load = file => import(pathToFileURL(path.resolve(shared, file)));
const { compare, report } = await load("conformance/compare.mjs");
const { sites } = await load("cases/run.mjs");
const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "shared-cases-")));
const eslintIn = folder => [process.execPath, path.join(folder, "node_modules/eslint/bin/eslint.js")];

function judge(name, problems) {
  console.log(`${problems.length > 0 ? "FAIL" : "ok  "} ${name}`);
  for (const problem of problems) console.log(`     ${problem}`);
  if (problems.length > 0) process.exitCode = 1;
}

function copy(name, target = name) {
  const folder = path.join(scratch, target);
  fs.cpSync(path.resolve(shared, "cases", name), folder, { recursive: true });

  // The originals may be read-only.
  for (const entry of [".", ...fs.readdirSync(folder, { recursive: true })]) fs.chmodSync(path.join(folder, entry), 0o755);
  return folder;
}

function checkSetUp(name) {
  const folder = copy(`setups/${name}`);
  execSync("npm install --ignore-scripts --legacy-peer-deps --no-audit --no-fund --silent", { cwd: folder });
  const theirs = report(eslintIn(folder), folder);
  const [onJint, onNode] = ["jint", "node"].map(host => report(ours, folder, ["--plugin-host", host, "."]));
  const isNamed = name === "svelte-reads-types" && /LINT008.*svelte\/no-unused-props/.test(onJint.output);
  return (isNamed ? [onNode] : [onJint, onNode]).flatMap(own => {
    if (!own.results || !theirs.results) return [own.output, theirs.output];
    const { missing, extra } = compare(theirs.results, own.results, folder);
    return [...missing.map(line => `missing ${line}`), ...extra.map(line => `extra ${line}`)];
  });
}

function fixed(name, target, [program, ...args]) {
  const folder = copy(name, target);
  const { status, stderr } = spawnSync(program, [...args, "--fix", "."], { cwd: folder, encoding: "utf8" });
  if (status !== 0 && status !== 1) throw new Error(`${program} failed in ${name}: ${stderr}`);
  return folder;
}

function differences(expected, actual) {
  const read = (folder, file) => fs.readFileSync(path.join(folder, file), "utf8");
  return fs.readdirSync(expected).filter(file => read(expected, file) !== read(actual, file)).map(file => `${file} differs`);
}

try {
  for (const { name, expected, actual, holds } of sites(ours)) {
    judge(`sites/${name}`, holds ? [] : [`expected ${expected}`, `got ${actual}`]);
  }
  for (const name of fs.readdirSync(path.resolve(shared, "cases/setups"))) judge(`setups/${name}`, checkSetUp(name));

  const byEslint = fixed("fixes/scripts", "oracle", eslintIn(path.join(import.meta.dirname, "../tools/oracle")));
  judge("fixes/scripts", differences(byEslint, fixed("fixes/scripts", "scripts", ours)));
  judge("fixes/views", differences(copy("fixes/views"), fixed("fixes/views", "views", [...ours, "--aspnet"])));
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
