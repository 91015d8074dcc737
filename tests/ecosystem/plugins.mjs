// Real plugins, each with its broadest preset, on real code. `code` lists a package, a folder in it and the files to take.
import fs from "node:fs";

const bootstrap = ["bootstrap@5.3.3", "js/src", /\.js$/];
const three = ["three@0.170.0", "src", /^(?:loaders|core|animation)\/.*\.js$/];
const threeAddons = ["three@0.170.0", "examples/jsm", /^(?:webxr|exporters|interactive|capabilities)\/.*\.js$/];
const widgets = ["jquery-ui@1.13.3", "ui/widgets", /^[a-d].*\.js$/];
const router = ["@tanstack/react-router@1.58.15", "src", /\.tsx$/];
const dates = ["react-dates@21.8.0", "src/components", /^[CD].*\.jsx$/];
const hooked = ["@wordpress/edit-post@8.8.8", "src/components", /^[a-l][\w-]*\/index\.js$/];
const pages = ["jquery-ui-dist@1.13.3", ".", /\.html$/];
const theme = ["vitepress@1.6.3", "dist/client/theme-default", /\.vue$/];
const select = ["vue-select@3.20.4", "src", /\.vue$/];
const operators = ["rxjs@7.8.1", "src/internal", /^(?:ajax\/|observable\/[a-f]|[A-Z]).*\.ts$/];
const subjects = ["rxjs@7.8.1", "src/internal", /^\w*Subject\.ts$/];
const documents = [bootstrap, three, widgets, router, dates, theme, select, operators].map(([name]) => [name, ".", /^(?:README|SECURITY|CONTRIBUTING|CODE_OF_CONDUCT)\.md$/]);
const manifests = [bootstrap, three, widgets, router, dates, select, operators].map(([name]) => [name, ".", /^(?:src\/)?[^/]*\.json$/]);

const flat = (imports, entries) => ({
  "eslint.config.mjs": `${Object.entries(imports).map(([name, from]) => `import ${name} from "${from}";`).join("\n")}
    const allOf = (name, plugin) => ({
      plugins: { [name]: plugin },
      rules: Object.fromEntries(Object.entries(plugin.rules).filter(([, rule]) => !rule.meta?.deprecated).map(([id]) => [name + "/" + id, "error"])),
    });
    export default [{ ignores: ["*.mjs"] }, { linterOptions: { reportUnusedDisableDirectives: false } }, ${entries}].flat();`,
});
const read = name => fs.readFileSync(new URL(name, import.meta.url), "utf8");
const probe = { "probe.mjs": read("probe.mjs") };

export default [
  {
    name: "eslint-plugin-unicorn", preset: "`all`", code: [bootstrap, threeAddons],
    files: flat({ unicorn: "eslint-plugin-unicorn", globals: "globals" }, "unicorn.configs.all, { languageOptions: { globals: globals.browser } }"),
  },
  {
    name: "eslint-plugin-vue", preset: "`flat/recommended` and core `recommended`, with vue-eslint-parser", code: [theme, select],
    limit: "Rules that wrap a core rule, such as `vue/eqeqeq`, have our wording",
    files: flat({ vue: "eslint-plugin-vue", ts: "typescript-eslint", js: "@eslint/js" }, `js.configs.recommended, vue.configs["flat/recommended"],
      { files: ["vitepress*/**"], languageOptions: { parserOptions: { parser: ts.parser } }, rules: { "no-unused-vars": "off" } }`),
  },
  {
    name: "@eslint-community/eslint-plugin-eslint-comments", preset: "all rules", code: [bootstrap, widgets, three],
    files: flat({ comments: "@eslint-community/eslint-plugin-eslint-comments" }, `allOf("comments", comments)`),
  },
  {
    name: "@stylistic/eslint-plugin", preset: "`all`", code: [bootstrap, router],
    files: flat({ stylistic: "@stylistic/eslint-plugin", ts: "typescript-eslint" }, `stylistic.configs.all, { files: ["**/*.tsx"], ...ts.configs.base }`),
  },
  {
    name: "eslint-plugin-react", eslint: 9, preset: "`all`", code: [dates], args: ["--no-inline-config"],
    files: flat({ react: "eslint-plugin-react" }, `{ files: ["**/*.jsx"], ...react.configs.flat.all, settings: { react: { version: "18.3" } } }`),
  },
  {
    name: "eslint-plugin-react-hooks", preset: "`recommended-latest`, on .tsx and .js", code: [router, hooked], args: ["--no-inline-config"],
    files: flat({ hooks: "eslint-plugin-react-hooks", ts: "typescript-eslint" }, `{ files: ["**/*.{tsx,js}"], ...ts.configs.base }, hooks.configs.flat["recommended-latest"]`),
  },
  {
    name: "eslint-plugin-import", eslint: 8, preset: "eslint-config-airbnb-base 15.0.0", code: [bootstrap],
    files: { ".eslintrc.json": JSON.stringify({ root: true, extends: "airbnb-base", env: { browser: true } }) },
  },
  { name: "eslint-plugin-promise", preset: "all rules", code: [three, threeAddons], files: flat({ promise: "eslint-plugin-promise" }, `allOf("promise", promise)`) },
  { name: "eslint-plugin-security", preset: "`recommended`", code: [three, bootstrap], files: flat({ security: "eslint-plugin-security" }, "security.configs.recommended") },
  { name: "eslint-plugin-no-unsanitized", preset: "`recommended`", code: [bootstrap, threeAddons], files: flat({ plugin: "eslint-plugin-no-unsanitized" }, "plugin.configs.recommended") },
  {
    name: "eslint-plugin-no-jquery", preset: "`all`, through `FlatCompat`", code: [widgets],
    files: flat({ "{ FlatCompat }": "@eslint/eslintrc", "{ fixupConfigRules }": "@eslint/compat" }, `fixupConfigRules(new FlatCompat().config({ plugins: ["no-jquery"], extends: "plugin:no-jquery/all" }))`),
  },
  {
    name: "eslint-config-prettier", preset: "after core `recommended` and layout rules", code: [bootstrap],
    files: flat({ prettier: "eslint-config-prettier/flat", js: "@eslint/js" }, `js.configs.recommended, { rules: { semi: 2, quotes: 2, curly: 2, indent: [2, 8] } }, prettier`),
  },
  {
    name: "@eslint/json", preset: "all rules", code: manifests,
    files: flat({ json: "@eslint/json" }, `{ files: ["**/*.json"], language: "json/jsonc", ...allOf("json", json) }`),
  },
  {
    name: "@eslint/markdown", preset: "all rules", code: documents,
    files: flat({ markdown: "@eslint/markdown" }, `{ files: ["**/*.md"], language: "markdown/gfm", ...allOf("markdown", markdown) }`),
  },
  {
    name: "@eslint/markdown", label: "processor", preset: "`processor`, with core `recommended`", code: documents,
    files: flat({ markdown: "@eslint/markdown", js: "@eslint/js" }, `js.configs.recommended, markdown.configs.processor, { rules: { "no-undef": 2, "no-var": 2, "prefer-const": 2 } }`),
  },
  {
    name: "@eslint/css", preset: "`recommended`", code: [["vitepress@1.6.3", "dist/client/theme-default/styles", /\.css$/]],
    files: flat({ css: "@eslint/css" }, `{ files: ["**/*.css"], language: "css/css", ...css.configs.recommended }`),
  },
  {
    name: "eslint-plugin-import-x", preset: "`recommended` and `typescript`, with eslint-import-resolver-typescript", code: [operators],
    limit: "Warns that es-module-lexer needs WebAssembly, and works without it", notice: "es-module-lexer",
    files: {
      "tsconfig.json": JSON.stringify({ compilerOptions: { paths: { "@rx/*": ["./rxjs@7.8.1/*"] } } }),
      "mapped.ts": `import { Subject, Absent } from "@rx/Subject.js"; import none from "@rx/none"; import * as all from "globals/none";`,
      ...flat({ plugin: "eslint-plugin-import-x", ts: "typescript-eslint" }, `{ files: ["**/*.ts"], ...ts.configs.base }, plugin.flatConfigs.recommended, plugin.flatConfigs.typescript`),
    },
  },
  {
    name: "eslint-plugin-jsdoc", preset: "`recommended` and `sort-tags`", code: [subjects],
    files: flat({ jsdoc: "eslint-plugin-jsdoc", ts: "typescript-eslint" }, `{ files: ["**/*.ts"], ...ts.configs.base }, jsdoc.configs["flat/recommended"], { rules: { "jsdoc/sort-tags": 2 } }`),
  },
  {
    name: "eslint-plugin-prettier", preset: "`recommended`", code: [["bootstrap@5.3.3", "js/src", /^(?:alert|button|tab)\.js$/], subjects],
    files: { ".prettierrc": "tabWidth: 3\n", ...flat({ prettier: "eslint-plugin-prettier/recommended", ts: "typescript-eslint" }, `{ files: ["**/*.ts"], ...ts.configs.base }, prettier`) },
  },
  {
    name: "eslint-plugin-html", preset: "core `recommended` and layout rules", code: [pages],
    files: {
      "shared.html": read("samples/scripts.html.txt"),
      "modules/own.html": read("samples/scripts.html.txt"),
      "data.xhtml": "<p><script>\n  //<![CDATA[\n  if (a < 1) debugger\n  //]]>\n</script></p>",
      ...flat({ html: "eslint-plugin-html", js: "@eslint/js" }, `js.configs.recommended,
        { files: ["**/*.{html,xhtml}"], plugins: { html }, languageOptions: { sourceType: "script" } },
        { files: ["modules/*.html"], languageOptions: { sourceType: "module" }, settings: { html: { indent: "+4" } } },
        { rules: { "indent": [2, 2], "semi": 2, "quotes": 2, "no-trailing-spaces": 2, "eol-last": 2, "no-multiple-empty-lines": 2 } }`),
    },
  },
  { name: "eslint-plugin-regexp", preset: "`all`", code: [bootstrap, widgets], files: flat({ regexp: "eslint-plugin-regexp" }, `regexp.configs["flat/all"]`) },
  {
    name: "probe", label: "javascript", code: [bootstrap, dates, widgets],
    files: { ...probe, "syntax.jsx": read("samples/syntax.jsx.txt"), ...flat({ probe: "./probe.mjs" }, `allOf("probe", probe), { files: ["**/*.jsx"], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
      { files: ["jquery*/**"], languageOptions: { sourceType: "script" } }`) },
  },
  {
    name: "probe", label: "typescript", code: [router, operators],
    files: { ...probe, "syntax.ts": read("samples/syntax.ts.txt"), ...flat({ probe: "./probe.mjs", ts: "typescript-eslint" }, `allOf("probe", probe), { files: ["**/*.ts", "**/*.tsx"], ...ts.configs.base }`) },
  },
  {
    name: "probe", label: "corpus", isSlow: true, ownArgs: ["--plugin-timeout", "600"],
    code: [["three@0.170.0", ".", /^(?:src|examples\/jsm(?!\/libs))\/.*\.js$/], ["effect@3.10.0", "src", /\.ts$/], ["rxjs@7.8.1", "src", /\.ts$/]],
    files: { ...probe, ...flat({ probe: "./probe.mjs", ts: "typescript-eslint" }, `allOf("probe", probe), { settings: { digest: true } }, { files: ["**/*.ts"], ...ts.configs.base }`) },
  },
];
