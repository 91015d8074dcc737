using Lint.Configuration;

namespace Lint.Workspace;

/// <summary>An entry that accepts more findings than there are.</summary>
internal sealed record StaleSuppression(
    string File, string RuleId, int Count, int Found, string Location, LinePosition Position)
{
    public LintException ToError(string howToPrune) => new(
        DiagnosticCodes.StaleSuppressions,
        $"The suppression of '{RuleId}' in {File} is stale: {Count} allowed, {Found} found. {howToPrune}",
        Location, Position.Line, Position.Column + 1);
}

/// <summary>Holds results against a suppressions file, and updates the file when asked.</summary>
internal sealed class Suppressor(SuppressionOptions options, string workingDirectory, TrackedHost host)
{
    private static readonly TimeSpan LockTimeout = TimeSpan.FromMinutes(2);

    private readonly string root = UserPaths.Resolve(options.Root, workingDirectory);
    private SuppressionsFile file = null!;

    public string FilePath { get; } = options.Locate(workingDirectory, host);

    /// <summary>Findings of a later analysis level do not bring back those that an entry covers.</summary>
    public int AcceptedLevel { get; init; } = AnalysisLevels.First;

    public bool Exists => host.FileExists(FilePath);

    /// <summary>Says whether a file has an entry for a rule.</summary>
    public Func<string, string, bool> ReadEntries()
    {
        var counts = SuppressionsFile.Read(FilePath, host).Respell(root).Counts;
        return (path, rule) => counts.Count > 0 && counts.GetValueOrDefault(KeyOf(path))?.ContainsKey(rule) == true;
    }

    /// <exception cref="LintException">The file cannot be read or written.</exception>
    public (List<LintResult> Results, List<StaleSuppression> Stale) Run(
        List<LintResult> results, bool adds, bool prunes)
    {
        // ESLint leaves an empty file after pruning none. A build would leave one in every project.
        var writes = adds || prunes && (Exists || !options.MayBeShared);
        if (writes)
            InTurn(() => Update(results, adds, prunes));
        else if (Exists)
            file = SuppressionsFile.Read(FilePath, host).Respell(root);
        else
            return (results, []);
        return (results.ConvertAll(Apply), [.. results.SelectMany(result => FindStale(result, isPruning: false))]);
    }

    private string KeyOf(string path) =>
        path == LintResult.AnonymousPath ? path : Path.GetRelativePath(root, path).Replace('\\', '/');

    /// <summary>Projects that share the file take turns. The system frees the mutex if a process dies.</summary>
    private void InTurn(Action work)
    {
        var name = InputStamp.HashOf(FilePath.ToUpperInvariant());
        using var mutex = new Mutex(initiallyOwned: false, $@"Global\Lint.Suppressions.{name:x}");
        try
        {
            if (!mutex.WaitOne(LockTimeout))
                throw new LintException(DiagnosticCodes.WriteFailed,
                    "The suppressions file was not written, because another process keeps it locked.", FilePath);
        }
        catch (AbandonedMutexException)
        {
            // The file is written by rename, so the process that died left it whole.
        }
        try
        {
            work();
        }
        finally
        {
            mutex.ReleaseMutex();
        }
    }

    private void Update(List<LintResult> results, bool adds, bool prunes)
    {
        // Another project may have written the file since this request first looked.
        host.NoteVolatile(FilePath);
        file = SuppressionsFile.Read(FilePath, new TrackedHost(host.Caller)).Respell(root);
        if (adds)
            Add(results);
        if (prunes)
            Prune(results);
        file.Save();
    }

    private void Add(IEnumerable<LintResult> results)
    {
        foreach (var result in results)
        {
            var key = KeyOf(result.FilePath);
            foreach (var (rule, tally) in Count(result).Where(found => found.Value.HasReported))
            {
                if (options.Rules.Count == 0 || options.Rules.Contains(rule))
                    (file.Counts.GetValueOrDefault(key) ?? (file.Counts[key] = []))[rule] = tally.Found;
            }
        }
    }

    private void Prune(IEnumerable<LintResult> results)
    {
        foreach (var stale in results.SelectMany(result => FindStale(result, isPruning: true)).ToList())
        {
            if (stale.Found > 0)
                file.Counts[stale.File][stale.RuleId] = stale.Found;
            else
                file.Counts[stale.File].Remove(stale.RuleId);
        }
        foreach (var key in file.Counts.Keys.Where(IsOwnMissingFile).ToList())
            file.Counts.Remove(key);
    }

    private bool IsOwnMissingFile(string key)
    {
        if (key.Contains('\0'))
            return false;
        var path = Path.GetFullPath(key, root);

        // In a file that projects share without a root, a key that is missing here may be another project's.
        var knowsKeys = options.HasCommonRoot || IsInProject(FilePath);
        var isOwn = !options.MayBeShared || knowsKeys && IsInProject(path);
        return isOwn && host.Stat(path).Kind == InputKind.Absent;

        bool IsInProject(string other) => PathStyle.Current.Relative(workingDirectory, other) is not null;
    }

    private LintResult Apply(LintResult result)
    {
        if (!file.Counts.TryGetValue(KeyOf(result.FilePath), out var accepted))
            return result;
        var found = Count(result);
        var covered = result.Messages.ToLookup(message => IsSuppressible(message, result) && IsCovered(message));
        LintSuppression[] byFile = [new(SuppressionKind.File, "")];
        return result with
        {
            Messages = [.. covered[false]],

            // ESLint lists them rule by rule.
            SuppressedMessages =
            [
                .. result.SuppressedMessages,
                .. covered[true].GroupBy(message => message.RuleId)
                    .SelectMany(ofRule => ofRule)
                    .Select(message => message with { Suppressions = byFile }),
            ],
        };

        bool IsCovered(LintMessage message)
        {
            var tally = found[message.RuleId!];
            var count = message.Level <= AcceptedLevel ? tally.Accepted : tally.Found;
            return count <= accepted.GetValueOrDefault(message.RuleId!);
        }
    }

    // Nothing is known of a file that does not parse, or of a rule that cannot run here, so their entries stay.
    private IEnumerable<StaleSuppression> FindStale(LintResult result, bool isPruning)
    {
        var key = KeyOf(result.FilePath);
        if (!result.IsComplete || !file.Counts.TryGetValue(key, out var accepted))
            yield break;
        var found = Count(result);
        foreach (var (rule, count) in accepted)
        {
            var tally = found.GetValueOrDefault(rule) ?? new Tally();
            var needed = isPruning ? tally.Found : tally.Found + tally.Withdrawn;
            if (needed < count && !result.SkippedRules.Contains(rule))
                yield return new StaleSuppression(key, rule, count, tally.Found, FilePath, file.PositionOf(key, rule));
        }
    }

    private Dictionary<string, Tally> Count(LintResult result)
    {
        var tallies = new Dictionary<string, Tally>();
        foreach (var message in result.AllMessages)
        {
            if (message.Suppressions.Count > 0 || !IsSuppressible(message, result))
                continue;
            if (!tallies.TryGetValue(message.RuleId!, out var tally))
                tallies[message.RuleId!] = tally = new Tally();
            tally.Add(message, isAccepted: message.Level <= AcceptedLevel);
        }
        return tallies;
    }

    private bool IsSuppressible(LintMessage message, LintResult result) => message.RuleId is not null && !message.IsTransient
        && (message.Severity == LintSeverity.Error || (options.Warnings ?? result.Config?.IsDefault == true));
}
