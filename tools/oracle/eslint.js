import { Linter } from "eslint";
import { builtinRules } from "eslint/use-at-your-own-risk";
import tseslint from "typescript-eslint";

const linter = new Linter();
const prefix = "@typescript-eslint/";

export const ruleOf = id =>
  id.startsWith(prefix) ? tseslint.plugin.rules[id.slice(prefix.length)] : builtinRules.get(id);

export const schemaOf = id => ruleOf(id).meta.schema ?? [];

/** ESLint's messages for a file under one config entry. */
export const lintAll = (code, file, config) => linter.verify(code, [{ files: ["*.ts"], ...tseslint.configs.base }, config], file);

/** ESLint's messages for a case in the format of the conformance data. Throws where ESLint does. */
export function lint(id, { code, file, options = [], languageOptions, settings = {}, typescript }) {
  return linter.verify(code, {
    files: ["**/*.*"],
    plugins: { "@typescript-eslint": tseslint.plugin },
    linterOptions: { reportUnusedDisableDirectives: "off" },
    languageOptions: { ...languageOptions, ...typescript && { parser: tseslint.parser } },
    settings,
    rules: { [id]: ["error", ...options] },
  }, file);
}

/** The statements of some code; none if it does not parse. */
export function parseStatements(code) {
  try {
    return tseslint.parser.parseForESLint(code, { range: true }).ast.body;
  } catch {
    return [];
  }
}

/** The facts of a message, without its wording, as a case holds them. */
export function toProblem({ line, column, endLine, endColumn, messageId, fix, suggestions }) {
  const at = [line, column, endLine, endColumn].filter(number => typeof number === "number");
  return { at, messageId, fix, suggestions: suggestions?.map(item => ({ messageId: item.messageId, fix: item.fix })) };
}
