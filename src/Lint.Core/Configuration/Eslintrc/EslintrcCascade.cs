using System.Collections.Concurrent;

namespace Lint.Configuration;

/// <summary>
/// Gathers the .eslintrc files above a folder, and what ESLint 8 adds to them, into one source. Thread-safe.
/// </summary>
internal sealed class EslintrcCascade(
    ConfigOptions options, TrackedHost fileSystem, IScriptHost scripts, OptionEntries optionEntries, Lazy<ConfigBuilder> builder)
{
    private static readonly PathStyle Style = PathStyle.Current;

    private readonly EslintrcFiles files = new(fileSystem, scripts);
    private readonly ConcurrentDictionary<string, string?> nearest = new();
    private readonly ConcurrentDictionary<string, Lazy<EslintrcNode>> configs = new();
    private readonly ConcurrentDictionary<(string? Nearest, string? Named), Lazy<ConfigSource>> sources = new();

    /// <summary>Null if there is no such config for the folder.</summary>
    /// <param name="directory">The folder of the files to lint.</param>
    /// <param name="namedFile">A config that applies on top of those that are found.</param>
    public ConfigSource? Find(string directory, string? namedFile = null)
    {
        var found = options.Lookup ? FindNearest(directory) : null;
        var hasConfig = options.IsEslintrc || (found ?? namedFile) is not null;
        return !hasConfig ? null : sources.GetOrAdd((found, namedFile), _ => new(() => Create(found, namedFile))).Value;
    }

    /// <summary>A config in the home folder is personal, and counts only for work done right there.</summary>
    private string? FindNearest(string? directory) => directory is null ? null : nearest.GetOrAdd(directory, _ =>
    {
        var file = files.Find(directory);
        return file is null ? FindNearest(Path.GetDirectoryName(directory))
            : directory != options.WorkingDirectory && directory == fileSystem.HomeDirectory ? null
            : file;
    });

    private EslintrcSource Create(string? nearestFile, string? namedFile)
    {
        var cwd = options.WorkingDirectory;
        var tops = new List<(EslintrcNode Node, string BasePath)>();
        for (var file = nearestFile; file is not null;)
        {
            var (path, folder) = (file, Path.GetDirectoryName(file)!);
            var node = configs.GetOrAdd(path, _ => new(() => LoaderFor(folder).Load(path))).Value;
            tops.Insert(0, (node, folder));
            var isRoot = node.Flatten().Where(part => part.Criteria.Count == 0)
                .Select(part => part.Entry.Data["root"])
                .LastOrDefault(root => root is not null);
            file = isRoot.IsTruthy() ? null : FindNearest(Path.GetDirectoryName(folder));
        }
        if (namedFile is not null)
            tops.Add((LoaderFor(cwd).Load(namedFile), cwd));
        if (options.Environments.Count > 0 || tops.Count == 0)
            tops.Add((LoaderFor(cwd).Load(optionEntries.Environments(), null, "--env"), cwd));

        var flat = new FlatEntries(cwd, scripts);
        var hasExtensions = options.Extensions.Count > 0;
        List<ConfigEntry> entries =
        [
            .. Ignores(tops),
            new ConfigEntry("the default files", null, DataObject.Empty)
            {
                Files = [[new PredicatePattern("the extensions", HasLintedExtension)]],
            },
            .. options.BaseConfig.Select(item => flat.Read(item, "the base config", null)),
            .. tops.SelectMany(top => top.Node.Flatten()).Select(node => node.Entry with
            {
                Eslintrc = node,
                Files = node.Criteria.Count == 0 ? null : [[new PredicatePattern(
                    node.Criteria[^1].Text,
                    node.Covers,
                    isUniversal: hasExtensions || node.Criteria.Any(criteria => criteria.EndsWithWildcard))]],
            }),
            .. optionEntries.Overrides(flat),
        ];
        return new EslintrcSource(namedFile ?? nearestFile,
            new ConfigArray(Path.GetPathRoot(nearestFile ?? cwd)!, entries, Style), builder.Value, scripts)
        {
            EslintMajor = EslintFor(Path.GetDirectoryName(namedFile ?? nearestFile)),
        };
    }

    private EslintrcLoader LoaderFor(string folder) =>
        new(files, scripts, folder, folder, options.WorkingDirectory)
        {
            PluginFolder = options.PluginFolder,
            EslintMajor = EslintFor(folder),
        };

    private int EslintFor(string? folder) => fileSystem.EslintFor(folder, options.WorkingDirectory, isEslintrc: true);

    private bool HasLintedExtension(string path) => options.Extensions.DefaultIfEmpty("js")
        .Any(extension => path.EndsWith("." + extension.TrimStart('.'), StringComparison.Ordinal));

    private IEnumerable<ConfigEntry> Ignores(List<(EslintrcNode Node, string BasePath)> tops)
    {
        var cwd = options.WorkingDirectory;
        var isInside =
            Style.Relative(cwd, tops[0].BasePath) is not null || Style.Relative(tops[0].BasePath, cwd) is not null;
        yield return GitIgnore.ToEntry("the default ignores", null, isInside ? cwd : tops[0].BasePath,
            [".*", "!.eslintrc.*", "/**/node_modules/*"]);
        if (!options.Ignore)
            yield break;

        foreach (var (top, basePath) in tops)
        {
            // In a config below the working directory, ESLint 8 lets "a/b" match at any depth.
            var isNested = Style.Relative(cwd, basePath) is { Length: > 0 };
            foreach (var node in top.Flatten().Where(node => node.Criteria.Count == 0 && node.Entry.Data["ignorePatterns"] is not null))
                yield return GitIgnore.ToEntry(node.Entry.Name, node.Entry.File, basePath,
                    node.Entry.Data["ignorePatterns"].AsList().Select(item => ((DataString)item).Value), isNested);
        }
        if (optionEntries.IgnoreFile() is { } named)
            yield return named;
        else if (files.ReadIgnoreFile(cwd) is var (file, patterns))
            yield return GitIgnore.ToEntry(Path.GetFileName(file), file, cwd, patterns);
        yield return GitIgnore.ToEntry("--ignore-pattern", null, cwd, options.IgnorePatterns);
    }
}
