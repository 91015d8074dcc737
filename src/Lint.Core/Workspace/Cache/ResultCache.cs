using System.Collections.Concurrent;
using Lint.Analysis;
using Lint.Configuration;
using Lint.Scripting;

namespace Lint.Workspace;

/// <summary>A file's findings.</summary>
/// <param name="Stamp">The file.</param>
/// <param name="Context">A hash of the answers that they took from the project's pages.</param>
/// <param name="Types">The fingerprint of the file's types, or 0 if no rule asked for them.</param>
/// <param name="Messages">With the suppressed ones.</param>
/// <param name="Skipped">The rules of plugins that reached for types.</param>
internal sealed record CachedResult(
    InputStamp Stamp, long Context, long Types, List<LintMessage> Messages, IReadOnlyList<SkippedRule> Skipped)
{
    public FileVerdict Verdict => new(Messages) { SkippedHere = Skipped };
}

/// <summary>
/// Findings from earlier runs. Each depends on its own file, pages and types, and all on the options and on what configs and
/// plugins have read, since a plugin may keep what it read for one file and use it for the next. Thread-safe.
/// </summary>
internal sealed class ResultCache
{
    /// <summary>A session that has saved once may keep this share of its results to itself.</summary>
    private const double UnsavedShare = 0.02;

    private readonly LintSession session;
    private readonly CacheFile file;
    private readonly ConcurrentDictionary<string, CachedResult> results = new();
    private int unsavedCount;
    private volatile bool hasSaved;

    public ResultCache(LintSession session, string path)
    {
        this.session = session;
        file = new CacheFile(path, $"results {ProductInfo.BuildId} {session.Key}");
        if (file.Load(Load) is null)
            session.Host.Caller.Trace?.Invoke($"There are no usable results in {path}, so every file is linted.");
    }

    public bool IsChangedByOthers => file.IsChangedByOthers;

    /// <summary>
    /// ESLint's names, which .gitignore files and CI caches already know. Each tool replaces a cache that the other
    /// wrote.
    /// </summary>
    public static string Locate(LintOptions options)
    {
        var (location, directory) = (options.CacheLocation ?? ".eslintcache", options.WorkingDirectory!);
        var path = Path.GetFullPath(location, directory);
        var isFolder = Path.EndsInDirectorySeparator(location) || InputStamp.OfPath(path).Kind == InputKind.Folder;
        return isFolder ? Path.Join(path, ".cache_" + FolderNames.HashOf(directory)) : path;
    }

    public static string LocateFacts(LintOptions options) => Locate(options) + ".pages";

    public static string LocateServerFacts(LintOptions options) => Locate(options) + ".server";

    public static string LocateTypes(LintOptions options) => Locate(options) + ".types";

    public static void Remove(LintOptions options)
    {
        CacheFile.Remove(Locate(options));
        CacheFile.Remove(LocateFacts(options));
        CacheFile.Remove(LocateServerFacts(options));
        CacheFile.Remove(LocateTypes(options));
    }

    public CachedResult? Find(string path, long context) =>
        results.TryGetValue(path, out var result) && result.Context == context ? result : null;

    public void Store(CachedResult result)
    {
        // A crash or a deadline may not happen again.
        if (result.Stamp.Kind != InputKind.File || result.Messages.Exists(message => message.IsTransient))
        {
            if (results.TryRemove(result.Stamp.Name, out _))
                Interlocked.Increment(ref unsavedCount);
            return;
        }
        var isKnown = results.TryGetValue(result.Stamp.Name, out var old)
            && old.Messages == result.Messages
            && old.Stamp.IsSameAs(result.Stamp);
        if (isKnown)
            return;
        results[result.Stamp.Name] = result;
        Interlocked.Increment(ref unsavedCount);
    }

    /// <param name="host">Tells which files are gone.</param>
    public void Save(TrackedHost host)
    {
        // Writing all results takes longer than linting a few again, which is all that a dead server would cost.
        var mayStayUnsaved = hasSaved ? results.Count * UnsavedShare : 0;
        if (unsavedCount <= mayStayUnsaved && !session.StoredConfigs.IsChanged)
            return;
        (unsavedCount, hasSaved) = (0, true);
        foreach (var path in results.Keys.Where(path => !host.FileExists(path)))
            results.TryRemove(path, out _);
        file.Save(Write, host.Caller.Log);
    }

    private void Write(BinaryWriter writer)
    {
        // Taken first, so that the inputs cover them even while another request is at work.
        var all = results.Values.ToList();
        writer.WriteList(session.Host.Inputs(), stamp => stamp.Write(writer));
        writer.WriteList(session.Scripts.Needs.All, need =>
        {
            writer.Write(need.Need);
            writer.Write((byte)need.Evidence);
            writer.Write(need.Rule);
        });
        session.StoredConfigs.Save(writer);
        writer.WriteList(all, result =>
        {
            result.Stamp.Write(writer);
            writer.Write(result.Context);
            writer.Write(result.Types);
            writer.WriteList(result.Messages, message => MessageSerializer.Write(writer, message));
            writer.WriteList(result.Skipped, rule => writer.Write(rule.Id));
        });
    }

    private static CachedResult ReadResult(BinaryReader reader) => new(
        InputStamp.Read(reader),
        Context: reader.ReadInt64(),
        Types: reader.ReadInt64(),
        reader.ReadList(MessageSerializer.Read),
        reader.ReadList(r => SkippedRule.ForPluginTypes(r.ReadString())));

    private ResultCache? Load(BinaryReader reader)
    {
        var variables = session.Host.Caller.Variables;
        var inputs = reader.ReadList(InputStamp.Read).ConvertAll(stamp => stamp.Recheck(variables));
        if (inputs.Contains(null))
            return null;

        // A plugin that is not run this time still depends on what it read the last time.
        session.Host.Adopt(inputs!);
        reader.ReadList(r => new UnmetNeed(r.ReadString(), (NeedEvidence)r.ReadByte(), r.ReadString()))
            .ForEach(session.Scripts.Needs.Add);
        session.StoredConfigs.Load(reader);
        foreach (var result in reader.ReadList(ReadResult))
            results[result.Stamp.Name] = result;
        return this;
    }
}
