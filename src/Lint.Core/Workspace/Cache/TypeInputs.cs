using System.Collections.Concurrent;
using Lint.Configuration;

namespace Lint.Workspace;

/// <summary>
/// Keeps the checker in step with the files. What it reads is recorded apart from what configs read, so that an edit to
/// a source reloads no config and drops only the results whose types it can change.
/// </summary>
internal sealed class TypeInputs
{
    private readonly TypeService types;
    private readonly Func<Caller> caller;
    private readonly CacheFile? file;
    private readonly object gate = new();
    private readonly ConcurrentDictionary<string, string> buffers = new(PathStyle.Current.Comparer);
    private int savedVersion;

    /// <param name="types">The checker.</param>
    /// <param name="caller">Gives the request under way.</param>
    /// <param name="path">Where to keep the projects' graphs between processes, if anywhere.</param>
    /// <param name="key">The options that they are for.</param>
    public TypeInputs(TypeService types, Func<Caller> caller, string? path, Func<string> key)
    {
        (this.types, this.caller) = (types, caller);
        Host = Restart();
        file = path is null ? null : new CacheFile(path, $"types {ProductInfo.BuildId} {key()}");
        file?.Load(reader =>
        {
            Host.Adopt(reader.ReadList(InputStamp.Read));
            types.Graphs.Load(reader);
            return this;
        });
        savedVersion = types.Graphs.Version;
    }

    /// <summary>Records what the checker has read.</summary>
    public TrackedHost Host { get; private set; }

    /// <summary>Called as a request begins.</summary>
    public void Refresh()
    {
        if (Host.IsEmpty)
            return;
        lock (gate)
        {
            var changes = Host.FindChanges().ToList();
            if (changes.Find(change => !IsEditedSource(change)) is { } other)
            {
                Host.Caller.Trace?.Invoke(
                    $"The TypeScript projects are read again, because '{other.Name}' has changed.");
                Host = Restart();
                return;
            }
            changes.ForEach(Host.Forget);
            changes.ForEach(change => types.NoteEdit(change.Name));
        }
    }

    /// <summary>Shows the checker an editor's sources in place of those on disk, from now on.</summary>
    public void UseBuffers(IReadOnlyDictionary<string, string> open)
    {
        foreach (var path in buffers.Keys.Where(path => !open.ContainsKey(path)))
        {
            buffers.TryRemove(path, out _);
            types.NoteEdit(path);
        }
        foreach (var (path, text) in open)
        {
            if (!FileKinds.Is(path, FileKinds.Scripts) || buffers.GetValueOrDefault(path) == text)
                continue;
            buffers[path] = text;
            types.NoteEdit(path);
        }
    }

    public void Save()
    {
        lock (gate)
        {
            if (file is null || savedVersion == types.Graphs.Version)
                return;
            savedVersion = types.Graphs.Version;
            file.Save(writer =>
            {
                writer.WriteList(Host.Inputs(), stamp => stamp.Write(writer));
                types.Graphs.Save(writer);
            }, Host.Caller.Log);
        }
    }

    private bool IsEditedSource(InputStamp change) =>
        change.Kind == InputKind.File && FileKinds.Is(change.Name, FileKinds.Scripts) && new TrackedHost(caller).FileExists(change.Name);

    private TrackedHost Restart()
    {
        var host = new TrackedHost(caller);
        types.Restart(new TrackedTypeHost(host, buffers));
        return host;
    }
}
