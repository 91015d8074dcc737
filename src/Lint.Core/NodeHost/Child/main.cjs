"use strict";
// Answers the linter's requests, which are lines of JSON. An answer starts with a marker, and any other output is the log.
const reads = require("./reads.cjs");
const { lint } = require("./lint.cjs");
const { SetUpError, follow, isObject, refer, toData } = require("./values.cjs");

const ruleFacts = ["type", "docs", "fixable", "hasSuggestions", "deprecated", "replacedBy", "schema", "defaultOptions"];

async function describeRule({ module, path: names }) {
  const rule = await follow({ module, path: names });
  if (!isObject(rule) || (names.at(-1) ?? "") in Object.prototype) return null;
  const isFunction = typeof rule === "function";
  if (!isFunction && typeof rule.create !== "function") {
    return await describeRule({ module, path: [...names, "default"] }) ?? { isMalformed: true };
  }
  const meta = Object.fromEntries(ruleFacts.map(key => [key, toData(rule.meta?.[key], module, [...names, "meta", key], true)]));
  meta.schema ??= toData(rule.schema, module, [...names, "schema"], true);
  return { path: names, isFunction, meta };
}

const methods = {
  read: async ({ value }) => toData(await follow(value), value.module, value.path, false),
  find: async ({ value }) => await follow(value).then(found => isObject(found) ? refer(found, value.module, value.path) : null),
  same: async ({ value, other }) => await follow(value) === await follow(other),
  matches: async ({ value, file }) => Boolean((await follow(value))(file)),
  rule: ({ value }) => describeRule(value),
  lint,
  async preprocess({ value, text, file }) {
    const processor = await follow(value);
    const blocks = processor.preprocess?.(text, file) ?? [text];
    return { supportsAutofix: Boolean(processor.supportsAutofix), blocks: blocks.map(block => isObject(block) ? block : { text: block }) };
  },
  async postprocess({ value, messages, file }) {
    return (await follow(value)).postprocess?.(messages, file) ?? messages.flat();
  },
};

function describeError(key, value) {
  if (!(value instanceof Error)) return value;
  return { message: String(value.message), stack: String(value.stack), code: value.code, isSetUp: value instanceof SetUpError };
}

async function answer(request) {
  // Between requests no folder of the project is held, which on Windows would keep it from being deleted.
  const restingPlace = process.cwd();
  try {
    process.chdir(request.cwd);
    return { result: await methods[request.method](request) };
  } catch (error) {
    return { error: error instanceof Error ? error : new Error(String(error)) };
  } finally {
    process.chdir(restingPlace);
  }
}

module.exports = async (requests, marker) => {
  const write = process.stdout.write.bind(process.stdout);
  process.stderr.write = write;

  for await (const line of requests) {
    const reply = await answer(JSON.parse(line));
    write(`\n${marker}${JSON.stringify({ ...reply, reads: reads.take() }, describeError)}\n`);
  }
  process.exit();
};
