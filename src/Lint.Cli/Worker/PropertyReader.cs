using System.Globalization;
using Lint.Configuration;
using Lint.Protocol;

namespace Lint.Cli;

/// <summary>Reads MSBuild properties as people write them: in any letter case, with either slash, and with any list separator.</summary>
internal sealed class PropertyReader(BuildRequest request)
{
    private const int SecondsInADay = 86_400;

    /// <summary>As it is spelled on disk.</summary>
    public string ProjectDirectory { get; } = UserPaths.Resolve(request.ProjectDirectory, request.ProjectDirectory);

    /// <summary>The names that have been asked for, which the targets must pass.</summary>
    public HashSet<string> Asked { get; } = [];

    public string? Text(string name)
    {
        Asked.Add(name);
        return request.Properties.GetValueOrDefault(name);
    }

    /// <summary>Null for anything but a boolean.</summary>
    public bool? LenientFlag(string name) => PropertyValues.Flag(Text(name));

    public bool? Flag(string name) => Text(name) is null ? null : LenientFlag(name) ?? throw Bad(name, "true or false");

    public int? Number(string name) => Text(name) is not { } text ? null
        : int.TryParse(text, CultureInfo.InvariantCulture, out var number) ? number : throw Bad(name, "a whole number");

    public int? AnalysisLevel(string name) => Text(name) is not { } text ? null
        : AnalysisLevels.Parse(text) ?? throw Bad(name, AnalysisLevels.Choices);

    public TimeSpan? Seconds(string name) => Number(name) switch
    {
        null => null,
        > 0 and <= SecondsInADay and var seconds => TimeSpan.FromSeconds(seconds),
        _ => throw Bad(name, $"a number of seconds, from 1 to {SecondsInADay}"),
    };

    public string? FullPath(string name) => Text(name) is { } text ? Path.GetFullPath(Unquote(text), ProjectDirectory) : null;

    public HashSet<string> Codes(string name) => new(PropertyValues.Codes(Text(name)), StringComparer.OrdinalIgnoreCase);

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

    private LintException Bad(string name, string expected) => new(DiagnosticCodes.BadProperty, PropertyValues.Complaint(name, Text(name), expected));

    private static string Unquote(string path) => path.Trim('"').Replace('\\', '/');
}
