namespace Lint.Configuration;

/// <summary>Finds the config for each file of one run. Thread-safe; it reads each config once, so make a new one to see edits.</summary>
internal sealed class ConfigResolver(ConfigOptions options, TrackedFileSystem files, IScriptHost scripts)
{
    /// <param name="path">An absolute path. The file need not exist.</param>
    /// <exception cref="ConfigException">The config that covers the file is broken.</exception>
    public FileConfig Resolve(string path) => throw new ConfigException($"Configs cannot be loaded yet: {path} {options} {files} {scripts}");

    /// <summary>Whether a walk should stay out of a folder, by the config of its parent.</summary>
    /// <exception cref="ConfigException">The config that covers the folder is broken.</exception>
    public bool IsDirectoryIgnored(string path) => Resolve(path).Status == ConfigStatus.Ignored;

    /// <summary>The config file that covers a folder's files, or null.</summary>
    public string? FindConfigFile(string directory) => files.FileExists(directory) ? options.ConfigFile : null;
}

/// <summary>Runs the JavaScript that a config is made of.</summary>
internal interface IScriptHost;
