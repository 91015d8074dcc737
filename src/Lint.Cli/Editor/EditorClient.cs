using System.Text.Json.Nodes;
using StreamJsonRpc;

namespace Lint.Cli.Editor;

/// <summary>What the editor can do, and what the server tells it. Thread-safe.</summary>
internal sealed class EditorClient(JsonRpc rpc)
{
    /// <summary>It asks for diagnostics, and can be told to ask again. Any other gets them pushed.</summary>
    public bool Pulls { get; private set; }

    private bool TakesVersionedEdits { get; set; }

    public void Meet(JsonObject? capabilities)
    {
        var workspace = capabilities?["workspace"];
        Pulls = capabilities?["textDocument"]?["diagnostic"] is not null
            && IsTrue(workspace?["diagnostics"]?["refreshSupport"]);
        TakesVersionedEdits = IsTrue(workspace?["workspaceEdit"]?["documentChanges"]);
    }

    /// <summary>With the version if the editor checks it, so that a late edit cannot land in newer text.</summary>
    public WorkspaceEdit Edit(Document document, TextEdit edit) => TakesVersionedEdits
        ? new WorkspaceEdit(null, [new DocumentEdit(new DocumentId(document.Uri, document.Version), [edit])])
        : new WorkspaceEdit(new() { [document.Uri] = [edit] }, null);

    public void Publish(PublishParams diagnostics) =>
        Send(() => rpc.NotifyWithParameterObjectAsync("textDocument/publishDiagnostics", diagnostics));

    public void AskToPull() => Send(() => rpc.InvokeWithParameterObjectAsync<object?>("workspace/diagnostic/refresh"));

    public void Log(string text) =>
        Send(() => rpc.NotifyWithParameterObjectAsync("window/logMessage", new LogParams(MessageType.Log, text)));

    private static bool IsTrue(JsonNode? node) => node?.GetValueKind() == System.Text.Json.JsonValueKind.True;

    private static void Send(Func<Task> send) => _ = SendAsync(send);

    private static async Task SendAsync(Func<Task> send)
    {
        try
        {
            await send();
        }
        catch (Exception e) when (e is RemoteRpcException or ObjectDisposedException or IOException)
        {
            // The editor has gone or declines, and there is nobody else to tell.
        }
    }
}
