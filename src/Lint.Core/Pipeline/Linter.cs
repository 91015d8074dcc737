using Lint.Configuration;
using Lint.Pipeline;
using Lint.Workspace;

namespace Lint;

/// <summary>
/// Lints JavaScript and TypeScript. Threads can share one. It keeps configs and plugins loaded between calls, and loads
/// them again when their files change.
/// </summary>
public sealed class Linter : IDisposable
{
    private readonly Project project = new();
    private readonly LintOptions options;
    private readonly string givenDirectory;

    /// <summary>Makes a linter. Nothing is read until it is first used.</summary>
    public Linter(LintOptions? options = null)
    {
        options ??= new LintOptions();
        if (options.Concurrency < 1)
            throw new ArgumentOutOfRangeException(nameof(options), "Concurrency must be at least 1.");
        if (options.AnalysisLevel is { } level && !AnalysisLevels.Exists(level))
            throw new ArgumentOutOfRangeException(nameof(options),
                $"AnalysisLevel must be from 1 to {AnalysisLevels.Latest}.");
        givenDirectory = Path.TrimEndingDirectorySeparator(Path.GetFullPath(options.WorkingDirectory ?? "."));
        this.options = options with { WorkingDirectory = UserPaths.Resolve(givenDirectory, givenDirectory) };
    }

    /// <summary>Lints files, folders and glob patterns.</summary>
    /// <returns>A result for each file, ordered by path.</returns>
    /// <exception cref="LintException">A config is broken, or a pattern leads to no file.</exception>
    public Task<IReadOnlyList<LintResult>> LintFilesAsync(
        IEnumerable<string> patterns, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(patterns);
        return ResultsOf(Request(new LintSubject.Patterns([.. patterns]), cancellationToken));
    }

    /// <summary>
    /// Lints text, with the config of <paramref name="filePath"/>, or of a .js file in the working directory.
    /// </summary>
    /// <returns>Null only for an ignored path when <see cref="LintOptions.WarnIgnored"/> is false.</returns>
    /// <exception cref="LintException">The config is broken.</exception>
    public Task<LintResult?> LintTextAsync(
        string text, string? filePath = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(text);
        return LintOne(Request(new LintSubject.Patterns([]), cancellationToken).ForText(text, filePath));

        async Task<LintResult?> LintOne(LintRequest request) =>
            await ResultsOf(request).ConfigureAwait(false) is [var result] ? result : null;
    }

    /// <summary>
    /// Writes each file's <see cref="LintResult.Output"/> in the file's own encoding. A file that has changed since it was
    /// linted is left alone. Results of <see cref="LintTextAsync"/> are not written.
    /// </summary>
    /// <exception cref="LintException">
    /// A file could not be written. It is unchanged, and the others were written.
    /// </exception>
    public Task ApplyFixesAsync(IEnumerable<LintResult> results, CancellationToken cancellationToken = default)
    {
        return Write(Request(new LintSubject.Results(Own(results)), cancellationToken) with { Action = LintAction.Fix });

        async Task Write(LintRequest request)
        {
            var outcome = await LintPipeline.RunAsync(project, request).ConfigureAwait(false);
            if (outcome.FailedWrites is [var first, ..])
                throw first;
        }
    }

    /// <summary>
    /// Moves the findings that a suppressions file covers to <see cref="LintResult.SuppressedMessages"/>.
    /// </summary>
    /// <param name="results">Results from this linter.</param>
    /// <param name="location">
    /// The file; by default eslint-suppressions.json in the working directory, which need not exist.
    /// </param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="LintException">The file is missing, or is not a suppressions file.</exception>
    public Task<IReadOnlyList<LintResult>> ApplySuppressionsAsync(
        IEnumerable<LintResult> results, string? location = null, CancellationToken cancellationToken = default)
    {
        return ResultsOf(Request(new LintSubject.Results(Own(results)), cancellationToken) with
        {
            Suppressions = new SuppressionOptions(givenDirectory) { Location = location },
            RequiresSuppressions = location is not null,
        });
    }

    /// <summary>Describes the rules behind the results' messages, the suppressed ones included, by id.</summary>
    /// <exception cref="ArgumentException">A result comes from another linter.</exception>
    public IReadOnlyDictionary<string, RuleInfo> GetRulesForResults(IEnumerable<LintResult> results) =>
        RuleInfo.BehindMessagesOf(Own(results));

    /// <summary>Says whether a config covers a file, which need not exist, and if none does, why.</summary>
    /// <exception cref="LintException">The config is broken.</exception>
    public Task<FileStatus> GetFileStatusAsync(string filePath, CancellationToken cancellationToken = default)
    {
        var path = FullPath(filePath);
        return Use(project, run => run.Configs.Resolve(path).Status switch
        {
            ConfigStatus.Matched => FileStatus.Matched,
            ConfigStatus.Ignored => FileStatus.Ignored,
            ConfigStatus.External => FileStatus.External,
            _ => FileStatus.Unconfigured,
        }, cancellationToken);
    }

    /// <summary>Lists the files that a file's config is made from, imports included, for a watcher.</summary>
    /// <exception cref="LintException">The config is broken.</exception>
    public Task<IReadOnlyList<string>> GetConfigFilesAsync(
        string filePath, CancellationToken cancellationToken = default)
    {
        var path = FullPath(filePath);
        return ListFiles();

        async Task<IReadOnlyList<string>> ListFiles()
        {
            // The shared project also knows the files of other configs.
            using var alone = new Project();
            var inputs = await Use(alone, run =>
            {
                run.Configs.Resolve(path);
                return run.Host.Inputs().Concat(run.Session.Host.Inputs());
            }, cancellationToken, options with { Cache = false }).ConfigureAwait(false);
            return [.. inputs.Where(input => input.Kind == InputKind.File).Select(input => input.Name).Distinct().Order(StringComparer.Ordinal)];
        }
    }

    /// <summary>Unloads configs and plugins, once the calls under way have ended.</summary>
    public void Dispose() => project.Dispose();

    private Caller CallerWith(CancellationToken cancellation) =>
        new() { Log = options.Log, Cancellation = cancellation };

    private LintRequest Request(LintSubject subject, CancellationToken cancellation) =>
        new(subject, options) { Caller = CallerWith(cancellation), KeepsSource = true };

    private async Task<IReadOnlyList<LintResult>> ResultsOf(LintRequest request) =>
        (await LintPipeline.RunAsync(project, request).ConfigureAwait(false)).Results;

    private Task<T> Use<T>(
        Project asked, Func<RunContext, T> work, CancellationToken cancellation, LintOptions? otherOptions = null) =>
        DeepThreads.Run(() => asked.Use(otherOptions ?? options, new TrackedHost(CallerWith(cancellation)), work));

    private string FullPath(string path) => UserPaths.Resolve(path, options.WorkingDirectory!);

    private List<LintResult> Own(IEnumerable<LintResult> results)
    {
        ArgumentNullException.ThrowIfNull(results);
        List<LintResult> list = [.. results];
        return list.Find(result => result.Owner != project) is { } foreign
            ? throw new ArgumentException(
                $"The result for '{foreign.FilePath}' comes from another Linter. Pass it to the one that made it.",
                nameof(results))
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
