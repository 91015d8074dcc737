using Lint.Markup;

namespace Lint.Workspace;

/// <summary>The scripts that a project's settings name, as those of a bundler or of a resource manager do.</summary>
internal sealed class SettingsMentions(WebProject project, RunContext run)
{
    private static readonly string[] Subjects = ["asset", "bundle", "resource", "script", "compiler", "optimiz"];

    private readonly List<string> paths =
        [.. project.Files.Named(MayListScripts).Where(path => project.WhyVendored(path) is null)];

    /// <summary>Each file's answer is stored. Thread-safe.</summary>
    public IEnumerable<string> Read() => paths.SelectMany(path => run.Session.Server
        .NamesIn("mentions", path, ".js;", run.Host, text => [.. TextFacts.FilesIn(text).Distinct()]));

    private static bool MayListScripts(string name) => FileKinds.Is(name, ".json;.config;")
        && name.ToLowerInvariant() is var lower
        && (lower is "package.json" or "web.config" or "appsettings.json" || Array.Exists(Subjects, lower.Contains));
}
