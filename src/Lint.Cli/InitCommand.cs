namespace Lint.Cli;

/// <summary>Writes a starter config that fits what is in the working directory.</summary>
internal static class InitCommand
{
    private static readonly string[] LeftOut = ["bin", "obj", "node_modules", "bower_components"];

    public static void Run(Terminal terminal)
    {
        var root = terminal.WorkingDirectory;
        if (FolderEntry.List(root).Find(entry => entry.Name.StartsWith("eslint.config.", StringComparison.Ordinal) || entry.Name.StartsWith(".eslintrc", StringComparison.Ordinal)) is { } existing)
            throw new UsageException($"There is a config already: {existing.Name}. Edit it, or delete it first.");

        var path = Path.Join(root, "eslint.config.mjs");
        try
        {
            AtomicFile.Write(path, System.Text.Encoding.UTF8.GetBytes(ConfigFor(root)));
        }
        catch (Exception e) when (e.IsFileError())
        {
            throw new LintException(DiagnosticCodes.WriteFailed, $"The config was not written. {e.Message}", path);
        }
        terminal.Output.WriteLine($"Wrote {path}.");
        terminal.Output.WriteLine("To go on linting scripts in views, with globals shared across pages, set <LintAspNet>true</LintAspNet> or pass --aspnet.");
    }

    private static string ConfigFor(string root)
    {
        var files = FilesIn(root).ToList();
        var hasTypeScript = files.Exists(file => Path.GetExtension(file) is ".ts" or ".mts" or ".cts" or ".tsx");
        var hasJsx = files.Exists(file => Path.GetExtension(file) is ".jsx");
        return $$"""
            import js from "@eslint/js";
            import { defineConfig, globalIgnores } from "eslint/config";
            import globals from "globals";{{(hasTypeScript ? "\nimport tseslint from \"typescript-eslint\";" : "")}}

            export default defineConfig([
              globalIgnores(["**/bin/", "**/obj/", "**/bower_components/", "**/wwwroot/lib/", "**/*.min.js"]),
              js.configs.recommended,
              { languageOptions: { globals: globals.browser } },{{(hasJsx ? "\n  { files: [\"**/*.jsx\"], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } }," : "")}}
              { files: ["**/*.config.{js,mjs}", "**/*.cjs"], languageOptions: { globals: globals.node } },{{(hasTypeScript ? "\n  { files: [\"**/*.{ts,mts,cts,tsx}\"], extends: [tseslint.configs.recommended] }," : "")}}
            ]);

            """;
    }

    private static IEnumerable<string> FilesIn(string directory) => FolderEntry.List(directory).SelectMany(entry =>
        !entry.IsDirectory ? [entry.Name] : entry.IsLink || entry.Name[0] == '.' || LeftOut.Contains(entry.Name) ? [] : FilesIn(Path.Join(directory, entry.Name)));
}
