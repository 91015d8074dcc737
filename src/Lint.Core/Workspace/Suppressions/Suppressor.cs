using Lint.Configuration;
using Lint.Inputs;

namespace Lint.Workspace;

/// <summary>What to do with a suppressions file whose keys are relative to <paramref name="Root"/>.</summary>
internal sealed record SuppressionRequest(string Path, string Root)
{
    public bool MustExist { get; init; }

    public bool SuppressAll { get; init; }

    public IReadOnlyList<string> SuppressRules { get; init; } = [];

    public bool Prune { get; init; }

    /// <summary>Pruning removes the entries of missing files only in this folder; null removes them wherever they are.</summary>
    public string? OwnDirectory { get; init; }

    public bool PruneMissingFiles { get; init; } = true;

    /// <summary>Null includes warnings only for files without an ESLint config.</summary>
    public bool? Warnings { get; init; }

    public bool Adds => SuppressAll || SuppressRules.Count > 0;

    public string KeyOf(string file) => file == LintResult.AnonymousPath ? file : System.IO.Path.GetRelativePath(Root, file).Replace('\\', '/');
}

/// <summary>An entry that accepts more findings than there are.</summary>
internal sealed record StaleSuppression(string File, string RuleId, int Count, int Found, string Location, LinePosition Position)
{
    public LintException ToError(string howToPrune) => new(DiagnosticCodes.StaleSuppressions,
        $"The suppression of '{RuleId}' in {File} is stale: {Count} allowed, {Found} found. {howToPrune}", Location, Position.Line, Position.Column + 1);
}

internal sealed record SuppressionOutcome(List<LintResult> Results, List<StaleSuppression> Stale, InputStamp Stamp);

/// <summary>Holds results against a suppressions file, and updates the file when asked.</summary>
internal sealed class Suppressor(SuppressionRequest request, SuppressionsFile file)
{
    private static readonly TimeSpan LockTimeout = TimeSpan.FromMinutes(2);

    public static SuppressionOutcome Run(IReadOnlyList<LintResult> results, SuppressionRequest request)
    {
        if (!request.Adds && !request.Prune)
            return RunUnlocked(results, request);

        // Projects that share the file take turns. The system frees the mutex if a process dies.
        var name = InputStamp.HashOf(request.Path.ToUpperInvariant());
        using var mutex = new Mutex(initiallyOwned: false, $@"Global\Lint.Suppressions.{name:x}");
        try
        {
            if (!mutex.WaitOne(LockTimeout))
                throw new LintException(DiagnosticCodes.WriteFailed, "The suppressions file was not written, because another process keeps it locked.", request.Path);
        }
        catch (AbandonedMutexException)
        {
            // The file is written by rename, so the process that died left it whole.
        }
        try
        {
            return RunUnlocked(results, request);
        }
        finally
        {
            mutex.ReleaseMutex();
        }
    }

    /// <summary>Says whether a file has an entry for a rule. As in ESLint, fixing leaves such findings alone, so that it makes no entry stale.</summary>
    public static Func<string, string, bool> ReadEntries(SuppressionRequest request)
    {
        var counts = SuppressionsFile.Read(request.Path, out _).Respell(request.Root).Counts;
        return (path, rule) => counts.Count > 0 && counts.GetValueOrDefault(request.KeyOf(path))?.ContainsKey(rule) == true;
    }

    private static SuppressionOutcome RunUnlocked(IReadOnlyList<LintResult> results, SuppressionRequest request)
    {
        if (!request.Adds && !File.Exists(request.Path))
        {
            if (request.MustExist)
                throw new LintException(DiagnosticCodes.BadSuppressions, "The suppressions file does not exist. Make it with --suppress-all or --suppress-rule.", request.Path);
            if (!request.Prune)
                return new SuppressionOutcome([.. results], [], InputStamp.Absent(request.Path));
        }

        var file = SuppressionsFile.Read(request.Path, out var stamp).Respell(request.Root);
        var suppressor = new Suppressor(request, file);
        if (request.Adds)
            suppressor.Add(results);
        if (request.Prune)
            suppressor.Prune(results);
        if (request.Adds || request.Prune)
            file.Save();
        return new SuppressionOutcome([.. results.Select(suppressor.Apply)], [.. results.SelectMany(suppressor.FindStale)], stamp);
    }

    private void Add(IEnumerable<LintResult> results)
    {
        foreach (var result in results)
        {
            var key = request.KeyOf(result.FilePath);
            foreach (var (rule, count) in Count(result).Where(found => request.SuppressAll || request.SuppressRules.Contains(found.Key)))
                (file.Counts.GetValueOrDefault(key) ?? (file.Counts[key] = []))[rule] = count;
        }
    }

    private void Prune(IEnumerable<LintResult> results)
    {
        foreach (var stale in results.SelectMany(FindStale).ToList())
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
        if (!request.PruneMissingFiles || key.Contains('\0'))
            return false;
        var path = Path.GetFullPath(key, request.Root);
        return !Path.Exists(path) && (request.OwnDirectory is null || PathStyle.Current.Relative(request.OwnDirectory, path) is not null);
    }

    private LintResult Apply(LintResult result)
    {
        if (!file.Counts.TryGetValue(request.KeyOf(result.FilePath), out var accepted))
            return result;
        var found = Count(result);
        var covered = result.Messages.ToLookup(message => IsSuppressible(message, result) && found[message.RuleId!] <= accepted.GetValueOrDefault(message.RuleId!));
        LintSuppression[] byFile = [new(SuppressionKind.File, "")];
        return result with
        {
            Messages = [.. covered[false]],

            // ESLint lists them rule by rule.
            SuppressedMessages = [.. result.SuppressedMessages, .. covered[true].GroupBy(message => message.RuleId).SelectMany(ofRule => ofRule).Select(message => message with { Suppressions = byFile })],
        };
    }

    // Nothing is known of a file that does not parse, or of a rule that cannot run here, so their entries stay.
    private IEnumerable<StaleSuppression> FindStale(LintResult result)
    {
        var key = request.KeyOf(result.FilePath);
        if (!result.IsComplete || !file.Counts.TryGetValue(key, out var accepted))
            yield break;
        var found = Count(result);
        foreach (var (rule, count) in accepted)
        {
            if (found.GetValueOrDefault(rule) < count && !result.SkippedRules.Contains(rule))
                yield return new StaleSuppression(key, rule, count, found.GetValueOrDefault(rule), request.Path, file.PositionOf(key, rule));
        }
    }

    private Dictionary<string, int> Count(LintResult result)
    {
        var counts = new Dictionary<string, int>();
        foreach (var message in result.Messages.Where(message => IsSuppressible(message, result)))
            counts[message.RuleId!] = counts.GetValueOrDefault(message.RuleId!) + 1;
        return counts;
    }

    private bool IsSuppressible(LintMessage message, LintResult result) => message.RuleId is not null && !message.IsTransient
        && (message.Severity == LintSeverity.Error || (request.Warnings ?? result.Config?.IsDefault == true));
}
