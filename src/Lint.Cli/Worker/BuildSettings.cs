using System.Globalization;
using Lint.Protocol;

namespace Lint.Cli;

/// <summary>Reads MSBuild properties as people write them: in any letter case, with either slash, and with any list separator.</summary>
internal sealed class BuildSettings(BuildRequest request)
{
    public string ProjectDirectory => request.Settings["ProjectDirectory"];

    public string StateDirectory => request.Settings["StateDirectory"];

    /// <summary>The target that was asked for.</summary>
    public string Action => request.Settings["Action"];

    public string? Text(string name) => request.Settings.GetValueOrDefault(name);

    /// <summary>MSBuild's own spellings of a boolean; null for anything else.</summary>
    public bool? LenientFlag(string name) => Text(name)?.ToLowerInvariant() switch
    {
        "true" or "on" or "yes" => true,
        "false" or "off" or "no" => false,
        _ => null,
    };

    public bool? Flag(string name) => Text(name) is null ? null : LenientFlag(name) ?? throw Bad(name, "true or false");

    public int? Number(string name) => Text(name) is not { } text ? null
        : int.TryParse(text, CultureInfo.InvariantCulture, out var number) ? number : throw Bad(name, "a whole number");

    public string? FullPath(string name) => Text(name) is { } text ? Path.GetFullPath(Unquote(text), ProjectDirectory) : null;

    public HashSet<string> Codes(string name) => new(request.Codes(name), StringComparer.OrdinalIgnoreCase);

    /// <summary>Paths or patterns. A comma inside braces belongs to its pattern.</summary>
    public List<string>? Paths(string name)
    {
        if (Text(name)?.ToCharArray() is not { } text)
            return null;
        for (int i = 0, depth = 0; i < text.Length; i++)
        {
            depth += text[i] == '{' ? 1 : text[i] == '}' ? -1 : 0;
            if (text[i] == ',' && depth <= 0)
                text[i] = ';';
        }
        return [.. new string(text).Split([';', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries).Select(Unquote)];
    }

    public LintException Bad(string name, string expected) => new(DiagnosticCodes.BadProperty, $"The property {name} is '{Text(name)}', but must be {expected}.");

    private static string Unquote(string path) => path.Trim('"').Replace('\\', '/');
}
