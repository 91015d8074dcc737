namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/unified-signatures", RuleType.Suggestion,
    "Reports overloads that one signature with a union or an optional parameter could replace.")]
[Option("ignoreDifferentlyNamedParameters: false", "Keeps overloads apart whose parameters have different names.")]
[Option("ignoreOverloadsWithDifferentJSDoc: false", "Keeps overloads apart whose block comments differ.")]
[Example("declare function find(id: number): Item;\ndeclare function find(id: string): Item;",
    "declare function find(id: number | string): Item;")]
internal sealed class UnifiedSignatures(RuleOptions options) : Rule
{
    private static readonly NodeKind[] Lists =
    [
        NodeKind.Program, NodeKind.TSModuleBlock, NodeKind.ClassBody, NodeKind.TSInterfaceBody, NodeKind.TSTypeLiteral,
    ];

    private readonly bool compareNames = options["ignoreDifferentlyNamedParameters"].Bool();
    private readonly bool compareComments = options["ignoreOverloadsWithDifferentJSDoc"].Bool();

    public override void Register(RuleContext context) => context.On(Lists, node =>
    {
        var declared = (node.Parent as TSInterfaceDeclaration)?.TypeParameters
            ?? (node.Parent as ClassDeclaration)?.TypeParameters;
        var outerTypes = declared?.Params ?? [];
        foreach (var group in node.Members.Select(Read).OfType<Overload>().GroupBy(overload => overload.Key))
        {
            var overloads = group.ToList();
            for (var i = 0; i < overloads.Count; i++)
            {
                foreach (var later in overloads.Skip(i + 1).Where(later => AreAlike(overloads[i], later, outerTypes)))
                    Compare(context, overloads[i], later);
            }
        }
    });

    private static Overload? Read(Node member) => member.SkipExport switch
    {
        TSDeclareFunction function => new(function.Id?.Name ?? "default", member, function),
        ClassMethod { Value: not Function, Kind: "method" or "constructor" } method =>
            new($"{method.Static} {method.KeyText}", member, method.Value),
        TSMethodSignature { Kind: "method" } method => new(method.KeyText, member, method),
        TSSignature signature => new(signature.Type, member, signature),
        _ => null,
    };

    private bool AreAlike(Overload first, Overload second, TSTypeParameter[] outerTypes) =>
        first.Signature.ReturnType?.TypeAnnotation.Text == second.Signature.ReturnType?.TypeAnnotation.Text
        && TypeParametersOf(first).SequenceEqual(TypeParametersOf(second))
        && Mentions(first, outerTypes) == Mentions(second, outerTypes)
        && HaveMergeableThis(ThisOf(first), ThisOf(second))
        && !(compareNames && DifferInNames(first, second))
        && !(compareComments && CommentOf(first) != CommentOf(second));

    private static void Compare(RuleContext context, Overload first, Overload second)
    {
        if (first.Parameters.Length == second.Parameters.Length)
            CompareTypes(context, first, second);
        else if (first.Parameters.Length < second.Parameters.Length)
            CompareLengths(context, first, second);
        else
            CompareLengths(context, second, first);
    }

    private static void CompareTypes(RuleContext context, Overload first, Overload second)
    {
        var differences = first.Parameters.Zip(second.Parameters)
            .Where(pair => TypeOf(pair.First) != TypeOf(pair.Second) || !HaveSameForm(pair.First, pair.Second))
            .ToList();
        if (differences.Count == 0)
        {
            context.Report((Node)second.Signature, "allParametersAreSame",
                $"{ThisAnd(first)} have the same parameters. Remove one.");
        }
        else if (differences is [var (one, other)] && one is not RestElement && HaveSameForm(one, other))
        {
            var union = $"{TypeOf(one) ?? "any"} | {TypeOf(other) ?? "any"}";
            context.Report(other, "singleParameterDifference",
                $"{ThisAnd(first)} differ in one parameter. Merge them, with the type '{union}'.");
        }
    }

    private static void CompareLengths(RuleContext context, Overload shorter, Overload longer)
    {
        var (few, many) = (shorter.Parameters, longer.Parameters);
        var startAlike = few.Zip(many).All(pair => TypeOf(pair.First) == TypeOf(pair.Second));
        var oneMoreWillDo = many.Skip(few.Length + 1).All(extra => extra is RestElement or Pattern { Optional: true });
        if (!startAlike || !oneMoreWillDo || few is [.., RestElement])
            return;
        context.Report(many[^1], many[^1] is RestElement ? "omittingRestParameter" : "omittingSingleParameter",
            $"{ThisAnd(shorter)} differ only in extra parameters. Merge them, with those optional.");
    }

    private static string ThisAnd(Overload other) => $"This overload and the one at line {other.Member.Line}";

    private static Identifier? ThisOf(Overload overload) =>
        overload.Parameters is [Identifier { Name: "this" } self, ..] ? self : null;

    // 'this' cannot be optional, and 'this: void' cannot be part of a union.
    private static bool HaveMergeableThis(Identifier? one, Identifier? other) =>
        (one is null) == (other is null)
        && one?.TypeAnnotation?.TypeAnnotation is not TSVoidKeyword
        && other?.TypeAnnotation?.TypeAnnotation is not TSVoidKeyword;

    private static bool DifferInNames(Overload first, Overload second) => first.Parameters.Zip(second.Parameters)
        .Any(pair => pair.First.Type == pair.Second.Type && NameOf(pair.First) != NameOf(pair.Second));

    private static string? TypeOf(Node parameter) => (parameter as Pattern)?.TypeAnnotation?.TypeAnnotation.Text;

    private static string? NameOf(Node parameter) => ((parameter as RestElement)?.Argument ?? parameter).PlainName;

    private static bool HaveSameForm(Node one, Node other) =>
        (one is RestElement) == (other is RestElement) && (one as Pattern)?.Optional == (other as Pattern)?.Optional;

    private static string? CommentOf(Overload overload) =>
        overload.Member.CommentsBefore.FindLast(comment => comment.Type == TokenType.Block)?.Value;

    private static IEnumerable<(string, string?)> TypeParametersOf(Overload overload) =>
        overload.Signature.TypeParameters?.Params.Select(each => (each.Name.Name, each.Constraint?.Text)) ?? [];

    private static bool Mentions(Overload overload, TSTypeParameter[] types) => overload.Parameters.Any(parameter =>
    {
        var type = (parameter as Pattern)?.TypeAnnotation?.TypeAnnotation;
        while (((type as TSArrayType)?.ElementType ?? (type as TSTypeOperator)?.TypeAnnotation) is { } inner)
            type = inner;
        return Array.Exists(types, outer => outer.Name.Name == type?.ReferencedName);
    });

    private sealed record Overload(string Key, Node Member, ISignature Signature)
    {
        public Node[] Parameters { get; } =
            Array.ConvertAll(Signature.Params, parameter => (parameter as TSParameterProperty)?.Parameter ?? parameter);
    }
}
