using System.Collections.Concurrent;
using Lint.Markup;

namespace Lint.Workspace;

/// <summary>
/// Any class of a solution may write script into a page. Searching them all is costly, so it is the last step before a
/// name counts as unused or undefined. The answers are stored, and an edit matters only to a file with such a name.
/// </summary>
/// <param name="paths">The files of C# and Visual Basic.</param>
/// <param name="asker">The project's folder.</param>
/// <param name="run">The request.</param>
internal sealed class ServerScripts(List<string> paths, string asker, RunContext run)
{
    private delegate bool Test(string name, ReadOnlySpan<char> before, ReadOnlySpan<char> after);

    /// <summary>Those of some functions that a string calls, or spells as a script would.</summary>
    public IEnumerable<string> FindCalled(List<string> names) => Find("called", names, IsCall);

    /// <summary>Those of some names that a string declares.</summary>
    public IEnumerable<string> FindDeclared(List<string> names) => Find("declared", names, IsDeclaration);

    private static bool IsCall(string name, ReadOnlySpan<char> before, ReadOnlySpan<char> after)
    {
        var startsWord = Words.Last(before).Length == 0 || before is [.., '\\', _];
        var standsAlone = before is [.., '"'] && after is ['"', ..];
        return startsWord && after is ['(', ..] || standsAlone && char.IsLower(name[0]) && Words.IsCompoundName(name);
    }

    private static bool IsDeclaration(string name, ReadOnlySpan<char> before, ReadOnlySpan<char> after) =>
        before.EndsWith("function ") && after.TrimStart() is ['(', ..]
        || (before.EndsWith("var ") || before.EndsWith("window.")) && after.TrimStart() is ['=', not '=', ..];

    private static List<string> Search(string path, string text, List<string> names, Test test)
    {
        var candidates = names.FindAll(name => StandsIn(text, name, test));
        if (candidates.Count == 0)
            return [];
        var strings = FileKinds.Is(path, ".vb;")
            ? [.. text.Split('\n').SelectMany(line => line.Split('"').Where((_, i) => i % 2 == 1))]
            : new MarkupDocument(path, text).Server.Strings.Select(span => text[span.Start..span.End]).ToList();
        return candidates.FindAll(name => strings.Exists(value => StandsIn(value, name, test)));
    }

    private static bool StandsIn(string text, string name, Test test)
    {
        for (var at = Next(0); at >= 0; at = Next(at + 1))
        {
            if (test(name, text.AsSpan(0, at), text.AsSpan(at + name.Length)))
                return true;
        }
        return false;

        int Next(int from) => text.IndexOf(name, from, StringComparison.Ordinal);
    }

    private ConcurrentBag<string> Find(string question, List<string> names, Test test)
    {
        var found = new ConcurrentBag<string>();
        if (names.Count == 0)
            return found;
        var sought = string.Concat(names.Order(StringComparer.Ordinal).Select(name => name + ";"));
        var cache = run.Session.Server;
        run.InParallel(paths, path => cache
            .NamesIn($"{question} {asker}", path, sought, run.Host, text => Search(path, text, names, test))
            .ForEach(found.Add));
        return found;
    }
}
