using System.Diagnostics;
using StreamJsonRpc;

namespace Lint.Cli.Editor;

/// <summary>The protocol's methods. The library starts them one at a time, in the order of the messages.</summary>
internal sealed class LanguageServer : IDisposable
{
    private const int IncrementalSync = 2;

    private readonly TaskCompletionSource<int> exit = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly EditorClient client;
    private readonly OpenDocuments documents;
    private bool isShutDown;

    public LanguageServer(EditorClient client, Func<string, FolderDefaults> defaultsFor)
    {
        this.client = client;
        documents = new OpenDocuments(defaultsFor, new DiagnosticBoard(client), crash => exit.TrySetException(crash));
    }

    /// <summary>Gives the exit code, once the editor has asked for the end or has gone.</summary>
    internal Task<int> Ended => exit.Task;

    [JsonRpcMethod("initialize", UseSingleObjectParameterDeserialization = true)]
    public object Initialize(InitializeParams request)
    {
        client.Meet(request.Capabilities);
        var root = request.RootUri is { } uri ? new[] { new WorkspaceFolder(uri) } : [];
        documents.Folders.AddRange(PathsOf(request.WorkspaceFolders ?? root));
        if (request.ProcessId is { } editor)
            _ = EndWithAsync(editor);
        return new
        {
            ServerInfo = new { ProductInfo.Name, ProductInfo.Version },
            Capabilities = new
            {
                TextDocumentSync = new { OpenClose = true, Change = IncrementalSync, Save = true },
                CodeActionProvider = new { CodeActionKinds = new[] { CodeActions.QuickFix, CodeActions.FixAll } },

                // The server says when other files are affected, which spares a request for each at every keystroke.
                DiagnosticProvider = client.Pulls
                    ? new { Identifier = "lint", InterFileDependencies = false, WorkspaceDiagnostics = false }
                    : null,
                Workspace = new { WorkspaceFolders = new { Supported = true, ChangeNotifications = true } },
            },
        };
    }

    [JsonRpcMethod("textDocument/didOpen", UseSingleObjectParameterDeserialization = true)]
    public void DidOpen(OpenParams message) => documents.Open(message.TextDocument);

    [JsonRpcMethod("textDocument/didChange", UseSingleObjectParameterDeserialization = true)]
    public void DidChange(ChangeParams message) => documents.Change(message.TextDocument, message.ContentChanges);

    [JsonRpcMethod("textDocument/didClose", UseSingleObjectParameterDeserialization = true)]
    public void DidClose(DocumentParams message) => documents.Close(message.TextDocument.Uri);

    [JsonRpcMethod("textDocument/didSave", UseSingleObjectParameterDeserialization = true)]
    public void DidSave(DocumentParams _) => documents.PollSoon();

    [JsonRpcMethod("workspace/didChangeWatchedFiles", UseSingleObjectParameterDeserialization = true)]
    public void DidChangeFiles(object _) => documents.PollSoon();

    [JsonRpcMethod("workspace/didChangeWorkspaceFolders", UseSingleObjectParameterDeserialization = true)]
    public void DidChangeFolders(FolderParams message)
    {
        documents.Folders.RemoveAll(PathsOf(message.Event.Removed).Contains);
        documents.Folders.AddRange(PathsOf(message.Event.Added));
    }

    [JsonRpcMethod("textDocument/diagnostic", UseSingleObjectParameterDeserialization = true)]
    public async Task<DiagnosticReport> DiagnoseAsync(DocumentParams request, CancellationToken cancellation) =>
        new(await AskAsync(request.TextDocument, (report, _) => report.Diagnostics, cancellation));

    [JsonRpcMethod("textDocument/codeAction", UseSingleObjectParameterDeserialization = true)]
    public Task<List<CodeAction>> OfferAsync(ActionParams request, CancellationToken cancellation)
    {
        var asked = documents.Find(request.TextDocument.Uri)?.Document;
        return AskAsync(request.TextDocument, Offer, cancellation);

        // The range means nothing in a later version.
        List<CodeAction> Offer(DocumentReport report, Func<string?> fixAll) => report.Document == asked
            ? new CodeActions(report, fixAll, client).For(request.Range, request.Context?.Only)
            : [];
    }

    [JsonRpcMethod("shutdown")]
    public void Shutdown() => isShutDown = true;

    [JsonRpcMethod("exit")]
    public void Exit() => exit.TrySetResult(isShutDown ? 0 : 1);

    void IDisposable.Dispose() => documents.Dispose();

    private static IEnumerable<string> PathsOf(WorkspaceFolder[] folders) =>
        folders.Select(folder => OpenDocuments.PathOf(folder.Uri)).OfType<string>();

    private static bool IsRunning(int processId)
    {
        try
        {
            Process.GetProcessById(processId).Dispose();
            return true;
        }
        catch (ArgumentException)
        {
            return false;
        }
    }

    private async Task<List<T>> AskAsync<T>(
        DocumentId id, Func<DocumentReport, Func<string?>, List<T>> answer, CancellationToken cancellation) =>
        documents.Find(id.Uri) is var (document, worker)
            ? await worker.Ask(document.Path, answer, cancellation) ?? []
            : [];

    // A child of the editor may keep our input open after the editor has died.
    private async Task EndWithAsync(int editor)
    {
        // From a container, the editor's process cannot be seen.
        if (!IsRunning(editor))
            return;
        while (IsRunning(editor))
            await Task.Delay(TimeSpan.FromSeconds(2));
        Exit();
    }
}
