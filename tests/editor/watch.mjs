// dotnet lint --watch.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import test from "node:test";
import { command, config, makeFolder, project } from "./workspace.mjs";

/** Gives a function that writes a file, and waits for a whole report that matches. */
function watch(t, files, ...args) {
  const folder = makeFolder(t, files);
  const report = path.join(makeFolder(t, {}), "report.txt");
  const flags = ["--watch", "-f", "msbuild", "-o", report, ...args];
  const child = spawn(command[0], [...command.slice(1), ...flags], { cwd: folder });
  t.signal.addEventListener("abort", () => child.kill());
  let log = "";
  child.stderr.on("data", chunk => (log += chunk));

  async function next(name, text) {
    if (name) {
      fs.writeFileSync(report, "");
      fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
      fs.writeFileSync(folder + ".tmp", text);
      fs.renameSync(folder + ".tmp", path.join(folder, name));
    }
    const signal = AbortSignal.timeout(120_000);
    while (!log.includes("Watching for changes")) await once(child.stderr, "data", { signal });
    const output = fs.readFileSync(report, "utf8") + log;
    const found = [...output.matchAll(/([\w.]+)(?:\(\S+\))?: (error|warning) (\S+):/g)];
    log = "";
    return found.map(match => match.slice(1).join(" "));
  }
  return { next, child };
}

test("it follows sources, new files and the config, and outlives a broken one", async t => {
  const { next, child } = watch(t, { "eslint.config.mjs": config({ "no-var": "error" }), "a.js": "var a;" }, ".");
  assert.deepEqual(await next(), ["a.js error no-var"]);
  assert.deepEqual(await next("a.js", "debugger;"), []);
  assert.deepEqual(await next("new/b.js", "var b;"), ["b.js error no-var"]);
  assert.deepEqual(await next("eslint.config.mjs", "export default ["), ["eslint.config.mjs error LINT002"]);
  assert.deepEqual(await next("eslint.config.mjs", config({ "no-debugger": "warn" })), ["a.js warning no-debugger"]);
  if (process.platform === "linux") {
    const loaded = fs.readFileSync(`/proc/${child.pid}/maps`, "utf8");
    assert.deepEqual(["Lint.Core.dll", "StreamJsonRpc.dll"].map(name => loaded.includes(name)), [true, false]);
  }
  child.kill("SIGINT");
  assert.equal((await once(child, "exit"))[0], process.platform === "win32" ? null : 0);
});

test("in a project's folder it has the build's verdicts", async t => {
  const { next, child } = watch(t, {
    "App.csproj": project(`<PropertyGroup><NoWarn>no-var</NoWarn></PropertyGroup>
      <ItemGroup><LintFile Remove="old/**" /></ItemGroup>`),
    "eslint.config.mjs": config({ "no-var": "error", "no-debugger": "error" }),
    "a.js": "var a;",
  });
  assert.deepEqual(await next(), []);
  assert.deepEqual(await next("old/b.js", "debugger;"), []);
  assert.deepEqual(await next("c.js", "debugger;"), ["c.js error no-debugger"]);
  assert.deepEqual(await next("App.csproj", project()),
    ["a.js error no-var", "c.js error no-debugger", "b.js error no-debugger"]);
  child.kill();
  await once(child, "exit");
});
