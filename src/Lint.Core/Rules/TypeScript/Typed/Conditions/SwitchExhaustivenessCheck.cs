using Lint.Syntax.RegExp;

namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/switch-exhaustiveness-check", RuleType.Suggestion,
    "Requires a switch over a union or an enum to have a case for each member.",
    HasSuggestions = true, NeedsTypes = true)]
[Option("allowDefaultCaseForExhaustiveSwitch: true", "Allows a default that no value can reach.")]
[Option("considerDefaultExhaustiveForUnions: false", "Lets a default stand for the members without a case.")]
[Option("requireDefaultForNonUnion: false", "Requires a default where the values cannot all be listed.")]
[Option("defaultCaseCommentPattern: \"^no default$\"", "A comment after the last case that counts as a default.")]
[Example("declare const side: 'left' | 'right';\nswitch (side) {\n  case 'left':\n}",
    "declare const side: 'left' | 'right';\nswitch (side) {\n  case 'left':\n  case 'right':\n}")]
internal sealed class SwitchExhaustivenessCheck(RuleOptions options) : Rule
{
    private const TypeFlags Listable = TypeFlags.Literal | TypeFlags.Nullish | TypeFlags.UniqueESSymbol;

    private readonly bool allowsIdleDefault = options["allowDefaultCaseForExhaustiveSwitch"].Bool(true);
    private readonly bool defaultCoversAll = options["considerDefaultExhaustiveForUnions"].Bool();
    private readonly bool requiresDefault = options["requireDefaultForNonUnion"].Bool();
    private readonly JsRegex defaultComment = options["defaultCaseCommentPattern"].Regex() ?? new("^no default$", "iu");

    public override void Register(RuleContext context) => context.On<SwitchStatement>(node =>
    {
        var type = context.Types.ConstrainedOf(node.Discriminant);
        var fallback = DefaultOf(node);
        var missing = MissingMembers(context.Types, node, type);
        var isOpen = type.UnionParts.Any(part => !part.IntersectionParts.Any(leaf => leaf.Is(Listable)));
        if (missing.Count > 0 && !(defaultCoversAll && fallback is not null))
        {
            var names = string.Join(" | ", missing.Select(NameOf));
            var cases = missing.Select(member => CaseFor(member, type));
            context.Report(node.Discriminant, "switchIsNotExhaustive", $"Add the missing cases: {names}.")
                .Suggest("addMissingCases", "Add the missing cases.", Insert(node, fallback, cases));
        }
        if (!allowsIdleDefault && missing.Count == 0 && !isOpen && fallback is not null)
        {
            var message = "Every member has a case, so this default only hides those added later. Remove it.";
            context.Report(fallback, "dangerousDefaultCase", message);
        }
        if (requiresDefault && isOpen && fallback is null)
        {
            var edit = Insert(node, null, ["default: { throw new Error('default case') }"]);
            context.Report(node.Discriminant, "switchIsNotExhaustive", "Cases cannot list all values. Add a default.")
                .Suggest("addMissingCases", "Add a default.", edit);
        }
    });

    private static List<TsType> MissingMembers(FileTypes types, SwitchStatement node, TsType type)
    {
        var members = type.LeafParts.Where(part => part.Is(Listable)).ToList();
        if (members.Count == 0)
            return members;
        var tests = node.Cases.Select(clause => clause.Test).OfType<Node>();
        var covered = tests.Select(test => types.ConstrainedOf(test).Regular).ToHashSet();

        // The undefined of an optional property is a type of its own.
        var coversUndefined = covered.Any(test => test.Is(TypeFlags.Undefined));
        members.RemoveAll(part => part.Is(TypeFlags.Undefined) ? coversUndefined : covered.Contains(part.Regular));
        return [.. members.OrderBy(SortKeyOf, StringComparer.InvariantCulture)];
    }

    private static string SortKeyOf(TsType member) =>
        member.Is(TypeFlags.UniqueESSymbol) ? "unique symbol" : member.Text;

    private static string NameOf(TsType member) => member.Is(TypeFlags.UniqueESSymbol)
        ? $"typeof {member.Symbol?.Name}"
        : member.Format(TypeFormat.FullyQualified | TypeFormat.AliasesOutsideScope);

    private static string CaseFor(TsType member, TsType whole)
    {
        var name = member.Symbol?.Name;
        var test = member.Is(TypeFlags.UniqueESSymbol) ? name! : NameOf(member);
        if (whole.Symbol is { } owner && name is not null && !JsChars.IsName(name))
            test = $"{owner.Name}['{name.Replace("'", "\\'").Replace("\n", "\\n").Replace("\r", "\\r")}']";
        var quoted = test.Replace("\\", "\\\\").Replace("'", "\\'");
        return $"case {test}: {{ throw new Error('Not implemented yet: {quoted} case') }}";
    }

    private static TextEdit Insert(SwitchStatement node, SyntaxElement? fallback, IEnumerable<string> cases)
    {
        var last = node.Cases.LastOrDefault();
        var newLine = "\n" + new string(' ', (last ?? (Node)node).Column);
        var code = string.Join(newLine, cases);
        if (fallback is not null)
            return Fix.Before(fallback, code + newLine);
        return last is not null
            ? Fix.After(last, newLine + code)
            : Fix.Replace(node.Discriminant.FindAfter("{").Through(node), $"{{{newLine}{code}{newLine}}}");
    }

    private SyntaxElement? DefaultOf(SwitchStatement node)
    {
        if (Array.Find(node.Cases, clause => clause.Test is null) is { } written)
            return written;
        var comment = node.Cases.LastOrDefault()?.CommentsAfter.LastOrDefault();
        return comment is not null && defaultComment.IsMatch(JsChars.Trim(comment.Value)) ? comment : null;
    }
}
