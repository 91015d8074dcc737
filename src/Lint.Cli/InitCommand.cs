using Lint.Configuration;

namespace Lint.Cli;

/// <summary>Writes a starter config that fits what is in the working directory.</summary>
internal static class InitCommand
{
    public static void Run(Terminal terminal)
    {
        var root = terminal.WorkingDirectory;
        var host = new TrackedHost(new Caller { Variables = terminal.Variables });
        if (host.List(root, FileKinds.Configs).Find(entry => entry.Name != "package.json") is { } existing)
            throw new UsageException($"There is a config already: {existing.Name}. Edit it, or delete it first.");

        var path = Path.Join(root, "eslint.config.mjs");
        try
        {
            AtomicFile.Write(path, System.Text.Encoding.UTF8.GetBytes(ConfigFor(root, host)));
        }
        catch (Exception e) when (e.IsFileError())
        {
            throw new LintException(DiagnosticCodes.WriteFailed, $"The config was not written. {e.Message}", path);
        }
        terminal.Output.WriteLine($"Wrote {path}.");
        terminal.Output.WriteLine(
            "To go on linting scripts in views, with globals shared across pages, "
            + "set <LintAspNet>true</LintAspNet> or pass --aspnet.");
    }

    private static string ConfigFor(string root, TrackedHost host)
    {
        var scripts =
            new ProjectFiles(root, withCSharp: false, host).All.FindAll(path => FileKinds.Is(path, FileKinds.Scripts));
        var isOwn = DeepThreads.Run(() => SortOut(scripts, root, host)).GetAwaiter().GetResult();
        var hasTypeScript = isOwn[true].Any(file => FileKinds.Is(file, ".ts;.mts;.cts;.tsx;"));
        var hasJsx = isOwn[true].Any(file => FileKinds.Is(file, ".jsx;"));
        static bool IsIgnoredAnyway(string file) =>
            $"/{file}".Contains("/wwwroot/lib/", StringComparison.Ordinal) || file.EndsWith(".min.js", StringComparison.Ordinal);
        var foreign = isOwn[false].Where(file => !IsIgnoredAnyway(file))
            .Select(file => PatternFor(file, isOwn[true]))
            .Distinct()
            .Select(pattern => $"\n    {new DataString(pattern).ToJson()},");
        return $$"""
            import js from "@eslint/js";
            import { defineConfig, globalIgnores } from "eslint/config";
            import globals from "globals";{{(hasTypeScript ? "\nimport tseslint from \"typescript-eslint\";" : "")}}

            export default defineConfig([
              globalIgnores([
                "**/bin/", "**/obj/", "**/bower_components/", "**/wwwroot/lib/", "**/*.min.js",{{string.Concat(foreign)}}
              ]),
              js.configs.recommended,
              { languageOptions: { globals: globals.browser } },{{(hasJsx ? "\n  { files: [\"**/*.jsx\"], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } }," : "")}}
              { files: ["**/*.config.{js,mjs}", "**/*.cjs"], languageOptions: { globals: globals.node } },{{(hasTypeScript ? "\n  { files: [\"**/*.{ts,mts,cts,tsx}\"], extends: [tseslint.configs.recommended] }," : "")}}
            ]);

            """;
    }

    /// <summary>
    /// The relative paths of the scripts, by whether they are the project's own rather than vendored or generated.
    /// </summary>
    private static ILookup<bool, string> SortOut(List<string> scripts, string root, TrackedHost host)
    {
        var options = new LintOptions
        {
            WorkingDirectory = root,
            ConfigLookup = false,
            AspNet = true,
            Extensions = FileKinds.Scripts.Split(';', StringSplitOptions.RemoveEmptyEntries),
        };
        using var project = new Project();
        return project.Use(options with { Cache = false }, host, run =>
        {
            var selector = new FileSelector(run);
            return scripts.ToLookup(
                path => selector.Select(path, FileOrigin.Matched).Config is not null,
                path => PathStyle.Current.Relative(root, path)!);
        });
    }

    /// <summary>
    /// The file's own folder if none of the project's scripts is in it, and further up in the same way; or else the
    /// file.
    /// </summary>
    private static string PatternFor(string file, IEnumerable<string> own)
    {
        var names = file.Split('/');

        // A web root or a top folder is where the next script will go.
        var folders = Enumerable.Range(1, names.Length - 1)
            .Where(count => count > 1 && names[count - 1] is not ("wwwroot" or "js" or "Scripts"))
            .Select(count => string.Join('/', names[..count]) + '/');
        var widest = folders.FirstOrDefault(folder => !own.Any(path => path.StartsWith(folder, StringComparison.Ordinal))) ?? file;
        return string.Concat(widest.Select(c => "[](){}*?!#\\".Contains(c) ? $"\\{c}" : $"{c}"));
    }
}
