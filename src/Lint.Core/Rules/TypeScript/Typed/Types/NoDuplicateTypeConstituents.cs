namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-duplicate-type-constituents", RuleType.Suggestion,
    "Reports a type that is twice in a union or an intersection.",
    Fixable = Fixable.Code, Recommended = true, NeedsTypes = true)]
[Option("ignoreIntersections: false", "Leaves intersections alone.")]
[Option("ignoreUnions: false", "Leaves unions alone.")]
[Example("type Id = string | number | string;", "type Id = string | number;")]
internal sealed class NoDuplicateTypeConstituents(RuleOptions options) : Rule
{
    private readonly bool ignoresIntersections = options["ignoreIntersections"].Bool();
    private readonly bool ignoresUnions = options["ignoreUnions"].Bool();

    public override void Register(RuleContext context)
    {
        if (!ignoresUnions)
            context.On<TSUnionType>(union => Check(context, union));
        if (!ignoresIntersections)
            context.On<TSIntersectionType>(intersection => Check(context, intersection));
    }

    private static Node[] PartsOf(Node list) => (list as TSUnionType)?.Types ?? ((TSIntersectionType)list).Types;

    private static void Check(RuleContext context, Node whole)
    {
        if (whole.Parent!.NodeKind == whole.NodeKind)
            return;
        var isOptional = whole is TSUnionType
            && whole.Parent.Parent is Identifier { Optional: true, Parent: ISignature };
        var byType = new Dictionary<TsType, Node>();
        var byText = new Dictionary<string, Node>();
        Array.ForEach(PartsOf(whole), Visit);

        void Visit(Node part)
        {
            var type = context.Types.Of(part);
            if (type.IsError)
                return;

            // Two type literals are two types, however alike they are.
            var spelling = Spelling(part);
            if ((byText.GetValueOrDefault(spelling) ?? byType.GetValueOrDefault(type)) is { } first)
            {
                Report(context, part, "duplicate", $"This is the same type as '{Wording.Excerpt(first.Text)}'.");
                return;
            }
            if (isOptional && type.Is(TypeFlags.Undefined))
                Report(context, part, "unnecessary", "An optional parameter already takes 'undefined'.");
            byType[type] = byText[spelling] = part;
            if (part.NodeKind == whole.NodeKind)
                Array.ForEach(PartsOf(part), Visit);
        }
    }

    /// <summary>The shape of the syntax, without separators, parentheses and comments.</summary>
    private static string Spelling(Node type)
    {
        var shape = type.Subtree.Select(node => $"{node.Type}{node.Subtree.Count}");
        var words = type.Tokens.Select(token => token.Text).Where(text => text is not ("," or ";" or "(" or ")"));
        return string.Join(' ', shape.Concat(words));
    }

    private static void Report(RuleContext context, Node part, string id, string problem)
    {
        var span = part.SpanWithParens;
        var tokens = part.Parent!.Tokens;
        var own = tokens.FindAll(token => span.Contains(token.Span) && !part.Contains(token));
        var before = tokens.FindLast(token => token.End <= span.Start);
        var separator = before ?? tokens.Find(token => token.Start >= span.End)!;
        context.Report(part.Span with { End = span.End }, id, $"{problem} Remove it.")
            .WithFix([.. own.Select(Fix.Remove), Fix.Remove(part), Fix.Remove(separator)]);
    }
}
