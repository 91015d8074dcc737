namespace Lint.Cli;

/// <summary>
/// One flag. It takes a value if it has a name for one, and is hidden from the help if it has no description.
/// </summary>
internal sealed record Flag(string Name, string? Value, string? Description, string? Alias = null);

/// <summary>ESLint 10's flags, ESLint 8's and ours, in the order of the help.</summary>
internal static class Flags
{
    public static Flag[] All =>
    [
        new("--config", "file", "Use this config for all files", "-c"),
        new("--no-config-lookup", null, "Use neither a config found on disk nor the default one"),
        new("--ext", "extensions", "Also lint files with these extensions"),
        new("--global", "names", "Define globals; name:true makes one writable"),
        new("--parser", "module", "Parse with this parser"),
        new("--parser-options", "options", "Set parser options, such as ecmaVersion:2020"),
        new("--plugin", "names", "Load plugins"),
        new("--rule", "setting", "Set a rule, such as \"quotes: [error, double]\""),
        new("--rulesdir", "folders", "Load a rule from each file in these folders"),
        new("--plugin-host", "jint|node",
            "Runs configs and plugins on the built-in engine, or on Node.js with the project's ESLint (jint)"),
        new("--plugin-timeout", "seconds",
            "Processor time for a config to load, or a plugin's rule to check a file (30 or more)"),
        new("--typescript", "path", "TypeScript's native tsc program, for the rules that need types"),
        new("--aspnet", null, "Lint scripts in markup and share globals across pages, even with a config"),
        new("--no-aspnet", null, "Do neither, even without a config"),
        new("--analysis-level", "level", "Pin the defaults: 1, 2 or latest"),

        new("--fix", null, "Fix what can be fixed, and write the files"),
        new("--fix-dry-run", null, "Fix without writing the files"),
        new("--fix-type", "types", "Apply only these fixes: directive, problem, suggestion, layout"),

        new("--no-ignore", null, "Also lint the files that the config ignores"),
        new("--ignore-pattern", "pattern", "Leave out the files that match"),
        new("--no-warn-ignored", null, "Do not warn about a named file that is ignored"),
        new("--no-error-on-unmatched-pattern", null, "Accept a pattern that leads to no file"),
        new("--pass-on-no-patterns", null, "Lint nothing when no path is given"),
        new("--stdin", null, "Lint the standard input"),
        new("--stdin-filename", "file", "Lint the standard input as if it were this file"),

        new("--quiet", null, "Report only errors"),
        new("--show-hints", null, "Also list the default config's hints"),
        new("--max-warnings", "count", "Exit with 1 if there are more warnings than this"),
        new("--exit-on-fatal-error", null, "Exit with 2 if a file does not parse"),
        new("--format", "name", $"The report's format: a module, or one of {Formatter.Names}", "-f"),
        new("--output-file", "file", "Write the report to a file", "-o"),
        new("--no-report-suppressed", null, "Leave suppressed findings out of the report"),
        new("--color", null, "Use colour, even in a pipe"),
        new("--no-color", null, "Use no colour"),
        new("--stats", null, "Add parse, rule and fix times to each result"),

        new("--no-inline-config", null, "Ignore all comments that speak to the linter"),
        new("--no-ignore-file-directive", null, "Ignore eslint-ignore-file comments"),
        new("--report-unused-disable-directives", null, "Report unused eslint-disable comments as errors"),
        new("--report-unused-disable-directives-severity", "severity",
            "Report unused eslint-disable comments as off, warn or error"),
        new("--report-unused-inline-configs", "severity",
            "Report eslint comments that change nothing as off, warn or error"),

        new("--suppress-all", null, "Record all present errors in the suppressions file"),
        new("--suppress-rule", "ids", "Record the present errors of these rules"),
        new("--suppress-warnings", null, "Let suppressions cover warnings too, as they do without a config"),
        new("--suppressions-location", "path", "The suppressions file; by default eslint-suppressions.json"),
        new("--prune-suppressions", null, "Remove the suppressions that are no longer needed"),
        new("--pass-on-unpruned-suppressions", null, "Do not fail on suppressions that are no longer needed"),

        new("--cache", null, "Lint only the files that have changed"),
        new("--cache-location", "path", "The cache's file or folder; by default .eslintcache"),
        new("--cache-strategy", "strategy", "How changes are found: metadata (the default) or content"),
        new("--concurrency", "threads", "A number, auto (the default) or off"),

        new("--no-eslintrc", null, "Work as ESLint 8 does without its .eslintrc files"),
        new("--env", "names", "Turn on environments, as in an .eslintrc"),
        new("--ignore-path", "file", "Leave out the files that this lists, in place of .eslintignore"),
        new("--resolve-plugins-relative-to", "folder", "Look here first for the plugins that an .eslintrc names"),

        new("--watch", null, "Lint again whenever something that was read changes"),
        new("--lsp", null, "Serve an editor, by the Language Server Protocol on standard input and output"),
        new("--init", null, "Write a starter config for this project"),
        new("--print-config", "file", "Print a file's config"),
        new("--explain-config", "file", "Show which config entries set each rule for a file"),
        new("--rules", null, "List the built-in rules"),
        new("--explain", "rule", "Describe a built-in rule"),
        new("--shutdown-server", null, "Stop the servers that your builds have left running"),
        new("--debug", null, "Say what is left out and why, and give the details of a crash"),
        new("--env-info", null, "Print the versions of the linter, .NET and the system"),
        new("--version", null, "Print the version", "-v"),

        new("--cache-file", "file", null),
        new("--inspect-config", null, null),
        new("--mcp", null, null),
        new("--stdio", null, null),
        new("--flag", "name", null),
    ];
}
