using Lint.Configuration;

namespace Lint.Cli.Editor;

/// <summary>Keeps the editor's diagnostics in step with the reports. Thread-safe.</summary>
internal sealed class DiagnosticBoard(EditorClient client)
{
    private readonly Dictionary<string, DocumentReport> reports = new(PathStyle.Current.Comparer);

    public void Post(DocumentReport report)
    {
        var path = report.Document.Path;
        lock (reports)
        {
            var old = reports.GetValueOrDefault(path);
            reports[path] = report;
            var isSameText = old?.Document == report.Document;
            var isNews = !isSameText || !old!.Diagnostics.SequenceEqual(report.Diagnostics);

            // An editor that pulls asks by itself after an edit.
            if (isNews && !client.Pulls)
                Publish(path, report.Document);
            else if (isNews && isSameText)
                client.AskToPull();
            PublishElsewhere(old, report);
        }
    }

    public void Remove(string path)
    {
        lock (reports)
        {
            if (!reports.Remove(path, out var old))
                return;
            if (!client.Pulls)
                Publish(path, old.Document);
            PublishElsewhere(old, null);
        }
    }

    private void PublishElsewhere(DocumentReport? old, DocumentReport? report)
    {
        var changed = (old?.Elsewhere ?? []).ToHashSet();
        changed.SymmetricExceptWith(report?.Elsewhere ?? []);
        foreach (var path in changed.Select(problem => problem.Path).Distinct())
            Publish(path, reports.GetValueOrDefault(path)?.Document);
    }

    private void Publish(string path, Document? document)
    {
        var own = client.Pulls ? null : reports.GetValueOrDefault(path);
        var fromOthers = reports.Values.SelectMany(report => report.Elsewhere)
            .Where(problem => PathStyle.Current.Comparer.Equals(problem.Path, path))
            .Select(problem => problem.Diagnostic).Distinct();
        var diagnostics = own?.Diagnostics ?? [];
        diagnostics.AddRange([.. fromOthers.Where(diagnostic => !diagnostics.Contains(diagnostic))]);
        var uri = document?.Uri ?? DocumentUris.FromPath(path, OperatingSystem.IsWindows());
        client.Publish(new PublishParams(uri, own?.Document.Version, diagnostics));
    }
}
