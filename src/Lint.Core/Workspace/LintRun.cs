using Lint.Analysis;

namespace Lint.Workspace;

/// <summary>Lints one batch of files in parallel, taking what it can from the stored results.</summary>
internal sealed class LintRun(RunContext run, AnalysisOptions analysis)
{
    private readonly TrackedHost host = run.Host;
    private readonly ResultCache? cache = run.Session.Results;
    private readonly FileLinter linter = new(analysis, run.Configs, run.Session.Plugins, run.Session.Types);
    private int lintedCount;

    /// <summary>
    /// False where no report shows source text, so that memory does not grow with the number of files.
    /// </summary>
    public bool KeepsSource { get; init; }

    public bool ShowsHints { get; init; }

    /// <summary>How many files were linted rather than taken from the cache.</summary>
    public int LintedCount => lintedCount;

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
        run.Session.Scripts.Backlog = queue.Count;
        run.InParallel(queue, file =>
        {
            var result = LintFile(file);
            lock (results)
            {
                results.Add(result);
                done++;
                run.Session.Scripts.Backlog = queue.Count - done;
                run.Caller.Progress?.Invoke(done, queue.Count);
            }
        });
        results.Sort((a, b) => string.CompareOrdinal(a.FilePath, b.FilePath));
        UnclearFiles.Soften(results, queue, run);
        run.Session.Scripts.AdviseIfSlow();
        var notices = run.Session.Scripts.Needs.Describe();
        return notices.Count == 0 ? results : results.ConvertAll(result => result with { Notices = notices });
    }

    private LintResult LintFile(SelectedFile file)
    {
        try
        {
            var context = cache is null || file.Page is null ? 0 : InputStamp.HashOf(file.Page.Describe(file.Config!));
            var stored = cache?.Find(file.Path, context) is { } found && CanReuse(found, file) ? found : null;
            var needsText = run.Options.CacheByContent == true || KeepsSource && stored?.Messages.Count > 0;
            if (stored is not null && !needsText && host.IsUnchanged(stored.Stamp))
                return Result(file, stored.Verdict, null);

            var text = host.Read(file.Path, out var stamp);
            var verdict = stored?.Stamp.Hash == stamp.Hash ? stored.Verdict : Lint(file, text.TextWithBom);
            var isSaved = !host.Buffers.ContainsKey(file.Path);
            if (cache is not null && isSaved && verdict.CanBeStored && TypesBehind(file, stored) is { } types)
                cache.Store(new CachedResult(stamp, context, types, verdict.Messages, verdict.SkippedHere));
            if (verdict.MayDiffer || verdict.Messages.Exists(message => message.IsTransient))
                host.NoteVolatile("the cause of the last failure");
            return Result(file, verdict, text.TextWithBom) with { Original = isSaved && verdict.Output is not null ? text : null };
        }
        catch (Exception e) when (e.IsFileError())
        {
            return Result(file, new FileVerdict([Unreadable(e)]), null);
        }
    }

    private bool CanReuse(CachedResult stored, SelectedFile file)
    {
        var needsFixing = analysis.Fix != FixTypes.None && stored.Messages.Exists(message => message.Fix is not null);
        return !analysis.Stats && !needsFixing && (stored.Types == 0 || stored.Types == FingerprintOf(file));
    }

    /// <summary>Null where it is not known what the findings depend on.</summary>
    private long? TypesBehind(SelectedFile file, CachedResult? stored) =>
        stored?.Types is not (null or 0) || run.Session.Types.WasAskedAbout(file.Path) ? FingerprintOf(file) : 0;

    private long? FingerprintOf(SelectedFile file) =>
        run.Session.Types.FingerprintOf(file.Path, file.Config!.LanguageOptions.RawParserOptions, run.Caller.Cancellation);

    private FileVerdict Lint(SelectedFile file, string text)
    {
        Interlocked.Increment(ref lintedCount);
        try
        {
            var target = new LintTarget(file.Path, new SourceText(text), file.Config!) { Cancellation = run.Caller.Cancellation };
            Func<LintTarget, ParsedFile>? parse =
                file.Page is { } page ? pass => page.Parse(pass, run.Trees.Take(file.Path)) : null;
            return run.LargeFiles.InTurn(text, () => linter.Lint(target, parse));
        }
        catch (InsufficientExecutionStackException)
        {
            return PastLimit("is nested too deeply");
        }
        catch (OutOfMemoryException)
        {
            run.Caller.LimitReached?.Invoke();
            return PastLimit("needs more memory than there is");
        }
        catch (Exception e) when (e is not (OperationCanceledException or ConfigException))
        {
            run.Caller.Trace?.Invoke($"{file.Path}: {e}");
            return new FileVerdict([LintMessage.Fatal(DiagnosticCodes.RuleFailed,
                $"The linter failed on this file, which is a bug in the linter: {e.Message}")]);
        }

        static FileVerdict PastLimit(string cause) =>
            new([LintMessage.Fatal(DiagnosticCodes.LimitExceeded,
                $"The file {cause}, and was not linted. Split it, or leave it out.")]);
    }

    private static LintMessage Unreadable(Exception error) => error switch
    {
        FileTooLargeException => LintMessage.Fatal(
            DiagnosticCodes.LimitExceeded,
            $"{error.Message} It was not linted. Split it, or leave it out.") with
        {
            IsLasting = true,
        },
        BinaryFileException => LintMessage.Fatal(DiagnosticCodes.UnreadableFile,
            $"{error.Message} It was not linted. Leave it out with an ignore pattern."),
        FileNotFoundException or DirectoryNotFoundException => LintMessage.Fatal(DiagnosticCodes.UnreadableFile,
            "The file does not exist, or is a link to one that does not."),
        _ => LintMessage.Fatal(DiagnosticCodes.UnreadableFile, $"The file cannot be read: {error.Message}"),
    };

    private LintResult Result(SelectedFile file, FileVerdict verdict, string? text) => new(file.Path, verdict.Messages)
    {
        Owner = run.Project,
        Config = file.Config,
        Output = verdict.Output,
        Stats = verdict.Stats,
        SkippedHere = verdict.SkippedHere,
        Source = KeepsSource && verdict.Output is null && verdict.Messages.Exists(IsShown) ? text : null,
    };

    private bool IsShown(LintMessage message) =>
        message.Suppressions.Count == 0
            && (message.Standing == Standing.Reported || ShowsHints && message.Standing == Standing.Hint);

    private LintResult? NotLinted(SelectedFile file)
    {
        if (file.Origin != FileOrigin.Named || run.Options.WarnIgnored == false)
            return null;
        var text = $"File ignored: {file.WhyNot}.";
        var warning = LintMessage.ForFile(DiagnosticCodes.FileNotLinted, LintSeverity.Warning, text);
        return Result(file, new FileVerdict([warning]), null);
    }
}
