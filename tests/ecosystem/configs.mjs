// Small projects, one for each form of config that ESLint has. `fails` marks a broken one, with what our error must name.

const faulty = "var unused = 1;\ndebugger;\nif (missing == null) {}\n";
const at = (...paths) => Object.fromEntries(paths.map(name => [name, faulty]));
const tree = at("a.js", "b.mjs", "c.cjs", "d.jsx", "..e.js", ".hidden.js", ".dot/f.js", "src/a.js", "src/a.test.js", "src/deep/b.js", "src/deep/Keep.js", "build/a.js", "build/keep.js", "lib/x/a.js", "node_modules/p/a.js");
const json = value => JSON.stringify(value, null, 2);
const debuggerRule = `{ rules: { "no-debugger": "error" } }`;

const flat = (name, entries, { head = "", files, ...rest } = {}) => ({
  name: `flat, ${name}`,
  files: { ...tree, "eslint.config.mjs": `import { defineConfig, globalIgnores, includeIgnoreFile } from "eslint/config";\n${head}\nexport default ${entries};`, ...files },
  ...rest,
});
const project = (name, files, rest) => ({ name, files: { ...at("a.js"), ...files }, ...rest });
const eslintrc = (name, config, { files, ...rest } = {}) => ({
  name: `eslintrc, ${name}`,
  eslint: 8,
  files: { ...tree, ...config && { ".eslintrc.json": json({ root: true, ...config }) }, ...files },
  ...rest,
});
const plugin = text => `{ rules: { flag: { create: context => ({ DebuggerStatement(node) { context.report({ node, message: ${text} }); } }) } } }`;
const reporting = text => `[{ files: ["a.js"], plugins: { p: ${plugin(text)} }, rules: { "p/flag": 2 } }]`;

export default [
  flat("one object", debuggerRule),
  flat("files and ignores", `[{ files: ["src/**/*.js", "*.jsx"], ignores: ["**/*.test.js", "!src/a.test.js", "src/deep/b.js"], rules: { "no-debugger": 1 } }]`),
  flat("universal patterns", `[{ files: ["**/*", "src/**"], rules: { "no-debugger": 1 } }, { files: ["!src/**"], rules: { "no-empty": 1 } }]`),
  flat("nested files", `[{ files: [["src/**", "**/*.test.js"], ["lib/**", "!**/b.js"]], rules: { "no-debugger": 1 } }]`),
  flat("functions", `[{ files: [file => file.endsWith(".jsx")], rules: { "no-debugger": 1 } }, { ignores: [file => file.includes("deep")] }]`),
  flat("dir/** cannot be unignored", `[{ ignores: ["build/**", "!build/keep.js", "src/deep/", "!src/deep/b.js"] }, ${debuggerRule}]`),
  flat("dir/**/* can be unignored", `[{ ignores: ["build/**/*", "!build/keep.js", "lib/**/*", "!lib/x/a.js", "!node_modules/"] }, ${debuggerRule}]`),
  flat("unignoring in a later entry", `[globalIgnores(["src/*", "./a.js"]), globalIgnores(["!src/deep"]), ${debuggerRule}]`),
  flat("basePath", `[{ basePath: "src", files: ["*.js"], rules: { "no-empty": 1 } }, { basePath: "src/deep", ignores: ["b.js"] }, { basePath: "lib", rules: { "no-undef": 1 } }]`),
  flat("named files", `[{ ignores: ["build/"] }, ${debuggerRule}]`, { paths: ["a.js", "d.jsx", "build/a.js", "..e.js", "node_modules/p/a.js"] }),
  flat("--no-ignore", `[{ ignores: ["build/"] }, ${debuggerRule}]`, { args: ["--no-ignore"] }),
  flat("--ignore-pattern from a subfolder", debuggerRule, { cwd: "src", args: ["--ignore-pattern", "deep/b.js"] }),
  flat("-c from a subfolder", `[{ files: ["deep/*.js"], rules: { "no-debugger": 2 } }]`, { cwd: "src", args: ["-c", "../eslint.config.mjs"], paths: [".", "../a.js"] }),
  flat("flags over the config", debuggerRule, { args: ["--rule", "no-debugger: 1", "--rule", "no-undef: 2", "--global", "missing", "--ext", ".jsx"] }),
  flat("a config in each folder", debuggerRule, { files: { "src/eslint.config.cjs": `module.exports = [{ ignores: ["deep"] }, { rules: { "no-empty": 1 } }];` } }),
  flat("merging", `[{ rules: { "no-unused-vars": [1, { varsIgnorePattern: "^un" }], eqeqeq: [2, "smart"], "no-undef": 2 }, languageOptions: { globals: { missing: true } } },
    { files: ["src/**"], rules: { "no-unused-vars": 2, eqeqeq: [1, "always"] }, languageOptions: { globals: { missing: "off" } } }]`),
  flat("extends", `defineConfig({ files: ["src/**"], ignores: ["**/Keep.js"], plugins: { js }, extends: ["js/recommended", [{ files: ["**/*.test.js"], rules: { eqeqeq: 1 } }]] })`, { head: `import js from "@eslint/js";` }),
  flat("typescript-eslint", `ts.config(js.configs.recommended, { files: ["**/*.ts"], extends: [ts.configs.recommended] })`, {
    head: `import js from "@eslint/js"; import ts from "typescript-eslint";`,
    files: { "t.ts": "let a: any = 1; interface B {} export {};" },
  }),
  flat("includeIgnoreFile", `[includeIgnoreFile(fileURLToPath(new URL(".gitignore", import.meta.url))), compat(import.meta.dirname + "/more"), ${debuggerRule}]`, {
    head: `import { fileURLToPath } from "node:url"; import { includeIgnoreFile as compat } from "@eslint/compat";`,
    files: { ".gitignore": "# comment\r\n/a.js\r\nbuild/*\r\n!keep.js\r\ndeep/\r\n", "more": "*.cjs\nlib/**\n" },
  }),
  flat("promise and top-level await", `Promise.resolve([(await import("./part.cjs")).default, await new Promise(done => setTimeout(done, 5, ${debuggerRule}))])`, {
    files: { "part.cjs": `module.exports = { rules: { "no-empty": process.env.LEVEL } };` }, env: { LEVEL: "warn" },
  }),
  flat("FlatCompat", `new FlatCompat({ baseDirectory: import.meta.dirname, recommendedConfig: js.configs.recommended }).extends("./old.yml")`, {
    head: `import { FlatCompat } from "@eslint/eslintrc"; import js from "@eslint/js";`,
    files: {
      "old.yml": "extends: [eslint:recommended, plugin:promise/recommended]\nenv: { browser: true, es2022: true }\nignorePatterns: [build, '*.mjs']\noverrides:\n  - files: ['*.jsx', '*.test.js']\n    rules: { no-debugger: off }\n",
      "p.js": "window.fetch().then(() => {});",
    },
  }),
  flat("an unknown key", `[{ env: { browser: true } }]`, { fails: "eslint.config.mjs" }),
  flat("an unknown rule", `[{ rules: { "no-such-rule": 2 } }]`, { fails: "no-such-rule" }),
  flat("bad options", `[{ rules: { eqeqeq: [2, "never"] } }]`, { fails: "eqeqeq" }),
  flat("bad options for a plugin", `[{ plugins: { promise }, rules: { "promise/catch-or-return": [2, { allowThen: 1 }] } }]`, { head: `import promise from "eslint-plugin-promise";`, fails: "allowThen" }),
  flat("an undefined entry", "[undefined]", { fails: "undefined" }),
  flat("an undefined plugin", "[{ plugins: { absent: undefined } }]", { fails: "absent" }),
  flat("an undefined severity", "[{ rules: { eqeqeq: undefined } }]", { fails: "eqeqeq" }),
  flat("a nested array", `[[${debuggerRule}]]`, { fails: "array" }),
  flat("a plugin defined twice", "[{ plugins: { p: {} } }, { plugins: { p: {} } }]", { fails: "'p'" }),
  flat("a missing package", "[]", { head: `import "eslint-plugin-absent";`, fails: "npm install --save-dev eslint-plugin-absent" }),
  flat("a syntax error", "[,, }", { fails: "eslint.config.mjs(3," }),

  project("modules, exports, imports and interop", {
    "package.json": json({ name: "app", type: "module", exports: { "./self": "./parts/self.js" }, imports: { "#parts/*": "./parts/*.js", "#dual": "dual" } }),
    "eslint.config.js": `import { createRequire } from "node:module"; import self from "app/self"; import { name } from "#parts/named"; import dual from "#dual";
      import * as all from "./parts/old.cjs"; import { later } from "./parts/old.cjs"; import data from "./parts/data.json" with { type: "json" }; import deep from "dual/deep/x";
      const require = createRequire(import.meta.url);
      export default ${reporting(`[self, name, dual, require("dual"), all.later, all.default.later, later, data.x, deep, require("./parts/data").x, require("linked"), import.meta.resolve("dual").split("/").at(-1)].join()`)};`,
    "parts/self.js": `export default "self";`,
    "parts/named.js": `export * from "./more.js";`,
    "parts/more.js": `export const name = "named";`,
    "parts/old.cjs": `exports.later = require("path").basename(__filename);`,
    "parts/data.json": `{ "x": 1 }`,
    "node_modules/dual/package.json": json({ exports: { ".": { import: "./m.mjs", require: "./c.js" }, "./deep/*": { node: ["./lib/*.js"] } } }),
    "node_modules/dual/m.mjs": `export default "imported";`,
    "node_modules/dual/c.js": `module.exports = "required";`,
    "node_modules/dual/lib/x.js": `module.exports = "deep";`,
    "node_modules/.pnpm/linked@1/node_modules/linked/index.js": `module.exports = require("peer");`,
    "node_modules/.pnpm/linked@1/node_modules/peer/package.json": json({ main: "lib" }),
    "node_modules/.pnpm/linked@1/node_modules/peer/lib/index.js": `module.exports = "through a link";`,
    "node_modules/linked": { linkTo: ".pnpm/linked@1/node_modules/linked" },
  }, { paths: ["a.js"] }),
  project("modules, require() of an ES module", {
    "eslint.config.cjs": `const all = require("./m.mjs"); module.exports = ${reporting("[all.default, all.named, all.__esModule].join()")};`,
    "m.mjs": `export default "default"; export const named = 2;`,
  }, { paths: ["a.js"] }),
  project("modules, an installed globals wins", {
    "eslint.config.mjs": `import globals from "globals"; export default [{ languageOptions: { globals: globals.browser }, rules: { "no-undef": 2, "no-debugger": 2 } }];`,
    "node_modules/globals/index.js": "module.exports = { browser: { missing: false } };",
  }),
  project("modules, Node's built-ins", {
    "eslint.config.cjs": `const path = require("node:path"), fs = require("fs"), util = require("util"), url = require("url");
      const samples = ["", ".", "/", "a/b/../c/", "../../a", "/a//b.c.d", ".x", "C:\\\\a\\\\..\\\\b.js", "\\\\\\\\host\\\\share\\\\x", "c:/a/", "a.b/"];
      const seen = [path.posix, path.win32].flatMap(p => samples.map(s => [p.normalize(s), p.parse(s), p.dirname(s), p.basename(s, ".js"), p.isAbsolute(s), p.join("x", s.replace(":", "")), p.resolve("/r", s).replace(/^[A-Z]:/, ""), p.relative("C:/a/b", "C:/a/" + s.replace(/[:\\\\]/g, ""))]));
      seen.push(["https://u:p@Example.com:443/a/../b c?q=1 2#h", "//other/x", "../y?z", "#top", "mailto:a@b", "file:///C:/a%20b"].map(u => new URL(u, "http://base/one/two?old").href), URL.canParse("nope"));
      seen.push(util.format("%s %d %j %o", "a", 1, { b: 2 }, "c", [1]), util.inspect({ a: [1, "x"], m: new Map([[1, 2]]) }), util.isDeepStrictEqual({ a: [1] }, { a: [1] }));
      seen.push(require("crypto").createHash("sha256").update("é").digest("base64"), Buffer.from("aGk", "base64").toString(), structuredClone({ s: new Set([1]) }).s.size, new URLSearchParams("a=1+2&b").toString());
      seen.push(fs.readdirSync(__dirname), fs.statSync("a.js").size, fs.existsSync("none"), fs.readFileSync("a.js").length, url.fileURLToPath(url.pathToFileURL("a #%.js")) === path.resolve("a #%.js"));
      module.exports = ${reporting("JSON.stringify(seen)")};`,
  }, { paths: ["a.js"] }),
  ...["ts", "mts", "cts"].map(extension => project(`TypeScript, .${extension}`, {
    [`eslint.config.${extension}`]: `import type { Linter } from "eslint";
      import { type Shape, Level, Text, Tools, Box, Unused } from "./parts";
      interface Local { a?: Unused }
      function pick<T>(this: void, value: T, fallback?: T): T;
      function pick(value: unknown, fallback?: unknown) { return value ?? fallback; }
      const make = <T,>(value: T): {
        value: T;
      } => ({ value });
      let late!: number;
      const seen = [Level.Warn, Level[2], Level.Both, Text.A, Tools.twice(2), Tools.Inner.x, new Box(3, "n").describe(), pick(<number>1)!, make<Shape>({ x: 1 } as const).value.x, late, typeof __dirname];
      export default ${reporting("seen.join()")} satisfies Linter.Config[];`,
    "parts.ts": `export enum Level { Off, Warn, Error, Both = Warn | Error }
      export const enum Text { A = "a", "b-c" = 5, }
      export type Shape = { x: number };
      export interface Unused {}
      export namespace Tools { export function twice(n: number) { return n * factor; } const factor = 2; export namespace Inner { export const x = 7; } }
      abstract class Base<T> { protected abstract size: T; private static readonly kind?: string = "box"; kind() { return Base.kind; } }
      export class Box extends Base<number> implements Unused, Object {
        declare other: string;
        constructor(protected size: number, public readonly name = "") { super(); }
        public describe?(): string { return this.kind() + this.size + this.name; }
      }`,
  }, { paths: ["a.js"] })),
  project("TypeScript, after the JavaScript names", { "eslint.config.ts": "throw 1;", "eslint.config.cjs": `module.exports = [${debuggerRule}];` }),

  eslintrc("recommended, with ESLint 8's defaults", { extends: "eslint:recommended" }, {
    files: { "old.js": "try {} catch (e) {}\nwhile (true) { function f() {} };;\nnew Promise(f);", "new.js": "let a;" },
  }),
  eslintrc("the places of ESLint 8's findings", {
    extends: "eslint:recommended",
    env: { es2022: true },
    rules: { "complexity": [2, 1], "default-case": 2, "max-depth": [2, 0], "max-lines-per-function": [2, 1], "max-statements": [2, 1], "no-useless-constructor": 2, "program": 2 },
  }, {
    args: ["--rulesdir", "rules"], paths: ["p.js"],
    files: {
      "rules/program.js": `module.exports = context => ({ Program: node => context.report(node, "here") });`,
      "p.js": "// first\nclass A {\n  constructor() {}\n  *m() {\n    switch ([1, , , 2]) { case 1: }\n    with_;\n  }\n  m() {}\n}\nvar o = { f: function (a, a) {\n  for (var i = 0; i < 1; i--) with (a) /[👍]/;\n} };\n// last\n",
    },
  }),
  eslintrc("cascade and root", { rules: { "no-debugger": 2, eqeqeq: [2, "smart"] } }, {
    files: {
      "src/.eslintrc.yml": "rules:\n  no-debugger: off\n  eqeqeq: Warn\n  no-empty: warn\n",
      "src/deep/.eslintrc": `// nearly JSON\n{ rules: { "no-undef": 1 } }`,
      "lib/package.json": json({ eslintConfig: { root: true, rules: { "no-undef": 2 } } }),
      "build/.eslintrc.js": `module.exports = { rules: { "no-unused-vars": 1 } };`,
      "build/.eslintrc.json": json({ rules: { "no-undef": 1 } }),
    },
  }),
  eslintrc("overrides", {
    overrides: [
      { files: ["*.jsx", "*.test.js"], rules: { "no-debugger": 2 } },
      { files: "src/**", excludedFiles: "Keep.js", rules: { "no-empty": 1 }, overrides: [{ files: "b.*", extends: "./more.json" }] },
      { files: "./a.js", rules: { eqeqeq: 1 } },
    ],
  }, { files: { "more.json": json({ rules: { "no-undef": 2 } }), "src/n.txt": faulty } }),
  eslintrc("env and eslint-env", { env: { browser: true }, globals: { mine: "readonly" }, rules: { "no-undef": 2, "no-global-assign": 2 }, overrides: [{ files: "n.js", env: { browser: false, node: true, es2020: true } }] }, {
    files: { "b.js": "window; process; mine = Map;", "n.js": "window; process?.x; BigInt; WeakRef; return;", "i.js": "/* eslint-env es6, jquery -- why */\nconst a = $(Map, process);" },
  }),
  eslintrc("parserOptions", { parserOptions: { ecmaVersion: 12, sourceType: "module", ecmaFeatures: { jsx: true } }, rules: { "no-undef": 2, "no-unused-vars": 2 } }, {
    files: { "m.js": "import A from 'a'; export const b = <A c={Promise ?? 1}><B /></A>;", "late.js": "class A { b = 1; }" },
  }),
  eslintrc("ignorePatterns and .eslintignore", { ignorePatterns: ["/a.js", "BUILD/*", "!.hidden.js"], rules: { "no-debugger": 2 } }, {
    files: { ".eslintignore": "# comment\n!build/keep.js\ndeep\n", "lib/.eslintrc.json": json({ ignorePatterns: "x/a.js" }), "lib/y/x/a.js": faulty },
  }),
  eslintrc("named files and patterns", { rules: { "no-debugger": 2 } }, { paths: ["d.jsx", "*.cjs", ".hidden.js", "node_modules/p/a.js"] }),
  eslintrc("--ext", { rules: { "no-debugger": 2 }, overrides: [{ files: "*.cjs", rules: { eqeqeq: 1 } }] }, { args: ["--ext", ".jsx,.mjs"] }),
  eslintrc("-c over the cascade", { rules: { "no-debugger": 2 } }, { args: ["-c", "more.yml"], files: { "more.yml": "rules: { no-empty: 1 }" } }),
  eslintrc("shareable configs and plugins", { extends: ["shared", "@team/eslint-config/strict", "plugin:promise/recommended"], plugins: ["@team"], rules: { "@team/flag": 1, "no-such-rule": 2, "absent/rule": 0 } }, {
    files: {
      "node_modules/eslint-config-shared/index.js": `module.exports = { extends: "./base", rules: { "no-empty": 1 } };`,
      "node_modules/eslint-config-shared/base.json": json({ rules: { eqeqeq: 2 } }),
      "node_modules/@team/eslint-config/strict.js": `module.exports = { rules: { eqeqeq: 1 } };`,
      "node_modules/@team/eslint-plugin/index.js": `module.exports = { rules: { flag: context => ({ DebuggerStatement(node) { context.report(node, "in {{ scope }}", { scope: context.getScope().type }); } }) } };`,
      "p.js": "x().then(function () {});",
    },
  }),
  eslintrc("typescript-eslint", { extends: ["eslint:recommended", "plugin:@typescript-eslint/recommended"] }, { files: { "t.ts": "let a: any = 1; { const b = 1; } b; class C<T> { d?: T } export {};" } }),
  eslintrc("--rulesdir", { rules: { mine: [2, "free"] } }, {
    args: ["--rulesdir", "rules"], paths: ["a.js"],
    files: { "rules/mine.js": `module.exports = { create: context => ({ Program(node) { context.report({ node: node.body[0], message: context.options[0] }); } }) };` },
  }),
  eslintrc("an unknown key", { languageOptions: {} }, { fails: "languageOptions" }),
  eslintrc("an unknown environment", { env: { nowhere: true } }, { fails: "nowhere" }),
  eslintrc("a missing config", { extends: "absent" }, { fails: "eslint-config-absent" }),
  eslintrc("CommonJS in a module package", null, { files: { "package.json": json({ type: "module" }), ".eslintrc.js": "module.exports = {};" }, fails: ".eslintrc.cjs", failsOnNode: "'.cjs'" }),
];
