namespace Lint.Inputs;

/// <summary>
/// Kinds of file, by their extensions. Each extension in a list is in lower case, and followed by a semicolon.
/// </summary>
internal static class FileKinds
{
    public const string Scripts = ".js;.mjs;.cjs;.jsx;.ts;.mts;.cts;.tsx;";
    public const string Markup = ".cshtml;.razor;.html;.htm;.aspx;.ascx;.master;";

    /// <summary>Pages in other template languages. They are not linted, but use and define globals.</summary>
    public const string Templates = ".vbhtml;.hbs;.handlebars;.mustache;.liquid;.sbn;.scriban;.spark;.vm;.xsl;.xslt;";

    public const string Projects = ".csproj;.vbproj;.fsproj;";
    public const string Solutions = ".sln;.slnx;";

    /// <summary>In the filter of a listing: the folders that are neither hidden nor a build's output.</summary>
    public const string Folders = "/;";

    /// <summary>In the filter of a listing: ESLint's config files, and package.json, which may hold one.</summary>
    public const string Configs = "*;";

    /// <summary>In the filter of a listing: the files that hold a licence.</summary>
    public const string Licences = "!;";

    /// <summary>In the filter of a listing: every file that a config might ask for.</summary>
    public const string Others = "?;";

    // As _LintExcludedFiles in the targets, so that a new class or log is no reason to lint.
    private const string NeverLinted = ".cs;.vb;.fs;.resx;.log;.binlog;.sarif;.map;.png;.jpg;.gif;.user;";

    /// <summary>Allocates nothing, since a build asks this many times of every file.</summary>
    public static bool Is(string path, string extensions)
    {
        var dot = path.LastIndexOf('.');
        if (dot < 0)
            return false;
        var length = path.Length - dot;
        for (int start = 0, end; (end = extensions.IndexOf(';', start)) >= 0; start = end + 1)
        {
            if (end - start == length
                && string.Compare(path, dot, extensions, start, length, StringComparison.OrdinalIgnoreCase) == 0)
                return true;
        }
        return false;
    }

    /// <summary>Whether a name counts in a listing. A filter is a list of kinds, or empty for everything.</summary>
    public static bool Passes(string name, bool isDirectory, string filter)
    {
        if (filter.Length == 0)
            return true;
        if (isDirectory)
            return filter.Contains(Folders) && name[0] != '.' && name is not ("bin" or "obj");
        return Is(name, filter)
            || filter.Contains(Others) && !Is(name, NeverLinted)
            || filter.Contains(Configs) && IsConfig(name)
            || filter.Contains(Licences) && IsLicence(name);
    }

    public static bool IsLicence(string name) => name.ToLowerInvariant() is var lower
        && (lower.Contains("license") || lower.Contains("licence")
            || lower.StartsWith("copying", StringComparison.Ordinal))
        && Path.GetExtension(lower) is "" or ".txt" or ".md"
        && !lower.Contains(".js.");

    private static bool IsConfig(string name) => name == "package.json"
        || name.StartsWith(".eslintrc", StringComparison.Ordinal)
        || name.StartsWith("eslint.config.", StringComparison.Ordinal);
}
