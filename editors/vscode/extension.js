// Starts "dotnet lint --lsp" for the window, and again when a restore or a setting changes which linter that is.
const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");
const { locate } = require("./locate");

const assets = "**/project.assets.json";
const scriptLanguages = ["javascript", "javascriptreact", "typescript", "typescriptreact"];
const linted = "js mjs cjs jsx ts mts cts tsx cshtml razor html htm aspx ascx master cs".split(" ");
const advice = "No linter was found. Restore a project that uses Lint.MSBuild, "
  + "or run 'dotnet tool install --global Lint.Cli'.";

let client;
let output;
let status;
let lastPlan;
let turn = Promise.resolve();

async function makePlan() {
  const settings = vscode.workspace.getConfiguration("lint");
  const folders = (vscode.workspace.workspaceFolders ?? []).map(folder => folder.uri.fsPath);

  // With its default excludes, the search would pass over an obj folder that the user has hidden.
  const found = await vscode.workspace.findFiles(assets, null);
  const linter = locate({ setting: settings.get("path"), folders, assetsFiles: found.map(uri => uri.fsPath) });
  return { ...linter, flags: settings.get("arguments"), extensions: [...linted, ...settings.get("extensions")] };
}

async function start({ command, cwd, flags, extensions }) {
  status.text = command ? "Lint.MSBuild" : "Lint.MSBuild is not installed";
  status.detail = command ? "" : advice;
  status.severity = command ? vscode.LanguageStatusSeverity.Information : vscode.LanguageStatusSeverity.Warning;
  output.appendLine(command ? `Starting ${command.join(" ")}` : advice);
  if (!command) return;

  const server = { command: command[0], args: [...command.slice(1), "--lsp", ...flags], options: { cwd } };
  const documentSelector = [
    { scheme: "file", pattern: `**/*.{${extensions}}` },
    ...scriptLanguages.map(language => ({ scheme: "untitled", language })),
  ];
  client = new LanguageClient("lint", "Lint.MSBuild", server, { documentSelector, outputChannel: output });
  await client.start();
}

async function stop() {
  const old = client;
  client = undefined;
  if (old?.isRunning()) await old.stop();
}

/** One at a time, since a restore writes many files at once. */
function update({ always = false } = {}) {
  turn = turn.then(async () => {
    const plan = await makePlan();
    if (!always && JSON.stringify(plan) === lastPlan) return;
    lastPlan = JSON.stringify(plan);
    await stop();
    await start(plan);
  }).catch(error => output.error(error));
  return turn;
}

function activate(context) {
  // The manifest keeps the extension off until then, but a user's setting can overrule the manifest.
  if (!vscode.workspace.isTrusted) {
    context.subscriptions.push(vscode.workspace.onDidGrantWorkspaceTrust(() => activate(context)));
    return undefined;
  }
  output = vscode.window.createOutputChannel("Lint.MSBuild", { log: true });
  status = vscode.languages.createLanguageStatusItem("lint", scriptLanguages);
  const restores = vscode.workspace.createFileSystemWatcher(assets);
  context.subscriptions.push(
    output,
    status,
    restores,
    restores.onDidCreate(() => update()),
    restores.onDidChange(() => update()),
    vscode.workspace.onDidChangeWorkspaceFolders(() => update()),
    vscode.workspace.onDidChangeConfiguration(event => event.affectsConfiguration("lint") && update()),
    vscode.commands.registerCommand("lint.restart", () => update({ always: true })),
  );
  return update();
}

module.exports = { activate, deactivate: stop };
