// Writes src/Lint.Core/Configuration/Presets/*.json from the packages in package.json:
//   npm install --no-package-lock --legacy-peer-deps && npm start
import fs from "node:fs";
import { builtinModules, createRequire } from "node:module";
import path from "node:path";
import js from "@eslint/js";
import { builtinRules } from "eslint/use-at-your-own-risk";
import globals from "globals";
import tseslint from "typescript-eslint";

const require = createRequire(import.meta.url);
const require8 = createRequire(require.resolve("eslint8"));
const listGlobals = set => Object.entries(set).map(([name, writable]) => writable ? `${name}=` : name).join(" ");
const turnedOn = rules => Object.fromEntries(Object.entries(rules).filter(([, severity]) => severity !== "off"));

const typeScriptRules = Object.keys(tseslint.plugin.rules);
const olderMajors = [5, 6, 7];

/** An older plugin cannot be loaded beside today's ESLint, so its files are listed. */
function listOlder(major, kind) {
  const folder = path.join(path.dirname(require.resolve(`typescript-eslint-plugin${major}`)), kind);
  const names = fs.readdirSync(folder).filter(name => name.endsWith(".js") && name !== "index.js");
  return new Map(names.map(name => [path.parse(name).name, path.join(folder, name)]));
}

const olderRules = new Set(olderMajors.flatMap(major => [...listOlder(major, "rules").keys()]));
const typeScriptConfigs = Object.keys(tseslint.plugin.configs).filter(name => name.startsWith("flat/")).map(name => name.slice("flat/".length));

const presets = {
  "rules/core": [...builtinRules.keys()].join(" "),
  "rules/defaults": Object.fromEntries([...builtinRules].map(([id, rule]) => [id, rule.meta.defaultOptions])),
  "rules/typescript": typeScriptRules.join(" "),
  "rules/typescript-typed": typeScriptRules.filter(name => tseslint.plugin.rules[name].meta.docs.requiresTypeChecking).join(" "),
  "rules/typescript-removed": [...olderRules].filter(name => !typeScriptRules.includes(name)).join(" "),
  "js/recommended": js.configs.recommended.rules,
  "js/all": js.configs.all.rules,
  "eslint8/recommended": turnedOn(require8("@eslint/js").configs.recommended.rules),
  "eslint8/all": require8("@eslint/js").configs.all.rules,
  "eslint9/recommended": require("eslint9-js").configs.recommended.rules,
  "eslint9/all": require("eslint9-js").configs.all.rules,
  "typescript/configs": typeScriptConfigs.join(" "),
  "globals/sets": Object.keys(globals).join(" "),
};
for (const name of typeScriptConfigs) {
  presets[`typescript/${name}`] = [tseslint.plugin.configs[`flat/${name}`]].flat().at(-1).rules ?? {};
}
for (const major of olderMajors) {
  const configs = [...listOlder(major, "configs")].filter(([name]) => !name.endsWith("-raw"))
    .map(([name, file]) => [name.replace("requiring-type-checking", "type-checked"), require(file)]);
  presets[`rules/typescript${major}`] = [...listOlder(major, "rules").keys()].join(" ");
  presets[`typescript${major}/version`] = require(`typescript-eslint-plugin${major}/package.json`).version;
  presets[`typescript${major}/configs`] = configs.map(([name]) => name).join(" ");
  for (const [name, config] of configs) {
    presets[`typescript${major}/${name}`] = (config.overrides?.[0] ?? config).rules ?? {};
  }
}
for (const [name, set] of Object.entries(globals)) {
  presets[`globals/${name}`] = listGlobals(set);
}
for (const [name, environment] of require8("@eslint/eslintrc").Legacy.environments) {
  presets[`env/${name}`] = { ...environment, globals: listGlobals(environment.globals ?? {}) };
}
presets["node/modules"] = [...builtinModules.filter(name => !name.startsWith("_")), "node:test"].join(" ");
for (const name of builtinModules.filter(name => !name.startsWith("_"))) {
  const members = Object.entries(Object.getOwnPropertyDescriptors(require(name)));
  presets[`node/${name}`] = members.filter(([key, member]) => !key.startsWith("_") && member.enumerable && (member.get || typeof member.value === "function")).map(([key]) => key).join(" ");
}

function write(file, entries) {
  const lines = entries.map(([key, value]) => `${JSON.stringify(key)}: ${JSON.stringify(value)}`);
  const url = new URL(`../../src/Lint.Core/Configuration/Presets/${file}`, import.meta.url);
  fs.writeFileSync(url, `{\n${lines.join(",\n")}\n}\n`);
}

const isOlder = ([key]) => /typescript\d/.test(key);
write("presets.json", Object.entries(presets).filter(entry => !isOlder(entry)));
write("older.json", Object.entries(presets).filter(isOlder));
