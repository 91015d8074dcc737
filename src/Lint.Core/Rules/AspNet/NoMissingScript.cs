using Lint.Markup;

namespace Lint.Rules;

[Rule(Id, RuleType.Problem, "Reports a script tag whose ~/ path names no file, or names it in another letter case, which fails on Linux.", Recommended = true)]
[Example("<script src=\"~/js/Site.js\"></script>", "<script src=\"~/js/site.js\"></script>")]
internal sealed class NoMissingScript : PageRule
{
    public const string Id = "aspnet/no-missing-script";

    public override IEnumerable<PageFinding> Check(PageContext page) => page.Facts.Links.Select(link => Check(link, page.Index)).OfType<PageFinding>();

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

        // Tag helpers fill in patterns such as {culture}.
        if (!written.StartsWith("~/", StringComparison.Ordinal) || written.AsSpan().ContainsAny(HtmlScanner.Server, '{', '*') || Path.GetExtension(written).ToLowerInvariant() is not (".js" or ".mjs"))
            return null;
        var path = ProjectLayout.Normalize(written[2..]);
        if (path.StartsWith("_content/", StringComparison.OrdinalIgnoreCase) || path.StartsWith("_framework/", StringComparison.OrdinalIgnoreCase))
            return null;
        if (layout.Resolve(written) is { } file)
        {
            return file.EndsWith(path, StringComparison.Ordinal) ? null
                : new(link.Span, "wrongCase", $"'{written}' differs in letter case from the file, so it fails on Linux. Write '~/{file[^path.Length..]}'.")
                {
                    // .NET Framework serves from Windows alone.
                    IsWithdrawn = layout.ProjectFile.Contains("<TargetFrameworkVersion>", StringComparison.Ordinal),
                };
        }

        if (RestoredSpelling(layout.WebRoot + path, layout) is { } restored)
        {
            var advice = $"Write '~/{restored[layout.WebRoot.Length..]}'.";
            var message = $"'{written}' differs in letter case from the folder that LibMan restores, so it fails on Linux. {advice}";
            return new(link.Span, "wrongCase", message) { IsNew = true };
        }

        // The Identity UI package serves its own scripts, and often comes in through another package.
        if (path.StartsWith("Identity/lib/", StringComparison.Ordinal) || path == "Identity/js/site.js")
            return null;

        // In a class library, ~/ is the web root of whichever application uses it.
        if (layout.IsClassLibrary || layout.MayAppear(layout.WebRoot + path) || IsRoute(path, index))
            return null;
        var nearest = Words.Nearest(layout.WebRoot + path, layout.Files.Where(other => other.StartsWith(layout.WebRoot, StringComparison.OrdinalIgnoreCase)));
        var remedy = nearest is null
            ? "Add the file, or remove the tag."
            : $"Did you mean '~/{nearest[layout.WebRoot.Length..]}'?";
        return new(link.Span, "missing", $"'{written}' does not exist. {remedy}")
        {
            IsWithdrawn = path.Contains("bower_components/", StringComparison.Ordinal)
                || index.Related.Exists(other => IsServedByClient(written, other.Layout) || IsRoute(path, other)),
        };
    }

    // Code may serve a bundle under that path.
    private static bool IsRoute(string path, PageIndex index) =>
        index.All(facts => facts.ServedFiles).Any(served => served.EndsWith(path, StringComparison.OrdinalIgnoreCase));

    // A server puts the files of its WebAssembly client into its own web root.
    private static bool IsServedByClient(string url, ProjectLayout other) =>
        other.ProjectFile.Contains("Sdk.BlazorWebAssembly", StringComparison.OrdinalIgnoreCase)
        && other.Resolve(url) is not null;
}
