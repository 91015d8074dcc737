using System.Collections.Concurrent;
using Lint.Markup;

namespace Lint.Workspace;

/// <summary>
/// Any class of a solution may write a call of a script's function into a page. Reading them all is costly, so it is
/// the last step before a function counts as unused.
/// </summary>
internal static class ServerCalls
{
    /// <summary>Those of some names that a string in the C# files calls, or spells as a script would.</summary>
    public static IEnumerable<string> Find(List<string> names, List<string> paths, RunContext run)
    {
        var found = new ConcurrentBag<string>();
        run.InParallel(paths, path =>
        {
            var text = ReadOrEmpty(path, run.Host);
            var candidates = names.FindAll(name => IsCalledIn(text, name));
            if (candidates.Count == 0)
                return;
            foreach (var span in new MarkupDocument(path, text).Server.Strings)
                candidates.FindAll(name => IsCalledIn(text[span.Start..span.End], name)).ForEach(found.Add);
        });
        return found;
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

    private static string ReadOrEmpty(string path, TrackedHost host)
    {
        try
        {
            return host.Read(path).Text;
        }
        catch (Exception e) when (e.IsFileError())
        {
            // The compiler says why.
            return "";
        }
    }
}
