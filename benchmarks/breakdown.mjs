// Says where the time of a run after one edit goes, from the differences between whole processes.
import fs from "node:fs";
import path from "node:path";
import { compare, run } from "./measure.mjs";
import { editedFile, layOut } from "./setup.mjs";

const milliseconds = seconds => `${Math.max(0, Math.round(seconds * 1000))} ms`;

function split(tools, config, rounds) {
  const folder = layOut("js", config);
  const lint = () => run([...tools.ours, "--cache", "-f", "msbuild", "-o", "report.txt", "."], folder);
  const edit = file => () => {
    fs.appendFileSync(path.join(folder, file), "// edited\n");
    return lint();
  };
  edit("empty.js")();
  const { start, unchanged, empty, real, evaluated } = compare({
    start: () => run([...tools.ours, "--version"], folder),
    empty: edit("empty.js"),
    real: edit(editedFile),
    unchanged: lint,
    evaluated: () => run([...tools.ours, "--print-config", "empty.js"], folder),
  }, rounds);
  const warm = pattern => Number(run([...tools.warm, pattern], folder).output);
  return {
    "Starting the runtime": start.seconds,
    "Finding the files, reading the cache, and loading the config and its plugins": unchanged.seconds - start.seconds,
    "Setting up the rules, and writing the cache": empty.seconds - unchanged.seconds,
    "Linting the file": real.seconds - empty.seconds,
    "**The whole run**": real.seconds,
    "For comparison: only evaluating the config and its imports": evaluated.seconds - start.seconds,
    "A warm process: the same file": warm(editedFile),
    "A warm process: the whole corpus": config === "recommended" ? warm(".") : undefined,
  };
}

/** The lines of a Markdown table. */
export function breakdown(tools, rounds) {
  const columns = ["recommended", "unicorn"].map(config => split(tools, config, rounds));
  return [
    "| After one edit in the js corpus | Built-in rules | With eslint-plugin-unicorn |",
    "| --- | --- | --- |",
    ...Object.keys(columns[0]).map(step => `| ${step} | ${columns.map(column => (column[step] === undefined ? "" : milliseconds(column[step]))).join(" | ")} |`),
  ];
}
