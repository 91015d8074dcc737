// Runs ESLint and our linter on one folder, and finds where their reports differ.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

export function lint(command, cwd, args, env = {}) {
  const report = `${cwd}.report.json`;
  fs.rmSync(report, { force: true });
  const started = performance.now();
  const run = spawnSync(command[0], [...command.slice(1), "-f", "json", "-o", report, ...args], { cwd, encoding: "utf8", maxBuffer: 1 << 28, env: { ...process.env, ...env } });
  const seconds = (performance.now() - started) / 1000;
  const results = fs.existsSync(report) ? JSON.parse(fs.readFileSync(report, "utf8")) : undefined;
  return { status: run.status, seconds, results, output: run.error?.message ?? run.stdout + run.stderr };
}

/** Built-in rules word their own messages and choose their own ranges for fixes, so those count for plugin rules alone. */
function describe(message) {
  if (message.fatal) return `${message.line} fatal`;
  const { ruleId, line, column, endLine, endColumn, severity } = message;
  const isPlugin = ruleId?.includes("/") && !ruleId.startsWith("@typescript-eslint/") && !message.message.includes(`'${ruleId}'`);
  const details = isPlugin ? [message.message, message.fix, message.suggestions?.map(({ desc, fix }) => [desc, fix])] : [message.messageId, Boolean(message.fix)];
  return `${line}:${column}-${endLine}:${endColumn} ${ruleId} ${severity} ${JSON.stringify(details)}`;
}

function linesOf(results, cwd) {
  return results.flatMap(({ filePath, messages, suppressedMessages }) => {
    const file = path.relative(cwd, filePath);
    return [`${file} is in the report`, ...messages.map(message => `${file}:${describe(message)}`), ...suppressedMessages.map(message => `${file}:${describe(message)} suppressed`)];
  });
}

export function compare(expected, actual, cwd) {
  const open = new Map();
  const lines = linesOf(expected, cwd);
  for (const line of lines) open.set(line, (open.get(line) ?? 0) + 1);
  const extra = linesOf(actual, cwd).filter(line => !(open.get(line) > 0 && open.set(line, open.get(line) - 1)));
  const missing = [...open].flatMap(([line, count]) => Array(count).fill(line));
  return { files: expected.length, findings: lines.length - expected.length, missing, extra };
}
