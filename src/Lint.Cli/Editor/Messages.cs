using System.Text.Json.Nodes;

namespace Lint.Cli.Editor;

// The parts of the Language Server Protocol, version 3.17, that the server uses.

internal readonly record struct Position(int Line, int Character);

internal readonly record struct TextRange(Position Start, Position End);

internal sealed record TextEdit(TextRange Range, string NewText);

internal sealed record DocumentId(string Uri, int? Version = null);

internal sealed record DocumentItem(string Uri, string? LanguageId, int Version, string Text);

internal sealed record ContentChange(TextRange? Range, string Text);

internal sealed record DocumentParams(DocumentId TextDocument);

internal sealed record OpenParams(DocumentItem TextDocument);

internal sealed record ChangeParams(DocumentId TextDocument, ContentChange[] ContentChanges);

internal sealed record WorkspaceFolder(string Uri);

internal sealed record FolderChanges(WorkspaceFolder[] Added, WorkspaceFolder[] Removed);

internal sealed record FolderParams(FolderChanges Event);

internal sealed record InitializeParams(
    int? ProcessId, string? RootUri, WorkspaceFolder[]? WorkspaceFolders, JsonObject? Capabilities);

internal enum DiagnosticSeverity { Error = 1, Warning = 2, Hint = 4 }

internal enum DiagnosticTag { Unnecessary = 1 }

internal sealed record CodeDescription(string Href);

internal sealed record Diagnostic(TextRange Range, DiagnosticSeverity Severity, string Code, string Message)
{
    public string Source { get; } = "lint";

    public CodeDescription? CodeDescription { get; init; }

    public DiagnosticTag[]? Tags { get; init; }
}

internal sealed record PublishParams(string Uri, int? Version, IReadOnlyList<Diagnostic> Diagnostics);

internal sealed record DiagnosticReport(IReadOnlyList<Diagnostic> Items, string Kind = "full");

internal sealed record ActionContext(string[]? Only, int? TriggerKind);

internal sealed record ActionParams(DocumentId TextDocument, TextRange Range, ActionContext? Context);

internal sealed record DocumentEdit(DocumentId TextDocument, TextEdit[] Edits);

internal sealed record WorkspaceEdit(Dictionary<string, TextEdit[]>? Changes, DocumentEdit[]? DocumentChanges);

internal sealed record CodeAction(string Title, string Kind, WorkspaceEdit Edit)
{
    public Diagnostic[]? Diagnostics { get; init; }

    public bool? IsPreferred { get; init; }
}

internal enum MessageType { Log = 4 }

internal sealed record LogParams(MessageType Type, string Message);
