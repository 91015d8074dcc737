// Installs the pinned packages into a folder outside the checkout, once.
import { execSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

export const root = path.join(fs.realpathSync(os.tmpdir()), "lint-msbuild-ecosystem");

/** Plugins ask for "eslint" by name, so each version of ESLint has its own node_modules. */
export const installs = {
  10: {
    "@eslint-community/eslint-plugin-eslint-comments": "4.8.1",
    "@eslint/compat": "2.1.1",
    "@eslint/css": "2.0.1",
    "@eslint/eslintrc": "3.3.7",
    "@eslint/js": "10.0.1",
    "@eslint/json": "2.1.2",
    "@eslint/markdown": "9.0.0",
    "@stylistic/eslint-plugin": "6.1.0",
    "eslint": "10.17.0",
    "eslint-config-prettier": "10.2.0",
    "eslint-import-resolver-typescript": "4.4.6",
    "eslint-plugin-html": "8.2.1",
    "eslint-plugin-import-x": "4.20.3",
    "eslint-plugin-jsdoc": "62.9.0",
    "eslint-plugin-no-jquery": "6.0.1",
    "eslint-plugin-no-unsanitized": "4.1.5",
    "eslint-plugin-prettier": "5.5.7",
    "eslint-plugin-promise": "7.3.0",
    "eslint-plugin-react-hooks": "7.1.1",
    "eslint-plugin-regexp": "3.3.3",
    "eslint-plugin-security": "4.2.1",
    "eslint-plugin-unicorn": "65.0.1",
    "eslint-plugin-vue": "10.13.0",
    "globals": "17.15.0",
    "jiti": "2.6.1",
    "prettier": "3.10.3",
    "typescript": "5.9.3",
    "typescript-eslint": "8.76.0",
    "vue-eslint-parser": "10.5.1",
  },
  9: { "eslint": "9.39.5", "eslint-plugin-react": "7.37.5" },
  8: {
    "@typescript-eslint/eslint-plugin": "8.76.0",
    "@typescript-eslint/parser": "8.76.0",
    "eslint": "8.57.1",
    "eslint-config-airbnb-base": "15.0.0",
    "eslint-plugin-import": "2.32.0",
    "eslint-plugin-promise": "7.3.0",
    "typescript": "5.9.3",
  },
};

const run = (command, cwd) => execSync(command, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "pipe"] });

/** Fills a folder unless it already holds what the stamp describes. */
function prepare(folder, stamp, fill) {
  const stampFile = path.join(folder, "stamp");
  if (fs.existsSync(stampFile) && fs.readFileSync(stampFile, "utf8") === stamp) return folder;
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder, { recursive: true });
  fill();
  fs.writeFileSync(stampFile, stamp);
  return folder;
}

/** The folder with a major version of ESLint and the plugins to compare on it. */
export const install = major => installInto(path.join(root, `eslint${major}`), installs[major]);

export function installInto(folder, dependencies) {
  const manifest = JSON.stringify({ private: true, dependencies });
  return prepare(folder, manifest, () => {
    fs.writeFileSync(path.join(folder, "package.json"), manifest);
    run("npm install --no-package-lock --no-audit --no-fund --ignore-scripts --legacy-peer-deps", folder);
  });
}

/** The files of a package such as "three@0.170.0", without its dependencies. */
export function unpack(name) {
  const folder = path.join(root, "code", name.replaceAll("/", "+"));
  return path.join(prepare(folder, name, () => run(`tar -xzf ${run(`npm pack --silent ${name}`, folder).trim()}`, folder)), "package");
}
