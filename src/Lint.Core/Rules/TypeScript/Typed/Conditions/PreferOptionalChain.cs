namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/prefer-optional-chain", RuleType.Suggestion,
    "Requires ?. in place of a series of tests with && or ||, or of a fallback to {}.",
    Fixable = Fixable.Code, HasSuggestions = true, NeedsTypes = true)]
[Option("checkAny: true", "Counts the truthiness of an any as a test for null and undefined.")]
[Option("checkUnknown, checkString, checkNumber, checkBoolean, checkBigInt: true", "The same for those types.")]
[Option("requireNullish: false", "Reports only where the type of a tested operand has null or undefined.")]
[Option(UnsafeFixesKey + ": false", "Fixes, and does not just suggest, where the expression's type would change.")]
[Example("declare const box: { width: number } | undefined;\nbox && box.width;",
    "declare const box: { width: number } | undefined;\nbox?.width;")]
internal sealed class PreferOptionalChain(RuleOptions options) : Rule
{
    private const string UnsafeFixesKey = "allowPotentiallyUnsafeFixesThatModifyTheReturnTypeIKnowWhatImDoing";

    private readonly bool fixesAll = options[UnsafeFixesKey].Bool();
    private readonly bool requiresNullish = options["requireNullish"].Bool();
    private readonly TypeFlags testable = TypeFlags.Nullish | TypeFlags.Object
        | Checked(options["checkAny"], TypeFlags.Any)
        | Checked(options["checkUnknown"], TypeFlags.Unknown)
        | Checked(options["checkString"], TypeFlags.StringLike)
        | Checked(options["checkNumber"], TypeFlags.NumberLike)
        | Checked(options["checkBoolean"], TypeFlags.BooleanLike)
        | Checked(options["checkBigInt"], TypeFlags.BigIntLike);

    public override void Register(RuleContext context) => context.On<LogicalExpression>(node =>
    {
        if (node is { Operator: not "&&", Right: ObjectExpression { Properties: [] } })
            CheckFallback(context, node);
        if (node.Operator == "??" || (node.Parent as LogicalExpression)?.Operator == node.Operator)
            return;
        var previousEnd = node.Start;
        foreach (var chain in new GuardChains(context, node, testable).Find())
        {
            ReportChain(context, node, chain, previousEnd);
            previousEnd = chain[^1].Node.End;
        }
    });

    private static TypeFlags Checked(Option option, TypeFlags flags) => option.Bool(true) ? flags : TypeFlags.None;

    private static bool KeepsType(FileTypes types, List<ChainOperand> chain)
    {
        var last = chain[^1];
        if (last.OnlyEnds)
            return false;
        var staysBoolean = last.Node is UnaryExpression || last.Excluded.HasFlag(TypeFlags.Undefined);
        return staysBoolean
            || chain.Exists(operand => types.Of(operand.Node).HasPart(TypeFlags.AnyOrUnknown | TypeFlags.Undefined));
    }

    private static (Token First, Token Last) EndsOf(List<ChainOperand> chain, Node root)
    {
        var (first, last) = (chain[0].Node.FirstToken, chain[^1].Node.LastToken);
        while (first.TokenBefore.Is("(") && root.Contains(first.TokenBefore))
            first = first.TokenBefore;
        while (last.TokenAfter.Is(")") && root.Contains(last.TokenAfter))
            last = last.TokenAfter;
        return (first, last);
    }

    /// <summary>The parentheses outside a range whose partners are in it.</summary>
    private static IEnumerable<Token> ParensLeftOver(Node root, TextSpan removed)
    {
        var open = new Stack<Token>();
        foreach (var token in root.Tokens)
        {
            if (token.Is("("))
                open.Push(token);
            else if (token.Is(")") && open.Pop() is var partner && IsRemoved(partner) != IsRemoved(token))
                yield return IsRemoved(token) ? partner : token;
        }

        bool IsRemoved(Token token) => removed.Start <= token.Start && token.End <= removed.End;
    }

    private void CheckFallback(RuleContext context, LogicalExpression node)
    {
        if (node.Parent is not MemberExpression { Optional: false } member || member.Object != node)
            return;
        if (requiresNullish && !context.Types.Of(node.Left).HasPart(TypeFlags.Nullish))
            return;
        var key = member.Computed ? $"[{member.Property.Text}]" : member.Property.Text;
        var code = $"{node.Left.TextAtLeast(Precedence.Call)}?.{key}";
        context.Report(member, "preferOptionalChain", $"Write '{Wording.Excerpt(code)}' in place of the empty object.")
            .Suggest("optionalChainSuggest", "Use '?.'.", Fix.Replace(member, code));
    }

    private void ReportChain(RuleContext context, LogicalExpression root, List<ChainOperand> chain, int previousEnd)
    {
        var types = context.Types;
        if (requiresNullish && !chain.SkipLast(1).Any(guard => types.Of(guard.Node).HasPart(TypeFlags.Nullish)))
            return;
        var (first, last) = EndsOf(chain, root);
        var span = first.Through(last);
        var code = chain[^1].TextWith(AccessPath.Join(chain.Select(operand => operand.Path)));

        // A parenthesis within the chain before this one goes with that chain's fix.
        var leftOver = ParensLeftOver(root, span).Where(paren => paren.Start >= previousEnd);
        var edits = leftOver.Select(paren => Fix.Remove(paren)).Append(Fix.Replace(span, code));
        var message = $"Write '{Wording.Excerpt(code)}' in place of these tests.";
        var finding = context.Report(span, "preferOptionalChain", message);
        if (fixesAll || KeepsType(types, chain))
            finding.WithFix(edits);
        else
            finding.Suggest("optionalChainSuggest", "Use '?.'.", edits);
    }
}
