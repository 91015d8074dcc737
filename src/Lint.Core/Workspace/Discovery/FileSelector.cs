using Lint.Configuration;

namespace Lint.Workspace;

internal enum FileOrigin
{
    /// <summary>The user named this very file.</summary>
    Named,

    /// <summary>A folder or a pattern led to it.</summary>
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
        var config = session.Configs.Resolve(path, isNamed: origin == FileOrigin.Named);
        if (config.Config is null)
            return new SelectedFile(path, origin, null, Explain(config));
        return new SelectedFile(path, origin, config.Config) { Length = new FileInfo(path) is { Exists: true } info ? info.Length : 0 };
    }

    private static string Explain(FileConfig config) => config.Status switch
    {
        ConfigStatus.Ignored => "an ignore pattern covers it",
        ConfigStatus.External => "it is outside the base path of the config",
        _ => "it is unconfigured, since no config entry's 'files' matches it",
    };
}
