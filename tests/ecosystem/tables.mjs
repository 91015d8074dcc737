// Writes the results of the comparisons into the manual.
import fs from "node:fs";
import os from "node:os";

const seconds = time => `${time?.toFixed(1)} s`;

function agreement({ findings, missing, extra }) {
  if (findings === undefined) return "fails";
  return `${findings - missing} of ${findings}${extra ? `, ${extra} extra` : ""}`;
}

const tables = {
  compatibility: {
    takes: test => test.preset,
    head: ["Package", "Version", "Rules", "ESLint", "Files", "Findings that agree", "Our time", "ESLint's", "Limits"],
    cells: ({ name, preset, packages }, result) => [
      name, packages[name], preset, packages.eslint, result.files, agreement(result), seconds(result.own), seconds(result.theirs),
    ],
  },
  starters: {
    takes: test => test.generate,
    head: ["Starter", "ESLint", "Findings that agree", "Our time", "ESLint's", "Ratio", "Limits"],
    cells: ({ name, packages }, result) => [
      name, packages.eslint, agreement(result), seconds(result.own), seconds(result.theirs), (result.own / result.theirs).toFixed(2),
    ],
  },
};

/** Replaces each table for which there are results. */
export function writeTables(file, outcomes) {
  const machine = `${os.availableParallelism()} cores of ${os.cpus()[0].model}, ${os.type()}`;
  for (const [name, { takes, head, cells }] of Object.entries(tables)) {
    const rows = outcomes
      .filter(({ test }) => takes(test))
      .map(({ test, result }) => [...cells(test, result), test.limit ?? "None found"]);
    if (rows.length === 0) continue;
    const [before, , after] = fs.readFileSync(file, "utf8").split(new RegExp(`<!-- /?${name} -->`));
    fs.writeFileSync(file, [
      `${before}<!-- ${name} -->`,
      ...[head, head.map(() => "---"), ...rows].map(row => `| ${row.join(" | ")} |`),
      "",
      `Measured on ${machine}, with Node.js ${process.versions.node}.`,
      `<!-- /${name} -->${after}`,
    ].join("\n"));
  }
}
