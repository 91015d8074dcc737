// What the language server reports, and when.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import test from "node:test";
import { Editor, pulling } from "./editor.mjs";
import { codes, command, config, inEditor, makeFolder, project, repository } from "./workspace.mjs";

const [error, warning, hint] = [1, 2, 4];
const basic = { "eslint.config.mjs": config({ "no-debugger": "error", "no-unused-vars": "warn" }) };

test("unsaved text gets diagnostics with ids, links, tags and exact ranges", inEditor(basic, async editor => {
  await editor.open("a.js", "/* \u2028 😀 */ debugger;\r\nlet idle;\r\n");
  const [first, second] = await editor.pushed("a.js", ["no-debugger", "no-unused-vars"]);
  assert.deepEqual([first.severity, first.range, first.tags], [error, editor.rangeOf("a.js", "debugger;"), undefined]);
  assert.deepEqual([second.severity, second.range, second.tags], [warning, editor.rangeOf("a.js", "idle"), [1]]);
  assert.match(first.codeDescription.href, /^https:.*no-debugger/);

  await editor.replace("a.js", "debugger;", "// eslint-disable-next-line no-unused-vars");
  await editor.pushed("a.js", []);
  await editor.change("a.js", { text: "let (" });
  await editor.pushed("a.js", ["LINT001"]);
  await editor.close("a.js");
  await editor.pushed("a.js", []);

  await editor.open("untitled:Untitled-1", "debugger;");
  await editor.pushed("untitled:Untitled-1", ["no-debugger"]);
  await editor.open("node_modules/a/index.js", "debugger;");
  await editor.pushed("node_modules/a/index.js", []);
}));

test("an editor that pulls gets no pushes, and is told when to ask again", inEditor(basic, async editor => {
  assert.ok(editor.server.capabilities.diagnosticProvider);
  await editor.open("a.js", "debugger;");
  assert.deepEqual(codes(await editor.pull("a.js")), ["no-debugger"]);
  editor.write("eslint.config.mjs", config({}));
  await editor.until(() => editor.refreshes > 0);
  assert.deepEqual(await editor.pull("a.js"), []);
  assert.equal(editor.published.size, 0);
}, { capabilities: pulling }));

const site = {
  "App.csproj": project(),
  "wwwroot/site.js": "function save() { }\nwindow.show = function () { };\n",
  "Pages/Index.cshtml": `@page\n<body><script src="~/site.js"></script>\n<a onclick="save()">@Model.Name</a></body>`,
  "Caller.cs": `class Caller { async Task Go(IJSRuntime js) => await js.InvokeVoidAsync("show"); }`,
};

test("an unsaved script changes the views and the C# that use it", inEditor(site, async editor => {
  for (const name of ["Pages/Index.cshtml", "Caller.cs", "wwwroot/site.js"]) {
    await editor.open(name);
    await editor.pushed(name, []);
  }
  await editor.change("wwwroot/site.js", { text: "" });
  await editor.pushed("Pages/Index.cshtml", ["no-undef"]);
  const [call] = await editor.pushed("Caller.cs", ["aspnet/no-missing-interop"]);
  assert.equal(call.severity, warning);

  await editor.close("wwwroot/site.js");
  await editor.pushed("Pages/Index.cshtml", []);
  editor.write("wwwroot/site.js", "");
  await editor.pushed("Pages/Index.cshtml", ["no-undef"]);
  editor.write("wwwroot/new.js", "function save() { }");
  await editor.pushed("Pages/Index.cshtml", []);
}));

const large = Object.fromEntries(Array.from({ length: 150 }, (_, n) => [`wwwroot/page${n}.js`, ""]));

test("a large project's globals catch up with a file's edits", inEditor({ ...site, ...large }, async editor => {
  await editor.open("wwwroot/own.js", "function draw() { }\ndraw();");
  await editor.pushed("wwwroot/own.js", []);
  await editor.replace("wwwroot/own.js", "function draw() { }", "debugger;");
  await editor.pushed("wwwroot/own.js", ["no-debugger", "no-undef"]);
}));

const checkers = path.join(repository, "artifacts", "typescript");
const release = fs.readdirSync(checkers).sort().at(-1);
const checker = path.join(checkers, release, `${process.platform}-${process.arch}`, "package");
const typed = {
  "tsconfig.json": `{ "compilerOptions": { "strict": true, "target": "es2022" } }`,
  "eslint.config.mjs": `import ts from "typescript-eslint";
    export default [ts.configs.base, { files: ["*.ts"], languageOptions: { parserOptions: { projectService: true } },
      rules: { "@typescript-eslint/no-floating-promises": "error" } }];`,
  "load.ts": "export function load() { }\n",
  "main.ts": `import { load } from "./load";\nload();\n`,
};

test("an unsaved module changes the types of those that import it", inEditor(typed, async editor => {
  await editor.open("main.ts");
  await editor.open("load.ts");
  await editor.pushed("main.ts", []);
  await editor.replace("load.ts", "function", "async function");
  await editor.pushed("main.ts", ["@typescript-eslint/no-floating-promises"]);
  await editor.close("load.ts");
  await editor.pushed("main.ts", []);
  editor.write("load.ts", "export async function load() { }\n");
  await editor.pushed("main.ts", ["@typescript-eslint/no-floating-promises"]);
}, { flags: ["--typescript", checker] }));

const settings = {
  "App/App.csproj": project(`<Import Project="lint.props" />
    <PropertyGroup Condition="'$(TargetFramework)' == 'net10.0'">
      <WarningsAsErrors>no-empty</WarningsAsErrors>
    </PropertyGroup>
    <PropertyGroup><LintSuppressionsLocation>accepted.json</LintSuppressionsLocation></PropertyGroup>
    <ItemGroup><LintFile Remove="old/**" /><LintFile Include="../linked.js" /></ItemGroup>`,
  "<TargetFrameworks>net10.0;net8.0</TargetFrameworks>"),
  "App/lint.props": "<Project><PropertyGroup><NoWarn>no-debugger</NoWarn></PropertyGroup></Project>",
  "eslint.config.mjs": config({ "no-debugger": "error", "no-empty": "warn", "no-var": "error" }),
  "App/accepted.json": `{ "a.js": { "no-var": { "count": 1 } } }`,
  "App/a.js": "debugger; var a; if (a) { }",
  "linked.js": "debugger; var a;",
};

test("the project's properties, items and suppressions hold, and may change", inEditor(settings, async editor => {
  await editor.open("App/a.js");
  const [accepted, promoted] = await editor.pushed("App/a.js", ["no-var", "no-empty"]);
  assert.deepEqual([accepted.severity, promoted.severity], [hint, error]);
  assert.match(accepted.message, /^\(suppressed\) /);
  await editor.open("linked.js");
  await editor.pushed("linked.js", ["no-var"]);

  editor.write("App/old/b.js", "var b;");
  editor.write("App/c.js", "var c;");
  await editor.open("App/old/b.js");
  await editor.open("App/c.js");
  await editor.pushed("App/old/b.js", []);
  assert.equal((await editor.pushed("App/c.js", ["no-var"]))[0].severity, error);

  await editor.replace("App/a.js", "var", "let");
  await editor.pushed("App/accepted.json", ["LINT013"]);
  editor.write("App/accepted.json", "{}");
  await editor.pushed("App/accepted.json", []);

  editor.write("App/lint.props", "<Project />");
  await editor.pushed("App/a.js", ["no-debugger", "no-empty"]);
  editor.write("App/lint.props", "<Project");
  await editor.pushed("App/App.csproj", ["LINT036"]);
  editor.write("App/lint.props", "<Project><PropertyGroup><LintEnabled>false</LintEnabled></PropertyGroup></Project>");
  await editor.pushed("App/a.js", []);
  await editor.pushed("App/App.csproj", []);
}));

test("the default config's hints are hints, and .editorconfig takes effect", inEditor({}, async editor => {
  await editor.open("a.js", "export function f(idle) { }");
  assert.equal((await editor.pushed("a.js", ["no-unused-vars"]))[0].severity, hint);
  editor.write(".editorconfig", "[*.js]\ndotnet_diagnostic.no-unused-vars.severity = error\n");
  await editor.until(() => editor.published.get(editor.uri("a.js")).diagnostics[0].severity === error);
}));

const plugin = {
  "eslint.config.mjs": `import rule from "./rule.mjs";
    export default [{ plugins: { own: { rules: { rule } } }, rules: { "own/rule": "error" } }];`,
  "rule.mjs": `export default { create: context => ({ Program(node) {
    console.log("Content-Length: 1"); process.stdout.write("raw\\n");
    while (context.sourceCode.text === "spin") { console.log("spinning"); for (;;); }
    context.report({ node, message: context.session.mode });
  } }) };`,
};

test("plugins are persistent, log apart, reload, and are stopped when stale", inEditor(plugin, async editor => {
  await editor.open("a.js", "a");
  assert.equal((await editor.pushed("a.js"))[0].message, "persistent");
  assert.deepEqual(editor.log.slice(0, 2).map(line => line.trim()), ["Content-Length: 1", "raw"]);

  // The plugin's time limit is far beyond the test's patience.
  await editor.change("a.js", { text: "spin" });
  await editor.until(() => editor.log.includes("spinning"));
  await editor.change("a.js", { text: "b" });
  await editor.pushed("a.js", ["own/rule"]);

  editor.write("rule.mjs", "\nexport default {");
  assert.equal((await editor.pushed("rule.mjs", ["LINT002"]))[0].range.start.line, 1);
  assert.match((await editor.pushed("a.js", ["LINT002"]))[0].message, /not linted until .*rule\.mjs/);
  editor.write("rule.mjs", "export default { create: () => ({}) };");
  await editor.pushed("rule.mjs", []);
  await editor.pushed("a.js", []);
}, { flags: ["--plugin-timeout", "3000"] }));

test("it ends with its input, and with its editor", async t => {
  const folder = makeFolder(t, basic);
  const abandoned = await Editor.start(command, folder);
  abandoned.process.stdin.end();
  assert.equal(await abandoned.exited, 1);

  const parent = spawn(process.execPath, ["-e", "process.stdin.resume()"]);
  const orphan = await Editor.start(command, folder, { processId: parent.pid });
  parent.kill();
  assert.equal(await orphan.exited, 1);
});
