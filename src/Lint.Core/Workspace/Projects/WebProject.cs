using Lint.Configuration;
using Lint.Inputs;

namespace Lint.Workspace;

/// <summary>A project's folder, and which of its files are not its authors' own.</summary>
internal sealed class WebProject
{
    private readonly TypeScriptOutput typeScript;

    public WebProject(string root, bool isAspNet, LintOptions options)
    {
        IsAspNet = isAspNet;
        Files = new ProjectFiles(root, withCSharp: isAspNet);
        Libraries = LibManFile.ReadAll(Files);
        typeScript = new TypeScriptOutput(Files, options.TypeScriptOutDir, options.TypeScriptOutFile);
    }

    public bool IsAspNet { get; }

    public ProjectFiles Files { get; }

    public List<RestoredLibrary> Libraries { get; }

    public IEnumerable<InputStamp> Inputs => Files.Inputs;

    /// <summary>Null for a file that is linted.</summary>
    public string? WhyLeftOut(string path)
    {
        var relative = "/" + PathStyle.Current.Relative(Files.Root, path)?.ToLowerInvariant();
        if (relative.Contains("/wwwroot/lib/", StringComparison.Ordinal))
            return "it is a library in wwwroot/lib";
        if (relative.EndsWith(".min.js", StringComparison.Ordinal))
            return "it is minified";
        if (Libraries.Find(library => library.Covers(path)) is { } restored)
            return $"libman.json restores it, as part of {restored.Name}";
        return typeScript.Contains(path) ? "the TypeScript compiler writes it" : null;
    }
}
