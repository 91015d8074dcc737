using Lint.Workspace;

namespace Lint.Pipeline;

/// <summary>Warns of other tools' settings that do not parse, since they decide which files are linted.</summary>
internal static class MalformedSettings
{
    /// <summary>Leaves out a library's own settings, and projects that were only consulted.</summary>
    public static IEnumerable<RunProblem> Find(IEnumerable<WebProject> projects, List<SelectedFile> files) => projects
        .Where(project => project.Files.Malformed.Count > 0)
        .Where(project => files.Exists(file => project.Relative(file.Path) is not null))
        .SelectMany(project => project.Files.Malformed.Where(file => project.WhyVendored(file.Key) is null))
        .DistinctBy(file => file.Key)
        .Select(file => Describe(file.Key, file.Value));

    private static RunProblem Describe(string path, DataSyntaxException error)
    {
        var text = $"{error.Message} Until you correct it, the libraries and generated files that it names may be "
            + "linted as your own code, and their globals may be unknown.";
        var warning = LintMessage.ForFile(DiagnosticCodes.MalformedSettings, LintSeverity.Warning, text);
        return new RunProblem(warning with { Line = error.Line, Column = error.Column }, path);
    }
}
