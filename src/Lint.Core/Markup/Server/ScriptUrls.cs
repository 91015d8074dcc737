using System.Collections.Concurrent;

namespace Lint.Markup;

/// <summary>
/// Weighs a URL that nothing serves against the other URLs of the application's scripts. They show what a base or a
/// wrapper puts before it, and whether a fallback is meant to answer it.
/// </summary>
internal sealed class ScriptUrls(RouteTable table, IEnumerable<ScriptUse> uses)
{
    // So many URLs that the routes serve show that the routes are understood.
    private const int Several = 3;

    private readonly ILookup<string, ScriptUse> bySender = uses
        .Where(use => use.Kind == UseKind.Url && RequestPath.NamesNoFile(use.Name))
        .DistinctBy(use => (use.Owner, use.Name)).ToLookup(use => use.Owner);

    private readonly HashSet<string> linkedControllers =
        new(uses.Where(use => use.Kind == UseKind.Action).Select(use => use.Owner), StringComparer.OrdinalIgnoreCase);

    private readonly ConcurrentDictionary<string, Tally> tallies = new();

    private List<RouteAnswer> AtRoot =>
        field ??= [.. bySender.SelectMany(group => group).Select(use => use.Name).Distinct().Select(table.Ask)];

    private int ServedCount => AtRoot.Count(answer => answer.IsSurelyServed);

    /// <summary>What a sender most likely puts before its URLs.</summary>
    public string PrefixOf(string sender) => sender is "" or RequestFinder.Stored ? "" : TallyOf(sender).Prefix;

    /// <summary>Whether the URL is served if something that is not in sight adds to it.</summary>
    public bool MayBeCompleted(ScriptUse use)
    {
        if (use.Owner.Length == 0)
            return false;
        var path = RequestPath.Parse(use.Name);
        var url = use.IsKept ? $"/{string.Join('/', path.Segments)}/{ServerFacts.Hole}" : use.Name;
        var isSettled = use.Owner is not (RequestFinder.Stored or RequestFinder.Option)
            && TallyOf(use.Owner).Fitting >= Several;
        var prefixes = isSettled ? [] : table.PrefixesOf(path);
        return prefixes.Append(PrefixOf(use.Owner)).Append("").Any(prefix => table.Ask(prefix + url).IsSurelyServed);
    }

    /// <summary>Whether a URL that leads into the application can mean nothing but one of its endpoints.</summary>
    public bool IsMeantForRoutes(ScriptUse use, RouteAnswer answer, bool isNearMiss)
    {
        var isRuledOut = !answer.MayFallBack || isNearMiss || HasServedSibling(answer) || AreRoutesUnderstood();
        return isRuledOut && (use.Owner.Length == 0 || IsSentAsAssumed(use, answer, isNearMiss));
    }

    private bool IsSentAsAssumed(ScriptUse use, RouteAnswer answer, bool isNearMiss)
    {
        var hasSupport = isNearMiss || HasServedSibling(answer) || AreRoutesUnderstood();
        if (use.Owner is RequestFinder.Stored or RequestFinder.Option)
            return hasSupport || AtRoot.Count(other => other.IsUnserved) <= ServedCount + Several;

        // A sender that has other servers' URLs too may have one that only looks like the application's.
        var (_, fitting, unserved, foreign) = TallyOf(use.Owner);
        var others = unserved - (answer.IsUnserved && !isNearMiss ? 1 : 0);
        var doubt = Math.Max(0, others) + (fitting < Several ? foreign / 2 : 0);
        var isFromRoot = !use.Owner.EndsWith(RequestFinder.AfterBase, StringComparison.Ordinal);
        return fitting > doubt || isNearMiss && fitting == doubt || isFromRoot && doubt == 0 && hasSupport;
    }

    private bool HasServedSibling(RouteAnswer answer)
    {
        var home = answer.Home;
        return home is [.., var last] && linkedControllers.Contains(last) || AtRoot.Exists(other => other.IsSurelyServed
            && other.Path.Segments.Take(home.Length).SequenceEqual(home, StringComparer.OrdinalIgnoreCase));
    }

    private bool AreRoutesUnderstood() =>
        ServedCount >= Several && ServedCount > AtRoot.Count(answer => answer.IsUnserved);

    private Tally TallyOf(string sender) => tallies.GetOrAdd(sender, _ =>
    {
        var urls = bySender[sender].Select(use => use.Name).ToList();
        var prefixes = urls.SelectMany(url => table.PrefixesOf(RequestPath.Parse(url))).Distinct()
            .Order(StringComparer.Ordinal).Prepend("");

        // One URL fits some prefix by chance.
        return prefixes.Select(prefix => Count(prefix, urls))
            .Where(tally => tally.Prefix.Length == 0 || tally.Fitting > 1).MaxBy(tally => tally.Fitting)!;
    });

    private Tally Count(string prefix, List<string> urls)
    {
        var answers = urls.ConvertAll(url => table.Ask(prefix + url));
        var unserved = answers.FindAll(answer => answer.IsUnserved);
        var nearMisses = unserved.Count(answer => table.Correct(answer) is not null);
        return new(
            prefix,
            answers.Count(answer => answer.IsSurelyServed) + nearMisses,
            unserved.Count - nearMisses,
            answers.Count(answer => answer is { Served: [], IsOwn: false }));
    }

    /// <summary>How a sender's URLs fare after a prefix. Those that fit are served, or nearly.</summary>
    private sealed record Tally(string Prefix, int Fitting, int Unserved, int Foreign);
}
