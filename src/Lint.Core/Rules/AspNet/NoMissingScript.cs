using Lint.Markup;

namespace Lint.Rules;

[Rule(Id, RuleType.Problem,
    "Reports a script tag whose ~/ path names no file, or names it in another letter case, which fails on Linux.",
    Recommended = true)]
[Example("<script src=\"~/js/Site.js\"></script>", "<script src=\"~/js/site.js\"></script>")]
internal sealed class NoMissingScript : PageRule
{
    public const string Id = "aspnet/no-missing-script";

    public override IEnumerable<PageFinding> Check(PageContext page) =>
        page.Facts.Links.Select(link => Check(link, page.Index)).OfType<PageFinding>();

    public static bool IsReported(ScriptLink link, PageIndex index) => Check(link, index) is not null;

    /// <summary>The path as LibMan will write it, if that differs only in letter case.</summary>
    private static string? RestoredSpelling(string path, ProjectLayout layout)
    {
        var folder = layout.RestoredFolders
            .Where(other => path.StartsWith(other, StringComparison.OrdinalIgnoreCase))
            .OrderByDescending(other => other.Length)
            .ThenByDescending(other => path.StartsWith(other, StringComparison.Ordinal))
            .FirstOrDefault();
        var isSame = folder is null || path.StartsWith(folder, StringComparison.Ordinal);
        return isSame ? null : folder + path[folder!.Length..];
    }

    private static PageFinding? Check(ScriptLink link, PageIndex index)
    {
        var layout = index.Layout;
        var written = ProjectLayout.PathOfUrl(link.Source);
        if (PathToCheck(written) is not { } path)
            return null;
        if (layout.Resolve(written) is { } file)
        {
            // .NET Framework serves from Windows alone.
            var isOnWindows = layout.ProjectFile.Contains("<TargetFrameworkVersion>", StringComparison.Ordinal);
            return file.EndsWith(path, StringComparison.Ordinal)
                ? null
                : WrongCase(link, "the file", file[^path.Length..]) with { IsWithdrawn = isOnWindows };
        }
        if (RestoredSpelling(layout.WebRoot + path, layout) is { } restored)
        {
            var finding = WrongCase(link, "the folder that LibMan restores", restored[layout.WebRoot.Length..]);
            return finding with { IsNew = true };
        }

        // The Identity UI package serves its own scripts, and often comes in through another package.
        if (path.StartsWith("Identity/lib/", StringComparison.Ordinal) || path == "Identity/js/site.js")
            return null;

        // In a class library, ~/ is the web root of whichever application uses it.
        if (layout.IsClassLibrary || layout.MayAppear(layout.WebRoot + path) || IsRoute(path, index))
            return null;
        var served = layout.Files.Where(other => other.StartsWith(layout.WebRoot, StringComparison.OrdinalIgnoreCase));
        var nearest = Words.Nearest(layout.WebRoot + path, served);
        var remedy = nearest is null
            ? "Add the file, or remove the tag."
            : $"Did you mean '~/{nearest[layout.WebRoot.Length..]}'?";
        return new(link.Span, "missing", $"'{written}' does not exist. {remedy}")
        {
            IsWithdrawn = path.Contains("bower_components/", StringComparison.Ordinal)
                || index.Related.Exists(other => IsServedByClient(written, other.Layout) || IsRoute(path, other)),
        };
    }

    /// <summary>The path from the web root, if it names a script that the project itself should have.</summary>
    private static string? PathToCheck(string written)
    {
        // Tag helpers fill in patterns such as {culture}.
        var isComputed = written.AsSpan().ContainsAny(HtmlScanner.Server, '{', '*');
        var isScript = Path.GetExtension(written).ToLowerInvariant() is ".js" or ".mjs";
        if (written is not ['~', '/', ..] || isComputed || !isScript)
            return null;
        var path = ProjectLayout.Normalize(written[2..]);
        var isOfPackage = path.StartsWith("_content/", StringComparison.OrdinalIgnoreCase)
            || path.StartsWith("_framework/", StringComparison.OrdinalIgnoreCase);
        return isOfPackage ? null : path;
    }

    private static PageFinding WrongCase(ScriptLink link, string from, string right)
    {
        var problem = $"'{ProjectLayout.PathOfUrl(link.Source)}' differs in letter case from {from}";
        return new(link.Span, "wrongCase", $"{problem}, so it fails on Linux. Write '~/{right}'.");
    }

    // Code may serve a bundle under that path.
    private static bool IsRoute(string path, PageIndex index) =>
        index.All(facts => facts.ServedFiles).Any(served => served.EndsWith(path, StringComparison.OrdinalIgnoreCase));

    // A server puts the files of its WebAssembly client into its own web root.
    private static bool IsServedByClient(string url, ProjectLayout other) =>
        other.ProjectFile.Contains("Sdk.BlazorWebAssembly", StringComparison.OrdinalIgnoreCase)
        && other.Resolve(url) is not null;
}
