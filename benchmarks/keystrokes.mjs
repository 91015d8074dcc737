#!/usr/bin/env node
// Times the language server's answers to keystrokes in a file of 1,000 lines.
// Alone, it takes: [--edits N] [--typescript CHECKER] -- LINTER'S COMMAND
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { Editor } from "../tests/editor/editor.mjs";

const warmUp = 50;
const neighbours = 200;

/** Twenty lines, with one finding for each kind of run. */
const piece = (n, type) => `
async function load${n}(url${type("string")}, retries${type("number")}) {
  const rows${type("{ id: number, name: string }[]")} = [];
  for (let attempt = 0; attempt < retries; attempt++) {
    try {
      const response = await fetch(\`\${url}?page=\${attempt}\`);
      if (!response.ok || attempt === NaN) continue;
      rows.push({ id: attempt, name: await response.text() });
    } catch (error) {
      console.warn("Page failed", error);
    }
  }
  const names = rows.filter(row => /^\\w+$/.test(row.name)).map(row => row.name.trim());
  document.querySelector("#list${n}")?.replaceChildren(...names);
  return names.length;
}
document.addEventListener("click", event => {
  if (event.target instanceof HTMLElement) load${n}(event.target.id, ${n});
});
`;

function source(first, count, isTyped) {
  const type = name => (isTyped ? `: ${name}` : "");
  return Array.from({ length: count }, (_, i) => piece(first + i, type)).join("");
}

/** A web project with the default config, so that pages count, or a TypeScript project with the typed preset. */
function layOut(editor, isTyped) {
  const extension = isTyped ? "ts" : "js";
  editor.write("App.csproj", `<Project Sdk="Microsoft.NET.Sdk.Web" />`);
  for (let n = 0; n < neighbours; n++) {
    editor.write(`wwwroot/page${n}.${extension}`, source(100 + n, 1, isTyped));
    editor.write(`Pages/Page${n}.cshtml`, `@page\n<a onclick="load${100 + n}('@Model.Url', 1)">Load</a>\n`);
  }
  if (isTyped) {
    editor.write("tsconfig.json", JSON.stringify({ compilerOptions: { strict: true, target: "es2022" } }));
    editor.write("eslint.config.mjs", `import ts from "typescript-eslint";
      export default [...ts.configs.recommendedTypeChecked,
        { languageOptions: { parserOptions: { projectService: true } } }];`);
  }
  const name = `wwwroot/main.${extension}`;
  editor.write(name, source(0, 50, isTyped));
  return name;
}

/** The processor's seconds and the resident megabytes of a process and its children. Linux only. */
function usageOf(id) {
  if (process.platform !== "linux") return { processor: NaN, megabytes: NaN };
  const stats = fs.readdirSync("/proc").filter(name => /^\d+$/.test(name)).flatMap(name => {
    try {
      const fields = fs.readFileSync(`/proc/${name}/stat`, "utf8").split(") ")[1].split(" ").map(Number);
      return Number(name) === id || fields[1] === id ? [fields] : [];
    } catch {
      return [];
    }
  });
  const sum = read => stats.reduce((total, fields) => total + read(fields), 0);
  return { processor: sum(fields => fields[11] + fields[12]) / 100, megabytes: sum(fields => fields[21]) / 256 };
}

/** Types into a string in the middle of the file, and waits for each version's diagnostics. */
export async function keystrokes(command, { checker, edits = 500 } = {}) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "lint-keystrokes-")));
  const editor = await Editor.start(command, folder, { flags: checker ? ["--typescript", checker] : [] });
  try {
    const name = layOut(editor, Boolean(checker));

    // The linter reads a file again for as long as it is too new for its time to be trusted.
    await new Promise(resolve => setTimeout(resolve, 3500));
    await editor.open(name);
    await editor.pushed(name);
    const { end: start } = editor.rangeOf(name, "#list25");
    const expected = checker ? "@typescript-eslint/no-floating-promises" : "use-isnan";

    async function type(n) {
      const range = { start, end: { ...start, character: start.character + (n === 0 ? 0 : 5) } };
      const started = performance.now();
      await editor.change(name, { range, text: String(n).padStart(5, "0") });
      const diagnostics = await editor.pushed(name);
      const seconds = (performance.now() - started) / 1000;
      const found = diagnostics.filter(({ code }) => code === expected).length;
      if (found !== 50) throw new Error(`${found} of ${expected}: ${JSON.stringify(diagnostics[0])}`);
      return seconds;
    }

    for (let n = 0; n < warmUp; n++) await type(n);
    const [times, usage] = [[], [usageOf(editor.process.pid)]];
    for (let n = 1; n <= edits; n++) {
      times.push(await type(warmUp + n));
      if (n % Math.ceil(edits / 10) === 0 || n === edits) usage.push(usageOf(editor.process.pid));
    }
    return {
      seconds: times.toSorted((a, b) => a - b)[edits >> 1],
      processorSeconds: (usage.at(-1).processor - usage[0].processor) / edits,
      megabytesByTenth: usage.slice(1).map(({ megabytes }) => Math.round(megabytes)),
    };
  } finally {
    await editor.stop();
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

if (process.argv[1] === import.meta.filename) {
  const options = { edits: { type: "string", default: "500" }, typescript: { type: "string" } };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  console.log(await keystrokes(positionals, { checker: values.typescript, edits: Number(values.edits) }));
}
