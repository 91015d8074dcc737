// Installs the corpus, the peers and our packed packages into a folder outside the checkout.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { installInto, installs, root as cache, unpack } from "../tests/ecosystem/packages.mjs";

export const repository = path.dirname(import.meta.dirname);
export const root = path.join(cache, "benchmark");
export const work = path.join(root, "work");

/** For each corpus, a file of middling size, a place in it, and a statement to add there. */
export const edits = {
  js: { file: "src/math/Vector3.js", after: "set( x, y, z ) {", statement: "x = Number( x );" },
  react: { file: "src/Counter.tsx", after: "useState(0);", statement: "console.debug(count);" },
  table: { file: "src/components/body/MRT_TableBodyRowPinButton.tsx", after: "const { density } = getState();", statement: "String(density);" },
  rxjs: { file: "src/internal/operators/debounceTime.ts", after: "let lastTime: number | null = null;", statement: "lastTime = null;" },
  effect: { file: "src/Duration.ts", after: "export const decode = (input: DurationInput): Duration => {", statement: "String(input);" },
};

/** Adds a statement within a function. */
export function edit(folder, corpus) {
  const { file, after, statement } = edits[corpus];
  const text = fs.readFileSync(path.join(folder, file), "utf8");
  if (!text.includes(after)) throw new Error(`${file} has no place for the edit.`);
  fs.writeFileSync(path.join(folder, file), text.replace(after, `${after} ${statement}`));
}

const version = "0.0.1";
const shared = [
  "eslint", "@eslint/js", "globals", "typescript", "typescript-eslint",
  "eslint-plugin-promise", "eslint-plugin-no-unsanitized", "eslint-plugin-react-hooks",
];
export const peers = {
  ...Object.fromEntries(shared.map(name => [name, installs[10][name]])),
  "eslint-plugin-react-refresh": "0.5.8",
  "oxlint": "1.98.0",
  "oxlint-tsgolint": "7.0.2007",
};

const platform = `${process.platform}-${process.arch}`;
const checkerVersion = "7.1.2";

const browser = "{ languageOptions: { globals: globals.browser } }";
const config = (entries, imports = "") => `import js from "@eslint/js";\nimport globals from "globals";\n${imports}\nexport default [${entries}];\n`;
const withPlugins = (plugins, entries) => config(`js.configs.recommended, ${browser}, ${entries}`,
  Object.entries(plugins).map(([name, source]) => `import ${name} from "${source}";`).join("\n"));

const configs = {
  recommended: config(`js.configs.recommended, ${browser}`),
  all: config(`js.configs.all, ${browser}`),
  typescript: `import js from "@eslint/js";\nimport tseslint from "typescript-eslint";\nexport default [js.configs.recommended, ...tseslint.configs.recommended];\n`,
  plugins: withPlugins({ promise: "eslint-plugin-promise", unsanitized: "eslint-plugin-no-unsanitized" }, `promise.configs["flat/recommended"], unsanitized.configs.recommended`),
  typed: `import tseslint from "typescript-eslint";
export default [{ ignores: ["*.mjs"] }, ...tseslint.configs.recommendedTypeChecked, { languageOptions: { parserOptions: { projectService: true } } }];
`,

  // The presets that Vite's starter for React and TypeScript turns on.
  vite: `import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import hooks from "eslint-plugin-react-hooks";
import refresh from "eslint-plugin-react-refresh";
import globals from "globals";
import tseslint from "typescript-eslint";
export default defineConfig([{
  files: ["**/*.{ts,tsx}"],
  extends: [js.configs.recommended, tseslint.configs.recommended, hooks.configs.flat.recommended, refresh.configs.vite],
  languageOptions: { globals: globals.browser },
}]);
`,
};

function copy(name, folder, target, accepts) {
  const source = path.join(unpack(name), folder);
  for (const file of fs.readdirSync(source, { recursive: true })) {
    if (accepts(file.replaceAll(path.sep, "/")) && fs.statSync(path.join(source, file)).isFile()) fs.cpSync(path.join(source, file), path.join(target, file), { preserveTimestamps: true });
  }
}

function copyThree(target) {
  copy("three@0.170.0", "src", path.join(target, "src"), file => file.endsWith(".js"));
  copy("three@0.170.0", "examples/jsm", path.join(target, "examples"), file => file.endsWith(".js") && !file.startsWith("libs/"));
}

function writeBundle(target, copies) {
  const bundle = fs.readFileSync(path.join(unpack("three@0.170.0"), "build/three.cjs"), "utf8");
  fs.writeFileSync(path.join(target, "bundle.js"), `(function (exports) {\n${bundle}\n})({});\n`.repeat(copies));
}

function copyTyped(name, target) {
  copy(name, "src", path.join(target, "src"), file => file.endsWith(".ts"));
  const compilerOptions = { strict: true, skipLibCheck: true, target: "es2022", module: "esnext", moduleResolution: "bundler", lib: ["esnext", "dom"], types: [] };
  fs.writeFileSync(path.join(target, "tsconfig.json"), JSON.stringify({ compilerOptions, include: ["src"] }));
}

const counter = `import { useEffect, useState } from "react";

export function Counter({ label }: { label: string }) {
  const [count, setCount] = useState(0);
  useEffect(() => {
    document.title = label + count;
  }, [label, count]);
  return <button onClick={() => setCount(count + 1)}>{label}: {count}</button>;
}
`;

const corpora = {
  react(target) {
    copy("create-vite@9.4.1", "template-react-ts", target, file => /\.tsx?$/.test(file));
    fs.writeFileSync(path.join(target, edits.react.file), counter);
  },
  table: target => copy("material-react-table@2.13.3", "src", path.join(target, "src"), file => /^(?!locales).*\.tsx?$/.test(file)),
  rxjs: target => copyTyped("rxjs@7.8.1", target),
  effect: target => copyTyped("effect@3.10.0", target),
  js: copyThree,
  ts(target) {
    copy("effect@3.10.0", "src", path.join(target, "effect"), file => file.endsWith(".ts"));
    copy("rxjs@7.8.1", "src", path.join(target, "rxjs"), file => file.endsWith(".ts"));
  },
  small: target => copy("bootstrap@5.3.3", "js/src", target, file => /^[^/]+\.js$/.test(file)),
  js10: target => Array.from({ length: 10 }, (_, index) => copyThree(path.join(target, `copy${index}`))),
  bundle: target => writeBundle(target, 1),
  bundle10: target => writeBundle(target, 10),
};

/** A fresh folder with a corpus and a config. */
export function layOut(corpus, configName = "recommended") {
  const folder = fs.mkdtempSync(path.join(work, `${corpus}-`));
  corpora[corpus](folder);
  fs.writeFileSync(path.join(folder, "eslint.config.mjs"), configs[configName]);
  return folder;
}

/** Makes a folder a restored .NET project, which refers to our package. */
export function makeProject(folder) {
  const reference = `<ItemGroup><PackageReference Include="Lint.MSBuild" Version="${version}" /></ItemGroup>`;
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(path.join(folder, "App.csproj"),
    `<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><TargetFramework>net10.0</TargetFramework><NuGetAudit>false</NuGetAudit></PropertyGroup>${reference}</Project>`);
  dotnet(["restore"], folder);
  return folder;
}

/** Returns the commands that start the three linters, and the path of the type checker. */
export function setUp() {
  installInto(root, peers);
  fs.rmSync(work, { recursive: true, force: true });
  fs.mkdirSync(work);
  const feed = path.join(work, "feed");
  fs.writeFileSync(path.join(work, "nuget.config"), `<configuration><packageSources><add key="packed" value="${feed}" /></packageSources>`
    + `<config><add key="globalPackagesFolder" value="${path.join(work, "packages")}" /></config></configuration>`);
  const runtime = `${{ win32: "win", darwin: "osx" }[process.platform] ?? process.platform}-${process.arch}`;
  dotnet(["pack", "Lint.MSBuild.sln", "-c", "Release", "-o", feed, `-p:Version=${version}`, `-p:PrecompiledRuntimes=${runtime}`, `-p:TypeScriptPlatforms=${platform}`, "-p:RunAnalyzers=false"], repository);
  dotnet(["tool", "install", "Lint.Cli", "--version", version, "--tool-path", path.join(work, "tool")], work);
  return {
    ours: [path.join(work, "tool", "dotnet-lint")],
    checker: path.join(unpack(`@typescript/typescript-${platform}@${checkerVersion}`), "lib", process.platform === "win32" ? "tsc.exe" : "tsc"),
    eslint: [process.execPath, path.join(root, "node_modules/eslint/bin/eslint.js")],
    oxlint: [process.execPath, path.join(root, "node_modules/oxlint/bin/oxlint")],
  };
}

function dotnet(args, cwd) {
  try {
    execFileSync("dotnet", args, { cwd, encoding: "utf8" });
  } catch (error) {
    throw new Error(`dotnet ${args.join(" ")} failed:\n${error.stdout}`, { cause: error });
  }
}
