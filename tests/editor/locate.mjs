// How the extension for VS Code finds the linter.
import assert from "node:assert/strict";
import path from "node:path";
import test from "node:test";
import { locate } from "../../editors/vscode/locate.js";
import { makeFolder } from "./workspace.mjs";

const tool = `bin/dotnet-lint${process.platform === "win32" ? ".exe" : ""}`;
const worker = version => `lint.msbuild/${version}/worker/Lint.Cli.dll`;

test("the setting comes first, then the newest restored package, a local tool and a global one", t => {
  const versions = ["1.9.0", "1.10.0", "1.10.0-preview.2"];
  const packages = makeFolder(t, Object.fromEntries(versions.map(version => [worker(version), ""])));
  const assets = [...versions, "2.0.0"].map(version => [`${version}/project.assets.json`, JSON.stringify({
    libraries: { [`Lint.MSBuild/${version}`]: { type: "package", path: `lint.msbuild/${version}` } },
    packageFolders: { [packages]: {} },
  })]);
  const folder = makeFolder(t, {
    ...Object.fromEntries(assets),
    "broken/project.assets.json": "{",
    "local/.config/dotnet-tools.json": `\uFEFF{ "tools": { "lint.cli": {} } }`,
    [tool]: "",
  });
  const assetsFiles = [...assets.map(([name]) => name), "broken/project.assets.json"]
    .map(name => path.join(folder, name));
  const env = { PATH: path.join(folder, "bin"), DOTNET_CLI_HOME: folder };
  const local = path.join(folder, "local", "web");
  const find = more => locate({ folders: [folder, local], assetsFiles, env, ...more });

  assert.deepEqual(find({ setting: "own" }).command, [path.join(folder, "own")]);
  assert.equal(find().command.at(-1), path.join(packages, worker("1.10.0")));
  assert.deepEqual(find({ assetsFiles: [] }), { command: ["dotnet", "tool", "run", "dotnet-lint", "--"], cwd: local });
  assert.deepEqual(find({ assetsFiles: [], folders: [folder] }).command, [path.join(folder, tool)]);
  assert.equal(find({ assetsFiles: [], folders: [folder], env: { DOTNET_CLI_HOME: folder } }), undefined);
});
