// Finds the linter to start. It does not use VS Code's API, so that tests can run it.
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");

const toolName = process.platform === "win32" ? "dotnet-lint.exe" : "dotnet-lint";

function readJson(file) {
  try {
    return JSON.parse(fs.readFileSync(file, "utf8").replace(/^\uFEFF/, ""));
  } catch {
    return undefined;
  }
}

function ancestorsOf(folder) {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...ancestorsOf(parent)];
}

// The newest runtime can use the package's precompiled code.
const commandOf = file => (file.endsWith(".dll") ? ["dotnet", "exec", "--roll-forward", "LatestMajor", file] : [file]);

/** The linters that a project's restore has fetched. */
function restoredBy(assetsFile) {
  const { libraries = {}, packageFolders = {} } = readJson(assetsFile) ?? {};
  return Object.entries(libraries)
    .filter(([id, library]) => /^lint\.msbuild\//i.test(id) && library.type === "package")
    .flatMap(([id, library]) => Object.keys(packageFolders).map(folder => ({
      version: id.split("/")[1],
      file: path.join(folder, library.path, "worker", "Lint.Cli.dll"),
    })))
    .filter(({ file }) => fs.existsSync(file));
}

// The tilde puts a release after its previews.
const sortKey = ({ version }) =>
  (version.includes("-") ? version : `${version}~`).replace(/\d+/g, number => number.padStart(10, "0"));

function hasLocalTool(folder) {
  const manifests = ancestorsOf(folder).flatMap(above => [path.join(above, ".config"), above]);
  return manifests.some(above => readJson(path.join(above, "dotnet-tools.json"))?.tools?.["lint.cli"]);
}

/**
 * The command and the folder to run it in, or undefined.
 * A restored package comes before the tool, since it is the version that builds.
 */
function locate({ setting, folders, assetsFiles, env = process.env }) {
  const cwd = folders[0] ?? os.homedir();
  if (setting) return { command: commandOf(path.resolve(cwd, setting)), cwd };

  const newest = assetsFiles.flatMap(restoredBy).sort((a, b) => (sortKey(a) < sortKey(b) ? -1 : 1)).at(-1);
  if (newest) return { command: commandOf(newest.file), cwd };

  const withTool = folders.find(hasLocalTool);
  if (withTool) return { command: ["dotnet", "tool", "run", "dotnet-lint", "--"], cwd: withTool };

  const globalTools = path.join(env.DOTNET_CLI_HOME ?? os.homedir(), ".dotnet", "tools");
  const places = [...(env.PATH ?? "").split(path.delimiter).filter(place => path.isAbsolute(place)), globalTools];
  const tool = places.map(place => path.join(place, toolName)).find(file => fs.existsSync(file));
  return tool && { command: [tool], cwd };
}

module.exports = { locate };
