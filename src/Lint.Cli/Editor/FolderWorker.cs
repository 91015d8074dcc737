using System.Diagnostics;
using Lint.Configuration;

namespace Lint.Cli.Editor;

/// <summary>
/// Decides what a folder's linter does next, on a thread of its own: first the documents that were edited, then the
/// editor's requests, and once typing pauses, the documents that others' edits or the disk may have changed.
/// Of several edits only the last is linted.
/// </summary>
internal sealed class FolderWorker : IDisposable
{
    private static readonly TimeSpan TypingPause = TimeSpan.FromMilliseconds(300);
    private static readonly TimeSpan IdleLimit = TimeSpan.FromMinutes(10);
    private static readonly TimeSpan LeastPatience = TimeSpan.FromSeconds(2);

    private readonly object gate = new();
    private readonly Dictionary<string, Document> documents = new(PathStyle.Current.Comparer);
    private readonly Dictionary<string, DocumentReport> reports = new(PathStyle.Current.Comparer);
    private readonly HashSet<string> doubtful = new(PathStyle.Current.Comparer);
    private readonly Queue<Action> requests = new();
    private readonly CancellationTokenSource stop = new();
    private readonly ChangePoller poller = new();
    private readonly Stopwatch sinceEdit = Stopwatch.StartNew();
    private readonly Stopwatch sincePoll = Stopwatch.StartNew();
    private readonly FolderLinter linter;
    private readonly DiagnosticBoard board;
    private readonly Task loop;
    private (string Path, CancellationTokenSource Cancellation, Stopwatch Clock)? running;
    private TimeSpan? longestRun;
    private bool isPollDue;
    private bool isResting = true;

    public FolderWorker(FolderLinter linter, DiagnosticBoard board)
    {
        (this.linter, this.board) = (linter, board);
        loop = DeepThreads.Run(Work);
    }

    /// <summary>Ends only when the worker is disposed of, or by a bug.</summary>
    public Task Completion => loop;

    /// <inheritdoc cref="FolderLinter.Names"/>
    public bool Names(string path) => linter.Names(path);

    public void Update(Document document) => Change(() =>
    {
        isPollDue |= !documents.ContainsKey(document.Path);
        documents[document.Path] = document;
        CancelIfSlow(document.Path);
    });

    public void Close(string path) => Change(() =>
    {
        documents.Remove(path);
        reports.Remove(path);
        doubtful.Remove(path);
        board.Remove(path);
        CancelIfSlow(path);
    });

    /// <summary>Says that a buffer, of any project, has come, changed or gone.</summary>
    public void NoteEdit() => Change(() =>
    {
        sinceEdit.Restart();
        doubtful.UnionWith(reports.Where(report => report.Value.DependsOnOthers).Select(report => report.Key));

        // What is being linted has seen the old text.
        if (running is { Path: var path } && documents.ContainsKey(path) && !reports.ContainsKey(path))
            doubtful.Add(path);
    });

    public void PollSoon() => Change(() => isPollDue = true);

    /// <summary>Answers from the report on the document as it is by then, or with null if it has been closed.</summary>
    public Task<T?> Ask<T>(string path, Func<DocumentReport, Func<string?>, T> answer, CancellationToken cancellation)
        where T : class
    {
        var result = new TaskCompletionSource<T?>(TaskCreationOptions.RunContinuationsAsynchronously);
        Change(() => requests.Enqueue(() =>
        {
            try
            {
                var report = cancellation.IsCancellationRequested ? null : CurrentReport(path);
                result.SetResult(report is null ? null : answer(report, () => linter.Fix(report.Document, stop.Token)));
            }
            catch (Exception e)
            {
                result.SetException(e);
            }
        }));
        return result.Task.WaitAsync(cancellation);
    }

    /// <summary>Waits a little, so that the checker's process is ended before ours.</summary>
    public void Dispose()
    {
        stop.Cancel();
        PollSoon();
        Task.WaitAny([loop], LeastPatience);
    }

    private void Change(Action change)
    {
        lock (gate)
        {
            change();
            Monitor.Pulse(gate);
        }
    }

    // Cancelling costs the loaded configs and the checker, so a run gets twice the time of the longest so far.
    private void CancelIfSlow(string path)
    {
        if (running is not { } run || run.Path != path || longestRun is not { } longest)
            return;
        var patience = longest * 2 > LeastPatience ? longest * 2 : LeastPatience;
        run.Cancellation.CancelAfter(patience > run.Clock.Elapsed ? patience - run.Clock.Elapsed : TimeSpan.Zero);
    }

    private bool Work()
    {
        using (linter)
        {
            while (WaitForStep() is { } step)
                step();
        }
        return true;
    }

    private Action? WaitForStep()
    {
        lock (gate)
        {
            while (!stop.IsCancellationRequested)
            {
                if (NextStep() is { } step)
                    return step;
                var nap = FindDoubtful() is not null ? TypingPause / 6 : poller.Rest;
                Monitor.Wait(gate, documents.Count > 0 ? nap : IdleLimit);
            }
            return null;
        }
    }

    private Action? NextStep()
    {
        if (isPollDue)
            return Poll;
        if (documents.Values.FirstOrDefault(IsEdited) is { } edited)
            return () => Lint(edited.Path, mayDraft: true);
        if (requests.TryDequeue(out var request))
            return request;
        if (documents.Count == 0)
            return !isResting && sinceEdit.Elapsed >= IdleLimit ? Rest : null;
        if (sinceEdit.Elapsed < TypingPause)
            return null;
        if (FindDoubtful() is { } path)
            return () => Lint(path, mayDraft: false);
        return sincePoll.Elapsed >= poller.Rest ? Poll : null;
    }

    private string? FindDoubtful() =>
        reports.Values.FirstOrDefault(report => report.IsDraft)?.Document.Path ?? doubtful.FirstOrDefault();

    private bool IsEdited(Document document) => reports.GetValueOrDefault(document.Path)?.Document != document;

    private DocumentReport? CurrentReport(string path)
    {
        while (true)
        {
            stop.Token.ThrowIfCancellationRequested();
            lock (gate)
            {
                if (!documents.TryGetValue(path, out var document))
                    return null;
                if (!IsEdited(document) && !doubtful.Contains(path))
                    return reports[path];
            }
            Lint(path, mayDraft: true);
        }
    }

    private void Lint(string path, bool mayDraft)
    {
        using var cancellation = CancellationTokenSource.CreateLinkedTokenSource(stop.Token);
        Document? document;
        lock (gate)
        {
            doubtful.Remove(path);
            if (!documents.TryGetValue(path, out document))
                return;
            (running, isResting) = ((path, cancellation, Stopwatch.StartNew()), false);
        }
        var report = LintUnlessCancelled(document, mayDraft, cancellation.Token);
        lock (gate)
        {
            var elapsed = running!.Value.Clock.Elapsed;
            (running, longestRun) = (null, longestRun > elapsed ? longestRun : elapsed);
            if (report is null || documents.GetValueOrDefault(path) != document)
                return;
            reports[path] = report;
            board.Post(report);
        }
    }

    private DocumentReport? LintUnlessCancelled(Document document, bool mayDraft, CancellationToken cancellation)
    {
        try
        {
            return linter.Lint(document, mayDraft, cancellation);
        }
        catch (OperationCanceledException) when (cancellation.IsCancellationRequested)
        {
            return null;
        }
    }

    private void Poll()
    {
        List<TrackedHost> reads;
        lock (gate)
        {
            isPollDue = false;
            reads = [.. reports.Values.SelectMany(report => report.Reads)];
        }
        var hasChanged = poller.FindChange(reads.Concat(linter.Reads)) is not null;
        sincePoll.Restart();
        if (!hasChanged)
            return;
        linter.ForgetFiles();
        lock (gate)
        {
            doubtful.UnionWith(documents.Keys);
            foreach (var report in reports.Values)
                report.Reads.Clear();
        }
    }

    private void Rest()
    {
        linter.Rest();
        isResting = true;
    }
}
