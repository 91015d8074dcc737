using System.Text.RegularExpressions;
using Lint.Configuration;

namespace Lint.NodeHost;

/// <summary>A script threw, or its process crashed or hung.</summary>
internal sealed partial class NodeFailure(string message) : Exception(message)
{
    public const string Advice = "The plugin host 'node' needs Node.js, ESLint and all that a config imports, "
        + "and jiti for a config in TypeScript. The default host does not.";

    /// <summary>Something has to be installed or changed, whichever file is linted.</summary>
    public bool IsSetUp { get; init; }

    public bool IsSyntaxError { get; private init; }

    /// <summary>The innermost place in a file, if the stack has one.</summary>
    public (string File, int Line, int Column)? Place { get; private init; }

    public string WithPlace => Place is var (file, line, column) ? $"{Message} (at {file}:{line}:{column})" : Message;

    public static NodeFailure From(DataObject error)
    {
        var isUnloadable = error.StringAt("code") is "MODULE_NOT_FOUND" or "ERR_MODULE_NOT_FOUND"
            or "ERR_UNKNOWN_FILE_EXTENSION" or "ERR_UNSUPPORTED_DIR_IMPORT";
        var text = (error.StringAt("message") ?? "").Split(["\nOccurred while", "\nRequire stack"], StringSplitOptions.None)[0];
        var frame = Frame().Match(error.StringAt("stack") ?? "");
        var file = frame.Groups["file"].Value;
        return new NodeFailure(Spaces().Replace(text, " ").Trim())
        {
            IsSetUp = isUnloadable || error["isSetUp"].IsTruthy(),
            IsSyntaxError = error.StringAt("stack")?.StartsWith("SyntaxError", StringComparison.Ordinal) == true,
            Place = frame.Success && !isUnloadable ? (ToPath(file), Number("line"), Number("column")) : null,
        };

        int Number(string group) => int.TryParse(frame.Groups[group].ValueSpan, out var number) ? number : 1;
    }

    /// <param name="module">The file to blame where the failure has no place of its own.</param>
    public ConfigException ForConfig(string? module) => (IsSetUp, Place) switch
    {
        (true, _) when module is not null && Missing().Match(Message) is { Success: true } missing =>
            ConfigException.Near($"{PackageNames.DescribeMissing(missing.Groups[1].Value, module)} {Advice}",
                module, missing.Groups[1].Value),
        (true, _) => new ConfigException($"{Message.TrimEnd('.')}. {Advice}", module),
        (_, var (file, line, column)) => new ConfigException(Message, file, line, column),
        _ => new ConfigException(Message, module),
    };

    private static string ToPath(string file) =>
        file.StartsWith("file:", StringComparison.Ordinal) && Uri.TryCreate(file, UriKind.Absolute, out var url) ? url.LocalPath : file;

    [GeneratedRegex(@"^(?: +at (?:async )?(?:.*? \()?)?(?<file>(?:file:|/|[A-Za-z]:\\|\\\\).*?):(?<line>\d+)(?::(?<column>\d+))?\)?$", RegexOptions.Multiline)]
    private static partial Regex Frame();

    [GeneratedRegex(@"^Cannot find (?:package|module) '([\w@][^':]*)'")]
    private static partial Regex Missing();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}
