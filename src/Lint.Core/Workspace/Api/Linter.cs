using Lint.Configuration;
using Lint.Workspace;

namespace Lint;

/// <summary>
/// Lints JavaScript and TypeScript. Threads can share one. It keeps configs and plugins loaded between calls, and loads
/// them again when their files change.
/// </summary>
public sealed class Linter : IDisposable
{
    private readonly SessionKeeper sessions;

    /// <summary>Makes a linter. Nothing is read until it is first used.</summary>
    public Linter(LintOptions? options = null)
    {
        options ??= new LintOptions();
        if (options.Concurrency < 1)
            throw new ArgumentOutOfRangeException(nameof(options), "Concurrency must be at least 1.");
        WorkingDirectory = UserPaths.Resolve(Path.GetFullPath(options.WorkingDirectory ?? "."), Path.GetFullPath("/"));
        sessions = new SessionKeeper(options with { WorkingDirectory = WorkingDirectory }, this);
    }

    internal string WorkingDirectory { get; }

    /// <summary>Lints files, folders and glob patterns.</summary>
    /// <returns>A result for each file, ordered by path.</returns>
    /// <exception cref="LintException">A config is broken, or a pattern leads to no file.</exception>
    public Task<IReadOnlyList<LintResult>> LintFilesAsync(IEnumerable<string> patterns, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(patterns);
        List<string> list = [.. patterns];
        return UseSession<IReadOnlyList<LintResult>>(session =>
        {
            if (session.Options is { IsSingleRun: true, Cache: not true })
                ResultCache.Remove(session.Options);
            using var run = new LintRun(session, cancellationToken);
            return run.LintFiles(new FileFinder(session, run.Selector, cancellationToken).Find(list));
        }, cancellationToken);
    }

    /// <summary>Lints text, with the config of <paramref name="filePath"/>, or of a .js file in the working directory.</summary>
    /// <returns>Null only for an ignored path when <see cref="LintOptions.WarnIgnored"/> is false.</returns>
    /// <exception cref="LintException">The config is broken.</exception>
    public Task<LintResult?> LintTextAsync(string text, string? filePath = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(text);
        return UseSession(session =>
        {
            using var run = new LintRun(session, cancellationToken);
            return run.LintText(text, string.IsNullOrEmpty(filePath) ? null : FullPath(filePath));
        }, cancellationToken);
    }

    /// <summary>
    /// Writes each file's <see cref="LintResult.Output"/> in the file's own encoding. A file that has changed since it was
    /// linted is left alone. Results of <see cref="LintTextAsync"/> are not written.
    /// </summary>
    /// <exception cref="LintException">A file could not be written. It is unchanged, and the others were written.</exception>
    public Task ApplyFixesAsync(IEnumerable<LintResult> results, CancellationToken cancellationToken = default)
    {
        var own = Own(results);
        return Task.Run(() =>
        {
            if (FixWriter.WriteAll(own, cancellationToken) is [var first, ..])
                throw first;
        }, cancellationToken);
    }

    /// <summary>Moves the findings that a suppressions file covers to <see cref="LintResult.SuppressedMessages"/>.</summary>
    /// <param name="results">Results from this linter.</param>
    /// <param name="location">The file; by default eslint-suppressions.json in the working directory, which need not exist.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="LintException">The file is missing, or is not a suppressions file.</exception>
    public Task<IReadOnlyList<LintResult>> ApplySuppressionsAsync(IEnumerable<LintResult> results, string? location = null, CancellationToken cancellationToken = default)
    {
        var own = Own(results);
        var request = new SuppressionRequest(SuppressionsFile.Locate(location, WorkingDirectory), WorkingDirectory) { MustExist = location is not null };
        return Task.Run<IReadOnlyList<LintResult>>(() => Suppressor.Run(own, request).Results, cancellationToken);
    }

    /// <summary>Describes the rules behind the results' messages, the suppressed ones included, by id.</summary>
    /// <exception cref="ArgumentException">A result comes from another linter.</exception>
    public IReadOnlyDictionary<string, RuleInfo> GetRulesForResults(IEnumerable<LintResult> results) => RulesOf(Own(results));

    /// <summary>Says whether a config covers a file, which need not exist, and if none does, why.</summary>
    /// <exception cref="LintException">The config is broken.</exception>
    public Task<FileStatus> GetFileStatusAsync(string filePath, CancellationToken cancellationToken = default)
    {
        var path = FullPath(filePath);
        return UseSession(session => session.Configs.Resolve(path).Status switch
        {
            ConfigStatus.Matched => FileStatus.Matched,
            ConfigStatus.Ignored => FileStatus.Ignored,
            ConfigStatus.External => FileStatus.External,
            _ => FileStatus.Unconfigured,
        }, cancellationToken);
    }

    /// <summary>Lists the files that a file's config is made from, imports included, for a watcher.</summary>
    /// <exception cref="LintException">The config is broken.</exception>
    public Task<IReadOnlyList<string>> GetConfigFilesAsync(string filePath, CancellationToken cancellationToken = default)
    {
        var path = FullPath(filePath);
        return UseSession<IReadOnlyList<string>>(shared =>
        {
            // The shared session also knows the files of other configs.
            using var session = new LintSession(shared.Options, this);
            session.Configs.Resolve(path);
            return [.. session.Files.GetDependencies().Files.Select(file => file.Path)];
        }, cancellationToken);
    }

    /// <summary>Unloads configs and plugins, once the calls under way have ended.</summary>
    public void Dispose() => sessions.Dispose();

    internal static Dictionary<string, RuleInfo> RulesOf(IEnumerable<LintResult> results)
    {
        var rules = new Dictionary<string, RuleInfo>();
        foreach (var result in results)
        {
            foreach (var message in result.Messages.Concat(result.SuppressedMessages))
            {
                if (message.RuleId is { } id && !rules.ContainsKey(id) && result.FindRule(id) is { } rule)
                    rules[id] = rule;
            }
        }
        return rules;
    }

    /// <summary>Runs work on a thread with a stack deep enough for configs and rules.</summary>
    internal Task<T> UseSession<T>(Func<LintSession, T> work, CancellationToken cancellationToken) => DeepThreads.Run(() =>
    {
        try
        {
            Scripting.ScriptHost.Cancellation.Value = cancellationToken;
            return sessions.Use(work, cancellationToken);
        }
        catch (ConfigException e)
        {
            throw new LintException(e);
        }
    });

    internal string FullPath(string path) => UserPaths.Resolve(path, WorkingDirectory);

    private List<LintResult> Own(IEnumerable<LintResult> results)
    {
        ArgumentNullException.ThrowIfNull(results);
        List<LintResult> list = [.. results];
        return list.Find(result => result.Owner != this) is { } foreign
            ? throw new ArgumentException($"The result for '{foreign.FilePath}' comes from another Linter. Pass it to the one that made it.", nameof(results))
            : list;
    }
}

/// <summary>Whether a config covers a file.</summary>
public enum FileStatus
{
    /// <summary>The file is linted.</summary>
    Matched,

    /// <summary>An ignore pattern covers the file or one of its folders.</summary>
    Ignored,

    /// <summary>The file is outside the config's base path.</summary>
    External,

    /// <summary>No config entry's <c>files</c> names the file.</summary>
    Unconfigured,
}
