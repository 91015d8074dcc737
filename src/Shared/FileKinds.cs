namespace Lint.Inputs;

/// <summary>Kinds of file, by their extensions. Each extension in a list is in lower case, and followed by a semicolon.</summary>
internal static class FileKinds
{
    public const string Scripts = ".js;.mjs;.cjs;.jsx;.ts;.mts;.cts;.tsx;";
    public const string Markup = ".cshtml;.razor;.html;.htm;.aspx;.ascx;.master;";
    public const string Projects = ".csproj;.vbproj;.fsproj;";

    public static bool Is(string path, string extensions) =>
        Path.GetExtension(path) is { Length: > 1 } extension && extensions.Contains(extension.ToLowerInvariant() + ";");
}
