import path from "node:path";
import ts from "typescript";

// Parsing TypeScript's own declarations is most of a small program's cost.
const libraries = new Map();

const realSystem = { ...ts.sys };

const fullPath = name => path.resolve(name).replaceAll("\\", "/");

/** A TypeScript program of one file and those of its project, none of which is on the disk. */
export function programOf(file, code, { compilerOptions, files }) {
  const { options } = ts.convertCompilerOptionsFromJson(compilerOptions, process.cwd());
  const given = { ...files, [file]: code };
  const texts = new Map(Object.entries(given).map(([name, text]) => [fullPath(name), text]));
  const isFolder = name => [...texts.keys()].some(known => known.startsWith(name));

  // Some rules resolve modules through ts.sys, and not through the program's host.
  ts.sys.fileExists = name => texts.has(fullPath(name)) || realSystem.fileExists(name);
  ts.sys.directoryExists = name => isFolder(fullPath(name)) || realSystem.directoryExists(name);

  const disk = ts.createCompilerHost(options, true);
  const host = {
    ...disk,
    fileExists: name => texts.has(name),
    readFile: name => texts.get(name),
    directoryExists: isFolder,
    realpath: name => name,
    getSourceFile(name, target) {
      if (texts.has(name)) return ts.createSourceFile(name, texts.get(name), target, true);
      if (!libraries.has(name)) libraries.set(name, disk.getSourceFile(name, target));
      return libraries.get(name);
    },
  };
  const roots = Object.keys(given).filter(name => !name.startsWith("node_modules/"));
  return ts.createProgram(roots.map(fullPath), options, host);
}
