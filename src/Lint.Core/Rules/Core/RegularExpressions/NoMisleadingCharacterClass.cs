using System.Globalization;
using Lint.Syntax.RegExp;

namespace Lint.Rules.Core;

[Rule("no-misleading-character-class", RuleType.Problem,
    "Reports characters in a class that look like one but match as several.",
    HasSuggestions = true, Recommended = true)]
[Option("allowEscape: false", "Allows such sequences when they are written with escapes.")]
[Example("const thumb = /[👍]/;", "const thumb = /[👍]/u;")]
internal sealed class NoMisleadingCharacterClass(RuleOptions options) : Rule
{
    private const int Joiner = 0x200D;

    private readonly bool allowEscape = options["allowEscape"].Bool();

    public override void Register(RuleContext context)
    {
        var overridden = new HashSet<Node>();
        RegexUse.OnEach(context, context.Scopes, regex =>
        {
            if (regex is { Node: Invocation { Arguments.Length: > 1 }, PatternNode: RegExpLiteral literal })
            {
                overridden.Add(literal);
                Check(context, regex with { Pattern = literal.Pattern });
            }
            else if (regex.Node is Invocation ? !PassesLiteral(regex) : !overridden.Contains(regex.Node))
            {
                Check(context, regex);
            }
        });

        // That literal is checked where it stands.
        bool PassesLiteral(RegexUse regex) =>
            Constants.Evaluate(regex.PatternNode, context.Scopes)?.Value is RegExpLiteral;
    }

    private void Check(RuleContext context, RegexUse regex)
    {
        var isPlain =
            System.Text.Ascii.IsValid(regex.Pattern) && !regex.Pattern.Contains("\\u", StringComparison.Ordinal);
        if (isPlain || regex.Flags is null)
            return;
        var places = LiteralPlaces.Of(regex.PatternNode);
        var found = regex.Parts().OfType<RegExpClass>().SelectMany(Runs).SelectMany(run => Find(run, regex, IsAllowed));
        foreach (var (id, first, last) in places is null ? found.DistinctBy(problem => problem.Id) : found)
        {
            context.Report(places is null ? regex.PatternNode.Span : Place(first, last), id, Describe(id))
                .Suggest("suggestUnicodeFlag", "Add the 'u' flag.", id == "surrogatePairWithoutUFlag" ? regex.WithUnicodeFlag('u') : null);
        }

        TextSpan Place(RegExpNode first, RegExpNode last) => new(places[first.Start].Start, places[last.End - 1].End);

        // A backslash before the character itself does not make it any clearer.
        bool IsAllowed(RegExpCharacter character)
        {
            if (!allowEscape)
                return false;
            var written = places is null ? regex.Raw(character) : context.Source.Slice(Place(character, character));
            return written.StartsWith('\\') && written.TrimStart('\\') != RegexUse.TextOf(character);
        }
    }

    /// <summary>The runs of characters that stand next to each other in a class.</summary>
    private static IEnumerable<List<RegExpCharacter>> Runs(RegExpClass characterClass)
    {
        var run = new List<RegExpCharacter>();
        foreach (var part in characterClass.Children)
        {
            if ((part as RegExpCharacter ?? (part as RegExpClassRange)?.Min) is { } character)
                run.Add(character);
            if (part is RegExpCharacter)
                continue;
            yield return run;
            run = part is RegExpClassRange range ? [range.Max] : [];
        }
        yield return run;
    }

    private static List<(string Id, RegExpNode First, RegExpNode Last)> Find(
        List<RegExpCharacter> run, RegexUse regex, Func<RegExpCharacter, bool> isAllowed)
    {
        var found = new List<(string Id, RegExpNode First, RegExpNode Last)>();
        for (var i = 1; i < run.Count; i++)
        {
            var (before, character) = (run[i - 1], run[i]);
            if (isAllowed(character))
                continue;
            if (IsCombining(character) && !IsCombining(before))
                found.Add(("combiningClass", before, character));
            if (isAllowed(before))
                continue;
            if (before.Value is >= 0xD800 and < 0xDC00 && character.Value is >= 0xDC00 and < 0xE000)
            {
                var hasFlag = IsBraced(before) || IsBraced(character);
                found.Add((hasFlag ? "surrogatePair" : "surrogatePairWithoutUFlag", before, character));
            }
            if (IsSkinTone(character) && !IsSkinTone(before))
                found.Add(("emojiModifier", before, character));
            if (IsFlagLetter(character) && IsFlagLetter(before))
                found.Add(("regionalIndicatorSymbol", before, character));
            var after = run.ElementAtOrDefault(i + 1);
            var joinsTwo = character.Value == Joiner && before.Value != Joiner && after is { Value: not Joiner };
            if (!joinsTwo || isAllowed(after!))
                continue;
            if (found.FindIndex(problem => problem.Id == "zwj" && problem.Last == before) is >= 0 and var joined)
                found[joined] = found[joined] with { Last = run[i + 1] };
            else
                found.Add(("zwj", before, run[i + 1]));
        }
        return found;

        bool IsBraced(RegExpCharacter character) => regex.Raw(character).StartsWith("\\u{", StringComparison.Ordinal);
    }

    private static bool IsCombining(RegExpCharacter character) => CharUnicodeInfo.GetUnicodeCategory(character.Value)
        is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark or UnicodeCategory.EnclosingMark;

    private static bool IsSkinTone(RegExpCharacter character) => character.Value is >= 0x1F3FB and <= 0x1F3FF;

    private static bool IsFlagLetter(RegExpCharacter character) => character.Value is >= 0x1F1E6 and <= 0x1F1FF;

    private static string Describe(string id) => id switch
    {
        "surrogatePairWithoutUFlag" =>
            "The class matches each half of this surrogate pair on its own. Add the 'u' flag.",
        "surrogatePair" => "The class matches each half of this surrogate pair on its own. Write it as one code point.",
        "combiningClass" => "The class matches this character and its combining mark separately. Use an alternation.",
        "emojiModifier" => "The class matches this emoji and its skin tone separately. Use an alternation.",
        "regionalIndicatorSymbol" => "The class matches the two letters of this flag separately. Use an alternation.",
        _ => "The class matches the parts of this joined sequence separately. Use an alternation.",
    };
}
