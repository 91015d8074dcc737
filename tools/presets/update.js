// Writes src/Lint.Core/Configuration/Presets/presets.json from the packages in package.json:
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
const version5Folder = path.join(path.dirname(require.resolve("typescript-eslint-plugin5")), "rules");
const version5Rules = fs.readdirSync(version5Folder).filter(name => name.endsWith(".js") && name !== "index.js").map(name => path.parse(name).name);
const typeScriptConfigs = Object.keys(tseslint.plugin.configs).filter(name => name.startsWith("flat/")).map(name => name.slice("flat/".length));

const presets = {
  "rules/core": [...builtinRules.keys()].join(" "),
  "rules/defaults": Object.fromEntries([...builtinRules].map(([id, rule]) => [id, rule.meta.defaultOptions])),
  "rules/typescript": typeScriptRules.join(" "),
  "rules/typescript-typed": typeScriptRules.filter(name => tseslint.plugin.rules[name].meta.docs.requiresTypeChecking).join(" "),
  "rules/typescript-removed": version5Rules.filter(name => !typeScriptRules.includes(name)).join(" "),
  "js/recommended": js.configs.recommended.rules,
  "js/all": js.configs.all.rules,
  "eslint8/recommended": turnedOn(require8("@eslint/js").configs.recommended.rules),
  "eslint8/all": require8("@eslint/js").configs.all.rules,
  "typescript/configs": typeScriptConfigs.join(" "),
  "globals/sets": Object.keys(globals).join(" "),
};
for (const name of typeScriptConfigs) {
  presets[`typescript/${name}`] = [tseslint.plugin.configs[`flat/${name}`]].flat().at(-1).rules ?? {};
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

const lines = Object.entries(presets).map(([key, value]) => `${JSON.stringify(key)}: ${JSON.stringify(value)}`);
fs.writeFileSync(new URL("../../src/Lint.Core/Configuration/Presets/presets.json", import.meta.url), `{\n${lines.join(",\n")}\n}\n`);
