using System.Collections.Concurrent;
using Lint.Configuration;

namespace Lint.Cli.Editor;

/// <summary>The open documents, each with the worker of its project. It takes one message at a time.</summary>
/// <param name="defaultsFor">Gives the command line's settings for a folder.</param>
/// <param name="board">Gets the reports.</param>
/// <param name="onCrash">Told if a worker ends by a bug.</param>
internal sealed class OpenDocuments(
    Func<string, FolderDefaults> defaultsFor, DiagnosticBoard board, Action<Exception> onCrash) : IDisposable
{
    private readonly ConcurrentDictionary<string, (Document Document, FolderWorker Worker)> byUri = new();
    private readonly ConcurrentDictionary<string, FolderWorker> workers = new(PathStyle.Current.Comparer);

    /// <summary>The workspace's.</summary>
    public List<string> Folders { get; } = [];

    /// <summary>As it is spelled on disk. Null for anything but a file.</summary>
    public static string? PathOf(string uri) => DocumentUris.ToPath(uri, OperatingSystem.IsWindows()) is { } path
        ? Path.TrimEndingDirectorySeparator(UserPaths.Resolve(path, AppContext.BaseDirectory))
        : null;

    public (Document Document, FolderWorker Worker)? Find(string uri) =>
        byUri.TryGetValue(uri, out var open) ? open : null;

    public void Open(DocumentItem item)
    {
        if ((PathOf(item.Uri) ?? PathOfUntitled(item)) is { } path)
            Update(new Document(item.Uri, path, item.Version, item.Text), WorkerFor(path));
    }

    public void Change(DocumentId id, ContentChange[] changes)
    {
        if (Find(id.Uri) is var (document, worker))
            Update(changes.Aggregate(document, (text, change) => text.With(change, id.Version)), worker);
    }

    public void Close(string uri)
    {
        if (!byUri.TryRemove(uri, out var open))
            return;
        ForAll(worker => worker.NoteEdit());
        open.Worker.Close(open.Document.Path);
    }

    /// <summary>For when the editor knows that the disk has changed.</summary>
    public void PollSoon() => ForAll(worker => worker.PollSoon());

    public void Dispose() => Parallel.ForEach(workers.Values, worker => worker.Dispose());

    private void Update(Document document, FolderWorker owner)
    {
        byUri[document.Uri] = (document, owner);
        ForAll(worker => worker.NoteEdit());
        owner.Update(document);
    }

    private void ForAll(Action<FolderWorker> tell)
    {
        foreach (var worker in workers.Values)
            tell(worker);
    }

    // A new tab is linted as a file at the top of the workspace would be.
    private string? PathOfUntitled(DocumentItem item)
    {
        var extension = item.LanguageId switch
        {
            "javascript" => "js",
            "javascriptreact" => "jsx",
            "typescript" => "ts",
            "typescriptreact" => "tsx",
            _ => null,
        };
        var isUntitled = item.Uri.StartsWith("untitled:", StringComparison.Ordinal);
        return isUntitled && extension is not null && Folders is [var folder, ..]
            ? Path.Join(folder, $"untitled-{FolderNames.HashOf(item.Uri)}.{extension}")
            : null;
    }

    private FolderWorker WorkerFor(string path)
    {
        if (workers.Values.FirstOrDefault(worker => worker.Names(path)) is { } linking)
            return linking;
        var directory = Path.GetDirectoryName(path) ?? path;
        var root = Folders.Where(folder => PathStyle.Current.Relative(folder, path) is not null)
            .MaxBy(folder => folder.Length);
        var projectFile = FindProject(directory);
        var workingDirectory = root ?? Path.GetDirectoryName(projectFile) ?? directory;
        return workers.GetOrAdd(projectFile ?? workingDirectory, _ => Start(projectFile, workingDirectory));
    }

    private static string? FindProject(string? directory) =>
        directory is null ? null : EvaluatedProject.FindIn(directory) ?? FindProject(Path.GetDirectoryName(directory));

    private FolderWorker Start(string? projectFile, string root)
    {
        var linter = new FolderLinter(projectFile, defaultsFor(root), () => byUri.Values.Select(open => open.Document));
        var worker = new FolderWorker(linter, board);
        worker.Completion.ContinueWith(
            ended => onCrash(ended.Exception!), default, TaskContinuationOptions.OnlyOnFaulted, TaskScheduler.Default);
        return worker;
    }
}
