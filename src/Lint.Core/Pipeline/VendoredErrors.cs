using Lint.Workspace;

namespace Lint.Pipeline;

/// <summary>With a config, a library is linted as ESLint would lint it. This says so when one fails a build.</summary>
internal static class VendoredErrors
{
    private const int OthersNamed = 5;

    /// <param name="results">After suppressions.</param>
    /// <param name="files">Those that the project asks for by name are its own choice.</param>
    /// <param name="projects">Those that the files are in.</param>
    /// <param name="clues">The session's.</param>
    public static RunProblem? Find(
        List<LintResult> results, List<SelectedFile> files, List<WebProject> projects, ClueCache clues)
    {
        if (!results.Exists(HasErrorsByConfig))
            return null;
        var named = files.Where(file => file.Origin == FileOrigin.Named).Select(file => file.Path).ToHashSet();
        var suspects = (
            from result in results
            where HasErrorsByConfig(result) && !named.Contains(result.FilePath)
            let project = projects.FirstOrDefault(project => project.Relative(result.FilePath) is not null)
            let reason = project is null ? null : WhyVendored(project, result.FilePath, clues)
            where reason is not null
            select (result.FilePath, Name: project.Relative(result.FilePath)!, Reason: reason,
                result.Config!.IsEslintrc)).ToList();
        if (suspects is not [var first, ..])
            return null;

        var others = string.Join(", ", suspects.Skip(1).Take(OthersNamed).Select(suspect => suspect.Name));
        var more = suspects.Count - 1 - OthersNamed;
        var alike = others == "" ? "" : $" The same goes for {others}{(more > 0 ? $" and {more} more" : "")}.";
        var key = first.IsEslintrc ? "ignorePatterns" : "ignores";
        var text = $"This file has errors, but looks vendored: {first.Reason}. To leave it out, add it to \"{key}\" in the "
            + $"ESLint config, or put <LintIgnore>{first.Name}</LintIgnore> into the project file.{alike}";
        return new RunProblem(LintMessage.ForFile(DiagnosticCodes.LooksVendored, LintSeverity.Warning, text),
            first.FilePath);
    }

    private static bool HasErrorsByConfig(LintResult result) =>
        result is { Config.IsDefault: false, ErrorCount: > 0 } && FileKinds.Is(result.FilePath, FileKinds.Scripts);

    private static string? WhyVendored(WebProject project, string path, ClueCache clues) =>
        Provenance.OfText(project, path, clues.Of(path, project.Files.Host)).Verdict;
}
