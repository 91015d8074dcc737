"use strict";

const fromCurrentPresets = name => ({ rules: require("@eslint/js").configs[name].rules });

class FlatCompat {
  #options;

  constructor({ baseDirectory = process.cwd(), resolvePluginsRelativeTo = baseDirectory, recommendedConfig, allConfig } = {}) {
    const presets = {
      "eslint:recommended": recommendedConfig ? { rules: recommendedConfig.rules } : fromCurrentPresets("recommended"),
      "eslint:all": allConfig ? { rules: allConfig.rules } : fromCurrentPresets("all"),
    };
    this.#options = [baseDirectory, resolvePluginsRelativeTo, presets];
  }

  config(config) { return require.native("eslintrc").translate(config, ...this.#options); }
  env(env) { return this.config({ env }); }
  extends(...names) { return this.config({ extends: names }); }
  plugins(...plugins) { return this.config({ plugins }); }
}

exports.FlatCompat = FlatCompat;

Object.defineProperty(exports, "Legacy", {
  get() {
    const installed = require.native("system").findInstalled("@eslint/eslintrc");
    return installed ? require(installed).Legacy : require("builtin:runtime/unsupported")("Legacy of @eslint/eslintrc")();
  },
});
