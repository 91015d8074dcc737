using Lint.Types.Protocol;

namespace Lint.Types;

/// <summary>A tsconfig with what it extends. Its paths and patterns are full ones.</summary>
internal sealed record Tsconfig(string File)
{
    private static readonly string[] TypeScriptExtensions = [".ts", ".tsx", ".mts", ".cts"];
    private static readonly string[] JavaScriptExtensions = [".js", ".jsx", ".mjs", ".cjs"];

    public string Folder => Path.GetDirectoryName(File)!;

    /// <summary>
    /// The pattern that stands for a missing <c>include</c>. The folder alone would not, if its name has a dot.
    /// </summary>
    public string AllInFolder => Path.Join(Folder, "**", "*");

    public DataObject Options { get; init; } = DataObject.Empty;

    /// <summary>The folder of the file that sets <c>paths</c>.</summary>
    public string? PathsFolder { get; init; }

    public IReadOnlyList<string>? Files { get; init; }

    public IReadOnlyList<string>? Include { get; init; }

    public IReadOnlyList<string>? Exclude { get; init; }

    public IReadOnlyList<string> References { get; init; } = [];

    public bool IsJsconfig => Path.GetFileName(File).Equals("jsconfig.json", CheckerPaths.Comparison);

    /// <summary>Whether <c>files</c> or <c>include</c> has a file. Imports may bring in others.</summary>
    public bool Lists(string path)
    {
        if (Files?.Contains(path, CheckerPaths.Comparer) == true)
            return true;
        var included = Include ?? (Files is null ? [AllInFolder] : []);
        var outputs = new[] { Options.TextOf("outDir"), Options.TextOf("declarationDir") }.OfType<string>();
        return TakesExtensionOf(path)
            && included.Any(pattern => TsconfigPattern.Includes(pattern, path))
            && !(Exclude ?? outputs).Any(pattern => TsconfigPattern.Excludes(pattern, path));
    }

    private bool TakesExtensionOf(string path)
    {
        var extension = Path.GetExtension(path);
        var allowsJavaScript =
            Options["allowJs"] is DataBool flag ? flag.Value : IsJsconfig || Options.IsTrue("checkJs");
        return TypeScriptExtensions.Contains(extension)
            || (allowsJavaScript && JavaScriptExtensions.Contains(extension));
    }
}
