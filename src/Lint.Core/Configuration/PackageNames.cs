namespace Lint.Configuration;

/// <summary>ESLint's short names for packages, such as <c>react</c> for <c>eslint-plugin-react</c>.</summary>
internal static class PackageNames
{
    public const string Plugin = "eslint-plugin";
    public const string Config = "eslint-config";

    public static string Expand(string name, string prefix)
    {
        name = name.Replace('\\', '/');
        if (!name.StartsWith('@'))
            return name.StartsWith(prefix + "-", StringComparison.Ordinal) ? name : $"{prefix}-{name}";
        var parts = name.Split('/', 2);
        if (parts is [_] or [_, ""])
            return $"{parts[0]}/{prefix}";
        var package = parts[1].Split('/')[0];
        return package == prefix || package.StartsWith(prefix + "-", StringComparison.Ordinal) ? name : $"{parts[0]}/{prefix}-{parts[1]}";
    }

    public static string Shorten(string name, string prefix)
    {
        var (scope, package) = name.Split('/', 2) is [['@', ..] first, var rest] ? (first + "/", rest) : ("", name);
        return package == prefix && scope.Length > 0 ? scope[..^1]
            : package.StartsWith(prefix + "-", StringComparison.Ordinal) ? scope + package[(prefix.Length + 1)..]
            : name;
    }

    /// <summary>The package that a specifier such as <c>@scope/name/file</c> reaches into.</summary>
    public static string Of(string specifier) =>
        string.Join('/', specifier.Split('/').Take(specifier.StartsWith('@') ? 2 : 1));

    /// <summary>The installed package that a file lies in, if any.</summary>
    public static string? Holding(string? file) =>
        file?.Replace('\\', '/').Split("/node_modules/") is [_, .., var inside] ? Of(inside) : null;

    public static bool IsPath(string specifier) =>
        specifier is "." or ".." or ['.', '/' or '\\', ..] or ['.', '.', '/' or '\\', ..] || Path.IsPathRooted(specifier);

    public static string DescribeMissing(string specifier, string askedBy) => IsPath(specifier)
        ? $"Cannot find module '{specifier}', which {askedBy} asks for. Check the path."
        : $"Cannot find module '{specifier}', which {askedBy} asks for. Install it with 'npm install --save-dev {Of(specifier)}'.";
}
