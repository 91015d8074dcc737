using Lint.Configuration;

namespace Lint.Workspace;

internal enum FileOrigin
{
    /// <summary>The user named this very file.</summary>
    Named,

    /// <summary>A glob pattern matches it.</summary>
    Matched,

    /// <summary>It lies in a folder that is linted.</summary>
    Found,
}

/// <summary>A file with the config to lint it with, or with the reason why it has none.</summary>
internal sealed record SelectedFile(string Path, FileOrigin Origin, ResolvedConfig? Config, string? WhyNot = null)
{
    public long Length { get; init; }
}

/// <summary>Decides which files are linted.</summary>
internal sealed class FileSelector(LintSession session)
{
    public bool Enters(string directory) => !session.Configs.IsDirectoryIgnored(directory);

    public SelectedFile Select(string path, FileOrigin origin)
    {
        var config = session.Configs.Resolve(path, isNamed: origin != FileOrigin.Found);
        if (config.Config is null)
            return new SelectedFile(path, origin, null, Explain(config));
        return new SelectedFile(path, origin, config.Config) { Length = new FileInfo(path) is { Exists: true } info ? info.Length : 0 };
    }

    private static string Explain(FileConfig config) => config.Status switch
    {
        ConfigStatus.Ignored when config.IgnoredBy is { } reason => $"it matches the ignore pattern \"{reason.Pattern.Text}\"{(reason.Entry.File is { } file ? $" in {file}" : "")}",
        ConfigStatus.Ignored => "it matches an ignore pattern",
        ConfigStatus.External => "it is outside the base path of the config",
        _ => "it is unconfigured, since no config entry's 'files' matches it",
    };
}
