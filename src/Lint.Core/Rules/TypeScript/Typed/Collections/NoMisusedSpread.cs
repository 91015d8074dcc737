namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-misused-spread", RuleType.Problem,
    "Reports spreading a value that loses its content or its methods that way.",
    HasSuggestions = true, NeedsTypes = true)]
[Option("allow: []", "Types that may be spread. " + Specifiers.Form)]
[Example("const sizes = { ...new Map([['a', 1]]) };", "const sizes = Object.fromEntries(new Map([['a', 1]]));")]
internal sealed class NoMisusedSpread(RuleOptions options) : Rule
{
    private static readonly Misuse Promise = new("Promise", "a promise copies nothing of its value. Await it");
    private static readonly Misuse Map = new("Map", "a map copies none of its entries. Use 'Object.fromEntries'");

    // The first that fits is reported.
    private static readonly (Misuse Misuse, Func<TsType, bool> Fits)[] Misuses =
    [
        (Promise, type => type.IsPromise),
        (new("Function", "a function copies nothing. Call it"),
            type => type.CallSignatures.Count > 0 && type.Properties.Count == 0),
        (Map, type => IsIterableMap(type) || type.IsBuiltIn("WeakMap")),
        (new("Array", "an array makes its indexes the keys. Spread it into an array"), type => type.IsArrayOrTuple),
        (new("Iterable", "an iterable copies none of its items. Spread it into an array"),
            type => type.WellKnownProperty("iterator") is not null),
        (new("ClassInstance", "an instance drops its methods. Copy the properties by name"), IsInstance),
        (new("ClassDeclaration", "a class copies only its static fields. Copy them by name"), IsClass),
    ];

    private readonly Specifiers allowed = new(options["allow"]);

    public override void Register(RuleContext context)
    {
        context.On<JSXSpreadAttribute>(node => CheckInObject(context, node, node.Argument));
        context.On<SpreadElement>(node =>
        {
            if (node.Parent is ObjectExpression)
                CheckInObject(context, node, node.Argument);
            else if (node.Parent is ArrayExpression or CallExpression)
                CheckInList(context, node);
        });
    }

    private static bool MayBeString(TsType type) => type.LeafParts.Any(part => part.Is(TypeFlags.StringLike));

    private static bool IsIterableMap(TsType type) => type.IsBuiltIn("Map") || type.IsBuiltIn("ReadonlyMap");

    private static bool IsInstance(TsType type) => type.ConstructSignatures.Count == 0
        && type.Symbol is { } symbol && symbol.Is(SymbolFlags.Class | SymbolFlags.Variable)
        && symbol.Type.ConstructSignatures.Count > 0;

    private static bool IsClass(TsType type) => type.Is(ObjectFlags.InstantiationExpressionType)
        || type.Symbol?.ValueDeclaration?.Kind is TsKind.ClassDeclaration or TsKind.ClassExpression;

    private static Misuse? MisuseOf(TsType type) => Misuses
        .Where(entry => !(entry.Misuse.Kind == "Iterable" && MayBeString(type)))
        .FirstOrDefault(entry => type.LeafParts.Any(entry.Fits)).Misuse;

    private void CheckInList(RuleContext context, SpreadElement node)
    {
        var type = context.Types.ConstrainedOf(node.Argument);
        if (!MayBeString(type) || allowed.Match(type))
            return;
        var message = "Spreading a string splits emoji and accented letters apart. Use 'Intl.Segmenter'.";
        context.Report(node, "noStringSpread", message);
    }

    private void CheckInObject(RuleContext context, Node node, Node value)
    {
        var type = context.Types.ConstrainedOf(value);
        if (type.Once(MisuseOf) is not { } misuse || allowed.Match(type))
            return;
        var message = $"In an object, spreading {misuse.Advice}.";
        var finding = context.Report(node, $"no{misuse.Kind}SpreadInObject", message);
        if (misuse == Promise)
        {
            var operand = value is TSNonNullExpression ? value.Text : value.TextAtLeast(Precedence.Update);
            finding.Suggest("addAwait", "Await it.", Fix.Replace(value, "await " + operand));
        }
        else if (misuse == Map && type.UnionParts.All(part => part.IntersectionParts.Any(IsIterableMap)))
        {
            var replaced = node.Parent is ObjectExpression { Properties: [_] } whole ? whole : value;
            var edit = replaced.Rewritten($"Object.fromEntries({value.OperandText})");
            finding.Suggest("replaceMapSpreadInObject", "Use 'Object.fromEntries'.", edit);
        }
    }

    private sealed record Misuse(string Kind, string Advice);
}
