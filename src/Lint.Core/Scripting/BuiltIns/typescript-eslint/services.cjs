"use strict";

const nodeMaps = use => ({ esTreeNodeToTSNodeMap: { get: use, has: use }, tsNodeToESTreeNodeMap: { get: use, has: use } });

/** As from typescript-eslint's parser without a project. Rules check for the maps before they see that there is no program. */
exports.withoutTypes = () => ({ program: null, ...nodeMaps(() => require.native("system").refuse("the nodes of the TypeScript compiler")) });

// A parser that wraps ours does without a program, so only rules get one. The maps outlast its copying the services.
const programs = new WeakMap();

exports.forRules = services => {
  if (programs.has(services?.esTreeNodeToTSNodeMap)) services.program = programs.get(services.esTreeNodeToTSNodeMap);
  return services;
};

// TypeScript turns these into numbers or file names of its own.
const converted = ["target", "module", "moduleResolution", "moduleDetection", "jsx", "lib", "newLine", "importsNotUsedAsValues"];

/**
 * Looks like services with types, so that a rule takes the same path as under ESLint until it first needs a type.
 * @param withhold Marks the running rule, and throws.
 * @param readOptions Gives the `compilerOptions` of the file's project, or null.
 */
exports.withTypes = (withhold, readOptions) => {
  const withholding = members => new Proxy(members, { get: (target, name) => name in target || typeof name === "symbol" ? target[name] : withhold });
  const checker = withholding({});
  const flag = name => readOptions()?.[name] ?? false;

  function getCompilerOptions() {
    const options = readOptions() ?? withhold();
    for (const name of converted.filter(key => key in options)) Object.defineProperty(options, name, { get: withhold });
    return options;
  }

  const questions = [
    "getContextualType", "getResolvedSignature", "getSymbolAtLocation", "getTypeAtLocation", "getTypeFromTypeNode",
    "getTypeOfSymbolAtLocation",
  ];
  const maps = nodeMaps(withhold);
  programs.set(maps.esTreeNodeToTSNodeMap, withholding({ getTypeChecker: () => checker, getCompilerOptions }));
  return {
    program: null,
    ...maps,
    ...Object.fromEntries(questions.map(name => [name, withhold])),
    get emitDecoratorMetadata() { return flag("emitDecoratorMetadata"); },
    get experimentalDecorators() { return flag("experimentalDecorators"); },
    get isolatedDeclarations() { return flag("isolatedDeclarations"); },
  };
};
