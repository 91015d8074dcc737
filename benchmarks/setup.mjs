// Installs the corpus, the peers and our packed packages into a folder outside the checkout.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { installInto, installs, root as cache, unpack } from "../tests/ecosystem/packages.mjs";

export const repository = path.dirname(import.meta.dirname);
export const root = path.join(cache, "benchmark");
export const work = path.join(root, "work");

/** A file of middling size in the js corpus. */
export const editedFile = "src/math/Vector3.js";

const version = "0.0.1";
const shared = ["eslint", "@eslint/js", "globals", "typescript", "typescript-eslint", "eslint-plugin-promise", "eslint-plugin-no-unsanitized", "eslint-plugin-unicorn"];
export const peers = { ...Object.fromEntries(shared.map(name => [name, installs[10][name]])), oxlint: "1.98.0" };

const browser = "{ languageOptions: { globals: globals.browser } }";
const config = (entries, imports = "") => `import js from "@eslint/js";\nimport globals from "globals";\n${imports}\nexport default [${entries}];\n`;
const withPlugins = (plugins, entries) => config(`js.configs.recommended, ${browser}, ${entries}`,
  Object.entries(plugins).map(([name, source]) => `import ${name} from "${source}";`).join("\n"));

const configs = {
  recommended: config(`js.configs.recommended, ${browser}`),
  all: config(`js.configs.all, ${browser}`),
  typescript: `import js from "@eslint/js";\nimport tseslint from "typescript-eslint";\nexport default [js.configs.recommended, ...tseslint.configs.recommended];\n`,
  plugins: withPlugins({ promise: "eslint-plugin-promise", unsanitized: "eslint-plugin-no-unsanitized" }, `promise.configs["flat/recommended"], unsanitized.configs.recommended`),
  unicorn: withPlugins({ unicorn: "eslint-plugin-unicorn" }, "unicorn.configs.recommended"),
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

const corpora = {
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

/** Returns the commands that start the three linters, and ours as a process that stays warm. */
export function setUp() {
  installInto(root, peers);
  fs.rmSync(work, { recursive: true, force: true });
  fs.mkdirSync(work);
  const feed = path.join(work, "feed");
  fs.writeFileSync(path.join(work, "nuget.config"), `<configuration><packageSources><add key="packed" value="${feed}" /></packageSources>`
    + `<config><add key="globalPackagesFolder" value="${path.join(work, "packages")}" /></config></configuration>`);
  const runtime = `${{ win32: "win", darwin: "osx" }[process.platform] ?? process.platform}-${process.arch}`;
  dotnet(["pack", "Lint.MSBuild.sln", "-c", "Release", "-o", feed, `-p:Version=${version}`, `-p:PrecompiledRuntimes=${runtime}`, "-p:RunAnalyzers=false"], repository);
  dotnet(["tool", "install", "Lint.Cli", "--version", version, "--tool-path", path.join(work, "tool")], work);
  dotnet(["build", "benchmarks/Lint.WarmProcess", "-c", "Release", `-p:Version=${version}`, "-p:RunAnalyzers=false"], repository);
  return {
    ours: [path.join(work, "tool", "dotnet-lint")],
    warm: ["dotnet", path.join(import.meta.dirname, "Lint.WarmProcess/bin/Release/net10.0/Lint.WarmProcess.dll")],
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
