// Times whole processes, and reads MSBuild's own timings.
import { spawn, spawnSync } from "node:child_process";
import fs from "node:fs";

// GNU time reports a process's peak memory. Without it, memory is left out.
const hasTime = process.platform === "linux" && fs.existsSync("/usr/bin/time");

/** Runs a command that may find problems, but must not fail. */
export function run(command, cwd) {
  const [file, ...args] = hasTime ? ["/usr/bin/time", "-f", "peak=%M", ...command] : command;
  const started = performance.now();
  const result = spawnSync(file, args, { cwd, encoding: "utf8", maxBuffer: 1 << 30 });
  const seconds = (performance.now() - started) / 1000;
  if (result.status !== 0 && result.status !== 1) throw new Error(`${command.join(" ")} failed:\n${result.error ?? result.stderr}`);
  return { seconds, megabytes: Number(/peak=(\d+)/.exec(result.stderr)?.[1]) / 1024, output: result.stdout };
}

/** The sum of the peak megabytes of a command and all that it starts. GNU time would give only the largest. Linux only. */
export async function peakOfAll([file, ...args], cwd) {
  const read = name => {
    try {
      return fs.readFileSync(name, "utf8");
    } catch {
      return "";
    }
  };
  const peaks = new Map();
  function visit(id) {
    peaks.set(id, Number(/VmHWM:\s+(\d+)/.exec(read(`/proc/${id}/status`))?.[1] ?? peaks.get(id) ?? 0));
    children(id).forEach(visit);
  }
  const children = id => fs.readdirSync("/proc").filter(name => /^\d+$/.test(name) && read(`/proc/${name}/stat`).split(") ")[1]?.split(" ")[1] === id);

  if (process.platform !== "linux") return NaN;
  const child = spawn(file, args, { cwd, stdio: "ignore" });
  const timer = setInterval(() => visit(String(child.pid)), 20);
  await new Promise(resolve => child.on("exit", resolve));
  clearInterval(timer);
  return [...peaks.values()].reduce((sum, peak) => sum + peak, 0) / 1024;
}

const median = values => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Takes turns between the contenders, so that a busy moment hits them alike, and gives the medians of each. */
export function compare(contenders, rounds) {
  const samples = Object.fromEntries(Object.keys(contenders).map(name => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const [name, measure] of Object.entries(contenders)) samples[name].push(measure());
  }
  return Object.fromEntries(Object.entries(samples).map(([name, taken]) =>
    [name, { seconds: median(taken.map(sample => sample.seconds)), megabytes: median(taken.map(sample => sample.megabytes)) }]));
}

/** Builds a project, and returns the log with MSBuild's timings. */
export const build = (folder, ...args) => run(["dotnet", "build", "--no-restore", "-tl:off", "-v:n", "-clp:PerformanceSummary", ...args], folder);

/** The seconds that evaluating a project spends in the imported files whose name starts so. Profiling adds to them. */
export function evaluationTime(folder, prefix) {
  const profile = `${folder}.md`;
  build(folder, `-profileEvaluation:${profile}`);
  const [columns, , ...rows] = fs.readFileSync(profile, "utf8").trim().split(/\r?\n/).map(line => line.split("|"));
  const [file, time] = [columns.indexOf("File"), columns.indexOf("Exc (ms)") - columns.length];
  return rows.filter(row => row[file]?.startsWith(prefix)).reduce((sum, row) => sum + row.at(time) / 1000, 0);
}

/** The sum of the targets or tasks in one section of those timings whose name matches. */
export function timeIn(log, section, name) {
  const lines = log.split(`${section} Performance Summary:`)[1]?.split("Performance Summary:")[0];
  if (!lines) throw new Error(`The build printed no timings for "${section}":\n${log}`);
  return [...lines.matchAll(/(\d+) ms +(\S+)/g)].filter(match => name.test(match[2])).reduce((sum, match) => sum + match[1] / 1000, 0);
}
