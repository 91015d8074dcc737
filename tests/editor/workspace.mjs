// Sets up folders for the tests, which take the linter's command as their arguments.
import assert from "node:assert/strict";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { Editor } from "./editor.mjs";

export const command = process.argv.slice(2);
export const repository = path.join(import.meta.dirname, "..", "..");
export const codes = diagnostics => diagnostics.map(({ code }) => code);
export const config = (rules, more = {}) => `export default [${JSON.stringify({ rules, ...more })}];\n`;

/** A project that imports the targets as the package would. */
export const project = (body = "", frameworks = "<TargetFramework>net10.0</TargetFramework>") => `<Project>
  <Import Project="Sdk.props" Sdk="Microsoft.NET.Sdk.Web" />
  <Import Project="${repository}/build/Lint.MSBuild.props" />
  <PropertyGroup>${frameworks}</PropertyGroup>
  ${body}
  <Import Project="Sdk.targets" Sdk="Microsoft.NET.Sdk.Web" />
  <Import Project="${repository}/build/Lint.MSBuild.targets" />
</Project>`;

export function makeFolder(t, files) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "lint é #1 ")));
  t.after(() => fs.rmSync(folder, { recursive: true, force: true, maxRetries: 10 }));
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text);
  }
  return folder;
}

/** A test with an editor on a folder of these files. The server has to end well, with its stream unspoiled. */
export const inEditor = (files, work, options) => async t => {
  const editor = await Editor.start(command, makeFolder(t, files), options);
  try {
    await work(editor);
    assert.equal(editor.streamError, undefined);
    assert.equal(await editor.stop(), 0);
  } finally {
    editor.process.kill();
  }
};
