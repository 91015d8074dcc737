using System.Collections.Concurrent;
using Lint.Configuration;
using Lint.Inputs;

namespace Lint.Workspace;

/// <summary>A file's findings. The context is a hash of what else they depend on, such as the page's globals.</summary>
internal sealed record CachedResult(InputStamp Stamp, long Context, List<LintMessage> Messages);

/// <summary>Findings from earlier runs. They are all dropped when the options, or anything that configs read, have changed.</summary>
internal sealed class ResultCache
{
    private readonly LintSession session;
    private readonly string path;
    private readonly string format;
    private readonly ConcurrentDictionary<string, CachedResult> results = new();
    private List<InputStamp> storedDependencies = [];
    private List<string> storedNotices = [];
    private volatile bool isChanged;

    private ResultCache(LintSession session)
    {
        this.session = session;
        path = Locate(session.Options);
        format = $"results {ProductInfo.BuildId} {Describe(session)}";
    }

    public static ResultCache Open(LintSession session)
    {
        var cache = new ResultCache(session);
        if (StateFile.Read(cache.path, cache.format, cache.Load) is null)
            session.Options.Trace?.Invoke($"There are no usable results in {cache.path}, so every file is linted.");
        return cache;
    }

    /// <summary>ESLint's names, which .gitignore files and CI caches already know. Each tool replaces a cache that the other wrote.</summary>
    public static string Locate(LintOptions options) =>
        StateLocation.Resolve(options.CacheLocation ?? ".eslintcache", options.WorkingDirectory!, ".cache_");

    public static string LocateFacts(LintOptions options) => Locate(options) + ".pages";

    /// <summary>As in ESLint, a run without the cache removes it, which is how people clear one.</summary>
    public static void Remove(LintOptions options)
    {
        try
        {
            File.Delete(Locate(options));
            File.Delete(LocateFacts(options));
        }
        catch (Exception e) when (e.IsFileError())
        {
            // A cache that stays is checked before it is used.
        }
    }

    public CachedResult? Find(string file, long context) => results.TryGetValue(file, out var result) && result.Context == context ? result : null;

    public void Store(CachedResult result)
    {
        // A crash or a deadline may not happen again.
        if (result.Messages.Exists(message => message.IsTransient))
        {
            isChanged |= results.TryRemove(result.Stamp.Name, out _);
        }
        else if (!results.TryGetValue(result.Stamp.Name, out var old) || old.Messages != result.Messages || !old.Stamp.IsSameAs(result.Stamp))
        {
            results[result.Stamp.Name] = result;
            isChanged = true;
        }
    }

    /// <summary>A plugin that was not run this time still depends on what it read the last time.</summary>
    public List<InputStamp> Dependencies()
    {
        var all = session.Dependencies();
        var names = all.Select(stamp => stamp.Name).ToHashSet();
        all.AddRange(storedDependencies.Where(stamp => !names.Contains(stamp.Name)));
        return all;
    }

    public IReadOnlyList<string> Notices() => storedNotices.Count == 0 ? session.Scripts.Notices : [.. storedNotices.Union(session.Scripts.Notices).Order(StringComparer.Ordinal)];

    public void Save()
    {
        if (!isChanged && !session.StoredConfigs.IsChanged)
            return;
        var bytes = StateFile.ToBytes(format, writer =>
        {
            writer.WriteList(Dependencies(), stamp => stamp.Write(writer));
            writer.WriteList(Notices(), writer.Write);
            session.StoredConfigs.Save(writer);
            writer.WriteList([.. results.Values.Where(result => File.Exists(result.Stamp.Name))], result =>
            {
                result.Stamp.Write(writer);
                writer.Write(result.Context);
                writer.WriteList(result.Messages, message => MessageSerializer.Write(writer, message));
            });
        });
        StateLocation.Save(path, bytes, session.Options.Log);
    }

    private ResultCache? Load(BinaryReader reader)
    {
        var dependencies = reader.ReadList(InputStamp.Read);
        if (!dependencies.TrueForAll(stamp => stamp.IsCurrent()))
            return null;
        storedDependencies = dependencies;
        storedNotices = reader.ReadList(r => r.ReadString());
        session.StoredConfigs.Load(reader);
        foreach (var result in reader.ReadList(r => new CachedResult(InputStamp.Read(r), r.ReadInt64(), r.ReadList(MessageSerializer.Read))))
            results[result.Stamp.Name] = result;
        return this;
    }

    /// <summary>Every option that can change a file's findings.</summary>
    private static string Describe(LintSession session)
    {
        var o = session.Options;
        string?[] parts =
        [
            o.WorkingDirectory, o.ConfigFile, o.BaseConfig, o.OverrideConfig, o.Parser, o.TypeScriptPath, o.Rules.ToJson(), o.ParserOptions.ToJson(),
            Flag(o.ConfigLookup), Flag(o.Ignore), Flag(o.AllowInlineConfig), Flag(o.AllowIgnoreFile), Flag(o.AspNet), Flag(o.SkipWarnings),
            ((Severity?)o.ReportUnusedDisableDirectives)?.ToData().Value, o.ReportUnusedInlineConfigs?.ToData().Value,
            List(o.Globals), List(o.Plugins), List(o.RuleDirectories), List(o.Extensions), List(o.IgnorePatterns),
        ];
        return string.Join('\n', parts);

        static string Flag(bool? value) => value is null ? "" : value.Value ? "on" : "off";

        static string List(IEnumerable<string>? items) => string.Join('\0', items ?? []);
    }
}
