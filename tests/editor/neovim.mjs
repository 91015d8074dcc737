// Headless Neovim, with the config that the docs give.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import test from "node:test";
import { command, config, makeFolder, repository } from "./workspace.mjs";

test("Neovim shows a finding in unsaved text, and fixes it", t => {
  const files = { "package.json": "{}", "eslint.config.mjs": config({ "no-var": "error" }), "a.js": "// é\n" };
  const folder = makeFolder(t, files);
  const [script, file] = [path.join(import.meta.dirname, "neovim.lua"), path.join(folder, "a.js")];
  const settings = path.join(repository, "editors", "neovim", "dotnet_lint.lua");
  const env = { ...process.env, XDG_STATE_HOME: folder };
  const output = execFileSync("nvim", ["--clean", "--headless", "-l", script, settings, file, ...command], { env });
  assert.equal(String(output), "no-var on line 2");
  assert.equal(fs.readFileSync(file, "utf8"), "// é\nlet typed = 1;\n");
});
