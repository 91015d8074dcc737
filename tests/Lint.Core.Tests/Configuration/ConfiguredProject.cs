using System.Collections.Concurrent;
using Lint.Inputs;

namespace Lint.Tests.Configuration;

/// <summary>A temporary folder of configs and sources, linted through the public API.</summary>
internal sealed class ConfiguredProject : IDisposable
{
    public ConfiguredProject(params (string Name, string Text)[] files)
    {
        Root = new TrackedHost(new Caller()).RealPath(Directory.CreateTempSubdirectory("lint.config-").FullName);
        Options = new LintOptions { WorkingDirectory = Root, Log = Log.Enqueue };
        Write(".editorconfig", "root = true");
        foreach (var (name, text) in files)
            Write(name, text);
    }

    public string Root { get; }

    public LintOptions Options { get; set; }

    public ConcurrentQueue<string> Log { get; } = new();

    /// <summary>A project whose config turns on the rule <c>p/rule</c>, and <c>no-debugger</c>.</summary>
    public static ConfiguredProject WithRule(string rule, string setting = "2", string head = "") =>
        new(("eslint.config.mjs", $$"""{{head}} export default [{ plugins: { p: { rules: { rule: {{rule}} } } }, rules: { "p/rule": {{setting}}, "no-debugger": 1 } }];"""));

    public string PathOf(string name) => Path.GetFullPath(name, Root);

    public void Write(string name, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(name))!);
        File.WriteAllText(PathOf(name), text);
    }

    public LintResult Result(string code, string name = "a.js")
    {
        using var linter = new Linter(Options);
        return linter.LintTextAsync(code, name).GetAwaiter().GetResult();
    }

    public IReadOnlyList<LintResult> LintFiles(params string[] patterns)
    {
        using var linter = new Linter(Options);
        return linter.LintFilesAsync(patterns).GetAwaiter().GetResult();
    }

    public string[] Messages(string code, string name = "a.js") => [.. Result(code, name).Messages.Select(message => message.Message)];

    /// <summary>Each finding as its code and severity.</summary>
    public string[] Findings(string code, string name = "a.js") => [.. Result(code, name).Messages.Select(message => $"{message.Code} {message.Severity}")];

    public LintException Failure(string name = "a.js") => Assert.Throws<LintException>(() => Result("", name));

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
