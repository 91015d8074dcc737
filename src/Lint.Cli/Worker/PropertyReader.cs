using System.Globalization;
using Lint.Configuration;
using Lint.Protocol;

namespace Lint.Cli;

/// <summary>
/// Reads MSBuild properties as people write them: in any letter case, with either slash, and with any list separator.
/// </summary>
internal sealed class PropertyReader(BuildRequest request)
{
    private const int SecondsInADay = 86_400;

    /// <summary>As it is spelled on disk.</summary>
    public string ProjectDirectory { get; } = UserPaths.Resolve(request.ProjectDirectory, request.ProjectDirectory);

    /// <summary>The names that have been asked for, which the targets must pass.</summary>
    public HashSet<string> Asked { get; } = [];

    /// <summary>Records the folders that the reading of a value has depended on.</summary>
    public TrackedHost Host { get; } = new(new Caller());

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

    public PluginHost? PluginHost(string name) => Text(name)?.ToLowerInvariant() switch
    {
        null => null,
        "jint" => Lint.PluginHost.Jint,
        "node" => Lint.PluginHost.Node,
        _ => throw Bad(name, "jint or node"),
    };

    public TimeSpan? Seconds(string name) => Number(name) switch
    {
        null => null,
        > 0 and <= SecondsInADay and var seconds => TimeSpan.FromSeconds(seconds),
        _ => throw Bad(name, $"a number of seconds, from 1 to {SecondsInADay}"),
    };

    public string? FullPath(string name) =>
        Text(name) is { } text ? Path.GetFullPath(Unquote(text), ProjectDirectory) : null;

    public HashSet<string> Codes(string name) =>
        new(PropertyValues.Codes(Text(name)), StringComparer.OrdinalIgnoreCase);

    /// <summary>Paths or patterns. A comma inside braces, or in an existing folder's name, separates nothing.</summary>
    public List<string>? Paths(string name) => Text(name)?.Split('\r', '\n').SelectMany(SplitPaths)
        .Select(path => path.Trim()).Where(path => path.Length > 0).Select(Unquote).ToList();

    public bool IsFolder(string path) => Host.DirectoryExists(path);

    private IEnumerable<string> SplitPaths(string line)
    {
        var (start, depth) = (0, 0);
        for (var i = 0; i < line.Length; i++)
        {
            depth += line[i] == '{' ? 1 : line[i] == '}' ? -1 : 0;
            var maySeparate = line[i] == ';' || line[i] == ',' && depth <= 0;
            if (!maySeparate || IsInFolderName(line[start..], i - start))
                continue;
            yield return line[start..i];
            (start, depth) = (i + 1, 0);
        }
        yield return line[start..];
    }

    /// <summary>Whether the text, up to some end of a name after a position, is the path of a folder.</summary>
    private bool IsInFolderName(string text, int position)
    {
        for (var end = position + 1; end <= text.Length; end++)
        {
            var next = end < text.Length ? text[end] : '/';
            if (next is not ('/' or '\\' or ',' or ';'))
                continue;
            var path = Unquote(text[..end].Trim()).TrimStart('!');
            if (path.AsSpan().IndexOfAny('*', '\0') < 0 && IsFolder(Path.GetFullPath(path, ProjectDirectory)))
                return true;
            if (next is '/' or '\\')
                break;
        }
        return false;
    }

    private LintException Bad(string name, string expected) =>
        new(DiagnosticCodes.BadProperty, PropertyValues.Complaint(name, Text(name), expected));

    private static string Unquote(string path) => path.Trim('"').Replace('\\', '/');
}
