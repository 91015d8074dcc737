using System.Collections.Concurrent;
using Lint.Markup;

namespace Lint.Workspace;

/// <summary>
/// Any class of a solution may write a call of a script's function into a page. Searching them all is costly, so it is
/// the last step before a function counts as unused, and the answers are stored.
/// </summary>
internal static class ServerCalls
{
    /// <summary>Those of some names that a string in the C# files calls, or spells as a script would.</summary>
    /// <param name="names">The functions.</param>
    /// <param name="paths">The files.</param>
    /// <param name="asker">The project's folder.</param>
    /// <param name="run">Comes to depend on an edit only if the file has one of the names, or gets one.</param>
    public static IEnumerable<string> Find(List<string> names, List<string> paths, string asker, RunContext run)
    {
        var sought = string.Concat(names.Order(StringComparer.Ordinal).Select(name => name + ";"));
        var cache = run.Session.Server;
        var found = new ConcurrentBag<string>();
        run.InParallel(paths, path => cache
            .NamesIn($"calls {asker}", path, sought, run.Host, text => CalledIn(path, text, names))
            .ForEach(found.Add));
        return found;
    }

    private static List<string> CalledIn(string path, string text, List<string> names)
    {
        var candidates = names.FindAll(name => IsCalledIn(text, name));
        if (candidates.Count == 0)
            return [];
        var strings = new MarkupDocument(path, text).Server.Strings.Select(span => text[span.Start..span.End]).ToList();
        return candidates.FindAll(name => strings.Exists(value => IsCalledIn(value, name)));
    }

    private static bool IsCalledIn(string text, string name)
    {
        var mayStandAlone = char.IsLower(name[0]) && Words.IsCompoundName(name);
        for (var at = text.IndexOf(name, StringComparison.Ordinal); at >= 0;
            at = text.IndexOf(name, at + 1, StringComparison.Ordinal))
        {
            var before = text.AsSpan(0, at);
            var after = text.AsSpan(at + name.Length);
            var startsWord = Words.Last(before).Length == 0 || before is [.., '\\', _];
            if (startsWord && after is ['(', ..] || mayStandAlone && before is [.., '"'] && after is ['"', ..])
                return true;
        }
        return false;
    }
}
