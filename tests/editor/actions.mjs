// The language server's code actions. Each is applied, and the result linted again.
import assert from "node:assert/strict";
import test from "node:test";
import { pulling } from "./editor.mjs";
import { codes, config, inEditor } from "./workspace.mjs";

const fixable = { "eslint.config.mjs": config({ "no-var": 2, "prefer-const": 2, "no-useless-escape": 1 }) };

test("fixes, suggestions and fixing all", inEditor(fixable, async editor => {
  await editor.open("a.js", `\uFEFF// 😀\r\nvar a = "\\d";\r\nexport { a };\r\n`);
  const [fix, ...others] = await editor.actions("a.js", editor.rangeOf("a.js", "var"));
  assert.deepEqual([fix.isPreferred, codes(fix.diagnostics)], [true, ["no-var"]]);
  assert.equal(fix.edit.documentChanges[0].textDocument.version, 1);
  assert.deepEqual(others.map(({ kind }) => kind), ["quickfix", "quickfix", "source.fixAll.lint"]);
  await editor.apply("a.js", fix);

  const escapes = await editor.actions("a.js", editor.rangeOf("a.js", "\\d"), ["quickfix"]);
  const suggestions = escapes.filter(({ title }) => !title.startsWith("Disable"));
  assert.equal(suggestions.length, 2);
  await editor.apply("a.js", suggestions[0]);
  assert.equal(editor.text("a.js"), `\uFEFF// 😀\r\nlet a = "d";\r\nexport { a };\r\n`);

  await editor.replace("a.js", "let", "var");
  const fixAll = () => editor.actions("a.js", editor.rangeOf("a.js", "//"), ["source.fixAll"]);
  await editor.apply("a.js", ...await fixAll());
  assert.equal(editor.text("a.js"), `\uFEFF// 😀\r\nconst a = "d";\r\nexport { a };\r\n`);
  assert.deepEqual(await fixAll(), []);
}, { capabilities: pulling }));

const [interop, call] = ["aspnet/no-missing-interop", `js.InvokeVoidAsync("oops");`];

// Razor takes the at sign of this id for the start of C#.
const unused = "@typescript-eslint/no-unused-expressions";
const scoped = `@* eslint ${unused}: 1, no-undef: 0, no-unused-expressions: 0 *@\n`;

// In each, «» holds what the action inserts, and the finding is at "oops".
const lines = [
  ["a.js", "{\r\n«\t// eslint-disable-next-line no-undef\r\n»\toops();\r\n}"],
  ["b.js", "// eslint-disable-next-line no-debugger«, no-undef» -- why\ndebugger; oops();"],
  ["c.js", "alert(`\n${«/* eslint-disable-line no-undef */ »oops}`);"],
  ["d.jsx", "alert(<p>\n«  {/* eslint-disable-next-line no-undef */}\n»  {oops}\n</p>);"],
  ["e.jsx", "alert(<p\n«  // eslint-disable-next-line no-undef\n»  id={oops} />);"],
  ["f.jsx", "alert(<p>one\n  two {«/* eslint-disable-line no-undef */ »oops}</p>);"],
  ["a.cshtml", "<script>\n«  // eslint-disable-next-line no-undef\n»  oops(@Model.Id);\n</script>"],
  ["b.cshtml", `<p>\n«  @* eslint-disable-next-line no-undef *@\n»  <a onclick="oops()"></a>\n</p>`],
  ["c.cshtml", `<a id="c"\n  onclick="«/* eslint-disable-line no-undef */ »oops()"></a>`],
  ["d.cshtml", "<script>\n@if (true) {\n«  @* eslint-disable-next-line no-undef *@\n»  @:oops();\n}\n</script>"],
  ["e.cshtml", "<script>alert(`\n${«/* eslint-disable-line no-undef */ »oops}`);</script>"],
  ["g.cshtml", `${scoped}<script>\n«@* eslint-disable-next-line ${unused} *@\n»oops;\n</script>`],
  ["h.cshtml", `${scoped}<script>\n// eslint-disable-next-line no-debugger«, @${unused}»\noops; debugger;\n</script>`],
  ["a.html", `«<!-- eslint-disable-next-line no-undef -->\n»<script>oops()</script>`],
  ["a.aspx", `«<%-- eslint-disable-next-line no-undef --%>\n»<a onclick="oops()"></a>`],
  ["A.cs", `class A { void B(IJSRuntime js) =>\n«  // eslint-disable-next-line ${interop}\n»  ${call} }`],
];
const files = [
  ["g.js", "#!/usr/bin/env node\n«/* eslint-disable no-undef */\n»oops();"],
  ["f.cshtml", `@page\n«@* eslint-disable no-undef *@\n»<a onclick="oops()"></a>`],
  ["b.html", `«<!-- eslint-disable no-undef -->\n»<a onclick="oops()"></a>`],
  ["B.cs", `«/* eslint-disable ${interop} */\n»class B { void C(IJSRuntime js) => ${call} }`],
];
const site = {
  "App.csproj": `<Project Sdk="Microsoft.NET.Sdk.Web" />`,
  "wwwroot/index.html": "<html><body></body></html>",
  ".editorconfig": "[*]\ndotnet_diagnostic.no-undef.severity = warning\n",
};

test("a rule is disabled in the syntax of its place", inEditor(site, async editor => {
  for (const [scope, cases] of [["line", lines], ["file", files]]) {
    for (const [name, marked] of cases) {
      await editor.open(name, marked.replace(/«[^]*»/, ""));
      const actions = await editor.actions(name, editor.rangeOf(name, "oops"));
      const action = actions.find(({ title }) => title.endsWith(`for this ${scope}`));
      assert.ok(action, `${name} has only ${JSON.stringify([actions, await editor.pull(name)])}`);
      await editor.apply(name, action);
      assert.equal(editor.text(name), marked.replace(/[«»]/g, ""));
      assert.deepEqual(await editor.pull(name), [], name);
      await editor.close(name);
    }
  }
}));

const strict = { "eslint.config.mjs": config({ "no-debugger": "error" }, { linterOptions: { noInlineConfig: true } }) };

test("no comment is offered that the config would ignore", inEditor(strict, async editor => {
  await editor.open("a.js", "debugger;");
  await editor.pushed("a.js", ["no-debugger"]);
  assert.deepEqual(await editor.actions("a.js", editor.rangeOf("a.js", "debugger")), []);
}));
