using Lint.Analysis;
using Lint.Inputs;

namespace Lint.Workspace;

/// <summary>Lints one batch of files in parallel.</summary>
internal sealed class LintRun : IDisposable
{
    private readonly LintSession session;
    private readonly CancellationToken cancellation;
    private readonly ResultCache? cache;
    private readonly List<InputStamp> sources = [];
    private int lintedCount;

    public LintRun(LintSession session, CancellationToken cancellation)
    {
        this.session = session;
        this.cancellation = cancellation;
        cache = session.Options.Cache == true ? ResultCache.Open(session) : null;
        Selector = new FileSelector(session, cancellation);
    }

    public FileSelector Selector { get; }

    /// <summary>How many files were linted rather than taken from the cache.</summary>
    public int LintedCount => lintedCount;

    /// <summary>All that the results depend on.</summary>
    public IEnumerable<InputStamp> Inputs => sources.Concat(cache?.Dependencies() ?? session.Dependencies()).Concat(Selector.Projects.SelectMany(project => project.Files.Inputs));

    /// <summary>Returns the results by path, so that their order does not depend on the threads.</summary>
    public List<LintResult> LintFiles(List<SelectedFile> files)
    {
        var results = new List<LintResult>(files.Count);
        var queue = new List<SelectedFile>(files.Count);
        foreach (var file in files)
        {
            if (file.Config is not null)
                queue.Add(file);
            else if (NotLinted(file) is { } warning)
                results.Add(warning);
        }

        // Largest first, so that no thread is left alone with a big file at the end.
        queue.Sort((a, b) => b.Length.CompareTo(a.Length));
        var done = 0;
        DeepThreads.ForEach(queue, session.Threads, file =>
        {
            var (result, stamp) = LintFile(file);
            lock (results)
            {
                results.Add(result);
                sources.Add(stamp);
                done++;
                session.Options.Progress?.Invoke(done, queue.Count);
            }
        }, cancellation);
        results.Sort((a, b) => string.CompareOrdinal(a.FilePath, b.FilePath));
        var notices = cache?.Notices() ?? session.Scripts.Notices;
        return notices.Count == 0 ? results : results.ConvertAll(result => result with { Notices = notices });
    }

    public LintResult? LintText(string text, string? path)
    {
        var file = Selector.SelectText(text, path);
        if (file.Config is null)
            return NotLinted(file);
        path ??= LintResult.AnonymousPath;
        return Result(file with { Path = path }, Lint(file with { Path = path }, text), text) with { Notices = session.Scripts.Notices };
    }

    public void Dispose()
    {
        cache?.Save();
        session.SaveFacts();
    }

    private (LintResult Result, InputStamp Stamp) LintFile(SelectedFile file)
    {
        var options = session.Options;
        var stamp = InputStamp.OfFile(file.Path);
        try
        {
            TextFile? text = null;
            var context = cache is null || file.Page is null ? 0 : InputStamp.HashOf(file.Page.Describe(file.Config!));
            var stored = cache?.Find(file.Path, context);
            if (stored is null || options.CacheByContent == true || !stored.Stamp.VouchesFor(stamp))
                stamp = stamp.WithContent((text = TextFile.Read(file.Path)).Bytes);
            else
                stamp = stored.Stamp;

            FileVerdict verdict;
            if (stored is not null && stored.Stamp.Hash == stamp.Hash && CanReuse(stored.Messages))
            {
                verdict = new FileVerdict(stored.Messages);
            }
            else
            {
                Interlocked.Increment(ref lintedCount);
                verdict = Lint(file, (text ??= TextFile.Read(file.Path)).TextWithBom);
            }
            if (verdict is { Output: null, SkippedHere: [] })
                cache?.Store(new CachedResult(stamp, context, verdict.Messages));
            if (options.KeepSource && verdict.Messages.Count > 0)
                text ??= TextFile.Read(file.Path);
            return (Result(file, verdict, text?.TextWithBom) with { Original = verdict.Output is null ? null : text }, verdict.MayDiffer ? InputStamp.Volatile(file.Path) : stamp);
        }
        catch (Exception e) when (e.IsFileError())
        {
            // Whether a file is locked or may be read does not show in its size and time.
            var isLasting = e is BinaryFileException or FileTooLargeException;
            return (Result(file, new FileVerdict([Unreadable(e)]), null), isLasting ? stamp : InputStamp.Volatile(file.Path));
        }
    }

    private bool CanReuse(List<LintMessage> messages) =>
        !session.AnalysisOptions.Stats && (session.Options.Fix == FixTypes.None || !messages.Exists(message => message.Fix is not null));

    private FileVerdict Lint(SelectedFile file, string text)
    {
        try
        {
            var target = new LintTarget(file.Path, new SourceText(text), file.Config!) { Cancellation = cancellation };
            return LargeFiles.InTurn(text, () => session.FileLinter.Lint(target, file.Page is null ? null : file.Page.Parse));
        }
        catch (Exception e) when (e is InsufficientExecutionStackException or OutOfMemoryException)
        {
            var cause = e is OutOfMemoryException ? "needs more memory than there is" : "is nested too deeply";
            return new FileVerdict([LintMessage.Fatal(DiagnosticCodes.LimitExceeded, $"The file {cause}, and was not linted. Split it, or leave it out.")]);
        }
        catch (Exception e) when (e is not (OperationCanceledException or Configuration.ConfigException))
        {
            session.Options.Trace?.Invoke($"{file.Path}: {e}");
            return new FileVerdict([LintMessage.Fatal(DiagnosticCodes.RuleFailed, $"The linter failed on this file, which is a bug in the linter: {e.Message}")]);
        }
    }

    private static LintMessage Unreadable(Exception error) => error switch
    {
        FileTooLargeException => LintMessage.Fatal(DiagnosticCodes.LimitExceeded, $"{error.Message} It was not linted. Split it, or leave it out.") with { IsLasting = true },
        BinaryFileException => LintMessage.Fatal(DiagnosticCodes.UnreadableFile, $"{error.Message} It was not linted. Leave it out with an ignore pattern."),
        FileNotFoundException or DirectoryNotFoundException => LintMessage.Fatal(DiagnosticCodes.UnreadableFile, "The file does not exist, or is a link to one that does not."),
        _ => LintMessage.Fatal(DiagnosticCodes.UnreadableFile, $"The file cannot be read: {error.Message}"),
    };

    private LintResult Result(SelectedFile file, FileVerdict verdict, string? text) => new(file.Path, verdict.Messages)
    {
        Owner = session.Owner,
        Config = file.Config,
        Output = verdict.Output,
        Stats = verdict.Stats,
        SkippedHere = verdict.SkippedHere,
        Source = session.Options.KeepSource && verdict.Output is null && verdict.Messages.Exists(message => message.Suppressions.Count == 0) ? text : null,
    };

    private LintResult? NotLinted(SelectedFile file) => file.Origin == FileOrigin.Named && session.Options.WarnIgnored != false
        ? Result(file, new FileVerdict([LintMessage.ForFile(DiagnosticCodes.FileNotLinted, LintSeverity.Warning, $"File ignored: {file.WhyNot}.")]), null)
        : null;
}
