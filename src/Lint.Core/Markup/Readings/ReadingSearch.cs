namespace Lint.Markup;

/// <summary>
/// Looks for readings that parse, until each branch is in one. After a syntax error it changes what the server does
/// near there, and keeps a change that gets the parser further.
/// </summary>
internal sealed class ReadingSearch(MarkupDocument document, EmbeddedScript plain, ParserOptions options)
{
    private const int MaxReadings = 16;
    private const int MaxParses = 200;
    private const int MaxCharacters = 4 << 20;
    private const int NearbyValues = 2;
    private const int NearbyChoices = 4;

    // Nothing, digits of a number or an escape, a separator, a module's name, and the end of a range of characters.
    private static readonly string[] OtherValues = ["", "1111", ",", "''", "~"];

    private readonly ScriptRegion region = plain.Region;
    private readonly IReadOnlyList<ServerSpan> spans = document.SpansIn(plain.Region);
    private readonly ServerBranches flow = new(document, plain.Region);
    private readonly List<ServerSpan> holes = TemplateHoles.In(document, plain.Region);
    private int parsesLeft = Math.Clamp(MaxCharacters / (plain.Region.Span.Length + 1), 1, MaxParses);

    public ScriptBlock Run()
    {
        var block = new ScriptBlock(region, plain) { IsNew = true };
        var first = Repair(new Reading([], [], []), []);
        if (first.Script.Tree is null)
            return IsScriptAtFault(first) ? block with { Broken = first.Script } : block with { IsSkipped = true };

        var found = new List<Attempt> { first };
        var unread = flow.Branches.FindAll(branch => HasCode(branch) && !first.Reading.Writes(branch));
        while (unread is [var wanted, ..] && found.Count < MaxReadings && parsesLeft > 0)
        {
            // Other branches that are still unread come along, so that independent choices share their readings.
            var arms = Enumerable.Reverse(unread).SelectMany(branch => branch.Path);
            var attempt = Repair(found[^1].Reading.Taking(arms), wanted.Path);
            if (attempt.Script.Tree is not null)
                found.Add(attempt);
            else if (wanted.Span.Contains(attempt.ErrorInFile) && IsScriptAtFault(attempt))
                block = block with { Broken = block.Broken ?? attempt.Script };
            else
                block = block with { IsSkipped = true };
            unread.RemoveAll(branch => branch == wanted || found[^1].Reading.Writes(branch));
        }
        return block with
        {
            Readings = found.ConvertAll(attempt => attempt.Script),
            IsSkipped = block.IsSkipped || unread.Count > 0,
        };
    }

    // A separator between the items of a loop needs no reading of its own.
    private bool HasCode(Branch branch) =>
        !document.Masked(branch.Span).Trim(" \t\r\n,;+" + HtmlScanner.Server).IsEmpty;

    private bool IsScriptAtFault(Attempt attempt) =>
        parsesLeft > 0 && !new ErrorBlame(document, attempt.Script, flow, holes).MayBeServers();

    private Attempt Repair(Reading start, Arm[] wanted)
    {
        var best = Try(start);
        while (best.Script.Tree is null)
        {
            var better = Changes(best, wanted).TakeWhile(_ => parsesLeft > 0).Select(Try)
                .FirstOrDefault(other => other.Progress > best.Progress);
            if (better is null)
                break;
            best = better;
        }
        return best;
    }

    private IEnumerable<Reading> Changes(Attempt failed, Arm[] wanted)
    {
        var (reading, error) = (failed.Reading, failed.ErrorInFile);
        foreach (var hole in Near(holes.Except(reading.Holes), error))
            yield return reading.Filling(hole);

        var written = failed.Script.Splices.Select(splice => splice.Server).OfType<ServerSpan>().Intersect(spans);
        foreach (var span in Near(written.Where(span => span.Kind == ServerKind.Value || document.MayWriteScript(span)),
            error))
        {
            foreach (var value in span.Kind == ServerKind.Value ? OtherValues : [EmbeddedScript.Placeholder])
                yield return reading.Writing(span, value);
        }

        // The line breaks inside server code never reach a string that it stands in.
        var code = spans.Where(span => span.Kind == ServerKind.Code).ToList();
        if (code.Count > 0 && document.Text.AsSpan(error) is ['"' or '\'', ..])
            yield return code.Aggregate(reading, (changed, span) => changed.Writing(span, ""));

        var choices = flow.Branches
            .SelectMany(branch => branch.Path.Where((_, depth) => branch.Path.Take(depth).All(reading.Takes)))
            .Select(arm => arm.Choice).Distinct().Except(wanted.Select(arm => arm.Choice))
            .Where(choice => choice.Start <= error).Reverse().Take(NearbyChoices);
        foreach (var arm in choices.SelectMany(choice => choice.Outcomes.Select(index => new Arm(choice, index))))
        {
            if (!reading.Takes(arm))
                yield return reading.Taking(arm);
        }
    }

    // An error in a string or a regular expression may stand at its start, before the value that causes it.
    private IEnumerable<ServerSpan> Near(IEnumerable<ServerSpan> candidates, int error)
    {
        var endOfLine = CSharpLiterals.EndOfLine(document.Text, error);
        var sides = candidates.TakeWhile(span => span.Start < endOfLine || span.Start == error)
            .ToLookup(span => span.Start <= error);
        return sides[true].Reverse().Take(NearbyValues).Concat(sides[false].Take(NearbyValues));
    }

    private Attempt Try(Reading reading)
    {
        parsesLeft--;
        List<TextSpan> omitted =
            [.. flow.Branches.Where(branch => !reading.Writes(branch)).Select(branch => branch.Span)];
        List<ServerSpan> all =
        [
            .. spans.Concat(reading.Holes).Where(span => !IsIn(omitted, span.Start))
                .Concat(omitted.Select(span => new ServerSpan(span.Start, span.End, ServerKind.Code)))
                .OrderBy(span => span.Start),
        ];
        return new(reading, new EmbeddedScript(document, region, options, all, reading.StandIns) { Omitted = omitted });
    }

    private static bool IsIn(List<TextSpan> spans, int offset) =>
        spans.ElementAtOrDefault(spans.FirstIndex(span => span.End > offset)).Contains(offset);

    private sealed record Attempt(Reading Reading, EmbeddedScript Script)
    {
        public int ErrorInFile => Script.ToFile(Script.Error!.Offset);

        // Errors such as a redeclaration are looked for only once all has been parsed.
        public long Progress => Script.Error is not { } error ? long.MaxValue
            : ErrorInFile + (error.IsInGrammar ? 0L : int.MaxValue);
    }
}
