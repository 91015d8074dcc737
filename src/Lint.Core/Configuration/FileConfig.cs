namespace Lint.Configuration;

internal enum ConfigStatus
{
    Matched,

    /// <summary>A global ignore pattern covers the file or one of its folders.</summary>
    Ignored,

    /// <summary>The file is outside the config's base path.</summary>
    External,

    /// <summary>No entry's <c>files</c> names the file.</summary>
    Unconfigured,
}

/// <summary>The config for one file, which is null unless it is <see cref="ConfigStatus.Matched"/>.</summary>
internal readonly record struct FileConfig(
    ConfigStatus Status, ResolvedConfig? Config = null, IgnoreReason? IgnoredBy = null);
