using Lint.Configuration;

namespace Lint.Workspace;

/// <summary>Knows the folders below the working directory that have their own config, without loading it.</summary>
internal sealed class NestedConfigs(RunContext run, FileSelector selector)
{
    private readonly Dictionary<string, string?> folders = new(PathStyle.Current.Comparer);

    /// <summary>The nearest such folder at or above a folder, or null.</summary>
    public string? FolderOf(string directory)
    {
        if (folders.TryGetValue(directory, out var known))
            return known;
        var looksUp = run.Options.ConfigFile is null && run.Options.ConfigLookup != false;
        if (!looksUp || Relative(directory) is not { Length: > 0 })
            return folders[directory] = null;
        return folders[directory] = selector.HasConfigFile(directory) ? directory : FolderOf(Parent(directory));
    }

    /// <summary>Whether a config above ignores the folder, so that ESLint would never load its own.</summary>
    public bool IsIgnored(string folder)
    {
        if (Relative(folder) is not { Length: > 0 })
            return false;
        try
        {
            return IsIgnored(Parent(folder)) || run.Configs.IsDirectoryIgnored(folder);
        }
        catch (ConfigException)
        {
            return false;
        }
    }

    /// <summary>Adds to the fault of a folder's config how to do without that folder.</summary>
    public ConfigException WithAdvice(ConfigException fault, string folder)
    {
        var name = Relative(folder)!;
        var remedy = run.Options.ProjectDirectory is null
            ? $"pass --ignore-pattern \"{EscapeGlob(name)}/\""
            : $"add <LintFile Remove=\"{EscapeItem(name)}/**\" /> to the project";
        var message = $"{fault.Message} To leave the folder '{name}' out, {remedy}.";
        return new ConfigException(message, fault.File, fault.Line, fault.Column);
    }

    private static string EscapeGlob(string text) => Escape(text, "\\*?[]{}()!#", c => $"\\{c}");

    private static string EscapeItem(string text) => Escape(text, "%$@;*?'\"&<", c => $"%{(int)c:X2}");

    private static string Escape(string text, string special, Func<char, string> escape) =>
        string.Concat(text.Select(c => special.Contains(c) ? escape(c) : c.ToString()));

    private static string Parent(string directory) => Path.GetDirectoryName(directory)!;

    private string? Relative(string directory) => PathStyle.Current.Relative(run.WorkingDirectory, directory);
}
