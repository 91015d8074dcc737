namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-base-to-string", RuleType.Suggestion,
    "Reports turning into text an object that gives only \"[object Object]\".", Recommended = true, NeedsTypes = true)]
[Option("ignoredTypeNames: [\"Error\", \"RegExp\", \"URL\", \"URLSearchParams\"]", "Types to trust, with subtypes.")]
[Option("checkUnknown: false", "Also reports unknown, and type parameters without a constraint.")]
[Example("const user = { name: 'Ada' };\nString(user);", "const user = { name: 'Ada' };\nJSON.stringify(user);")]
internal sealed class NoBaseToString(RuleOptions options) : Rule
{
    private static readonly string[] Converters = ["toString", "toLocaleString", "valueOf"];

    private readonly bool checksUnknown = options["checkUnknown"].Bool();
    private readonly string[] ignored =
        options["ignoredTypeNames"].Strings("Error", "RegExp", "URL", "URLSearchParams");

    /// <summary>How often a value turns into "[object Object]".</summary>
    private enum Risk { Never, Sometimes, Always }

    public override void Register(RuleContext context)
    {
        context.On<InfixExpression>(node =>
        {
            if (node.Operator is not ("+" or "+="))
                return;
            if (context.Types.Of(node.Left).IsAlwaysString)
                Check(context, node.Right);
            else if (context.Types.Of(node.Right).IsAlwaysString)
                Check(context, node.Left);
        });
        context.On<TemplateLiteral>(template =>
        {
            if (template.Parent is not TaggedTemplateExpression)
                Array.ForEach(template.Expressions, value => Check(context, value));
        });
        context.On<CallExpression>(call =>
        {
            var member = call.Callee as MemberExpression;
            var isString = call.Callee is Identifier { Name: "String" } callee && !context.Scopes.IsDeclared(callee);
            if (isString && call.Arguments is [not SpreadElement and var value, ..])
                Check(context, value);
            else if (member?.Property is Identifier { Name: "toString" or "toLocaleString" })
                Check(context, member.Object);
            else if (member?.Property is Identifier { Name: "join" })
                CheckJoin(context, member.Object);
        });
    }

    private static string Verb(Risk risk) => risk == Risk.Always ? "will" : "may";

    private static bool HasOnlyBaseConverters(TsType type)
    {
        var converters = Converters.Select(type.Property).OfType<TsSymbol>();
        var declarations = converters.SelectMany(converter => converter.Declarations);
        return declarations.Any()
            && declarations.All(method => method.Parent is { Kind: TsKind.InterfaceDeclaration, Name.Value: "Object" })
            && type.WellKnownProperty("toPrimitive") is null;
    }

    private static Risk OfParts(TsType type, Func<TsType, Risk> riskOf)
    {
        var risks = type.Constituents.Select(riskOf).Distinct().ToList();
        if (type.IsIntersection)
            return risks.Contains(Risk.Never) ? Risk.Never : Risk.Always;
        return risks is [var only] ? only : Risk.Sometimes;
    }

    private void Check(RuleContext context, Node value)
    {
        if (value is Literal || RiskOf(context.Types.Of(value), []) is not (not Risk.Never and var risk))
            return;
        var message = $"'{value.Text}' {Verb(risk)} turn into \"[object Object]\". Use a property, or format it.";
        context.Report(value, "baseToString", message);
    }

    private void CheckJoin(RuleContext context, Node array)
    {
        var risk = RiskOfItems(context.Types.ConstrainedOf(array), []);
        if (risk == Risk.Never)
            return;
        var message = $"Items of '{array.Text}' {Verb(risk)} turn into \"[object Object]\". Map them to text first.";
        context.Report(array, "baseArrayJoin", message);
    }

    /// <param name="open">The arrays around it, since one may contain itself.</param>
    private Risk RiskOf(TsType type, TsType[] open)
    {
        if (type.Is(TypeFlags.Primitive | TypeFlags.Any) || open.Contains(type))
            return Risk.Never;
        if (type.IsTypeParameter && type.BaseConstraint is { } constraint)
            return RiskOf(constraint, open);
        if (type.IsTypeParameter || type.IsUnknown)
            return checksUnknown ? Risk.Sometimes : Risk.Never;
        if (type.SelfAndBases().Any(self => ignored.Contains(self.OwnName)))
            return Risk.Never;
        if (type.Is(TypeFlags.UnionOrIntersection))
            return OfParts(type, part => RiskOf(part, open));
        if (type.IsArrayOrTuple)
            return RiskOfItems(type, [.. open, type]);
        return type.Once(HasOnlyBaseConverters) ? Risk.Always : Risk.Never;
    }

    private Risk RiskOfItems(TsType type, TsType[] open)
    {
        if (type.Is(TypeFlags.UnionOrIntersection))
            return OfParts(type, part => RiskOfItems(part, open));
        var items = type.IsArrayOrTuple ? type.TypeArguments : [];
        return items.Select(item => RiskOf(item, open)).DefaultIfEmpty(Risk.Never).Max();
    }
}
