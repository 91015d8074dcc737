namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-unsafe-assignment", RuleType.Problem, "Reports assigning a value of type any.",
    Recommended = true, NeedsTypes = true)]
[Example("const settings = JSON.parse('{}');", "const settings: unknown = JSON.parse('{}');")]
internal sealed class NoUnsafeAssignment : Rule
{
    private const string Advice = "Narrow it, or take it as 'unknown'.";

    public override void Register(RuleContext context)
    {
        context.On<VariableDeclarator>(node =>
            CheckBinding(context, node, node.Id, node.Init, isTyped: node.Id is Pattern { TypeAnnotation: not null }));
        context.On<AssignmentPattern>(node => CheckBinding(context, node, node.Left, node.Right, isTyped: true));
        context.On<AssignmentExpression>(node =>
            CheckBinding(context, node, node.Left, node.Operator == "=" ? node.Right : null, isTyped: true));
        context.On<ClassField>(node =>
            CheckBinding(context, node, node.Key, node.Value, isTyped: node.TypeAnnotation is not null));
        context.On<Property>(property => CheckProperty(context, property));
        context.On<SpreadElement>(spread => CheckSpread(context, spread));
        context.On<JSXAttribute>(attribute =>
        {
            if (attribute.Value is JSXExpressionContainer { Expression: var value } && CarriesAny(context, value))
                CheckValue(context, value, value, context.Types.Of(attribute.Name), isTyped: true);
        });
    }

    private static bool CarriesAny(RuleContext context, Node value) =>
        value is not (Function or JSXEmptyExpression or { IsPlainlyPrimitive: true })
        && context.Types.Of(value).CarriesAny;

    private static void CheckBinding(RuleContext context, Node whole, Node target, Node? value, bool isTyped)
    {
        if (value is null)
            return;
        if (CarriesAny(context, value) && CheckValue(context, whole, value, context.Types.Of(target), isTyped))
            return;
        if (target is ArrayPattern or ObjectPattern)
            CheckPattern(context, target, context.Types.Of(value));
    }

    private static void CheckProperty(RuleContext context, Property property)
    {
        if (property.Parent is not ObjectExpression || !CarriesAny(context, property.Value))
            return;
        var isNamed = property is { Computed: false, Key: Identifier };
        var expected = isNamed ? context.Types.ContextualTypeOf(property.Value) : null;
        CheckValue(context, property, property.Value, expected ?? context.Types.Of(property.Key), isTyped: true);
    }

    /// <returns>Whether it was reported.</returns>
    private static bool CheckValue(RuleContext context, Node reported, Node value, TsType target, bool isTyped)
    {
        var type = context.Types.Of(value);
        if (type.IsAny ? target.IsUnknown : !isTyped || !type.LeaksAnyInto(target, value))
            return false;
        if (!type.IsAny)
            context.Report(reported, "unsafeAssignment", $"'{type}' passes unchecked for '{target}'. Narrow it first.");
        else if (context.Types.StartsWithUntypedThis(value))
            context.Report(reported, "anyAssignmentThis", $"This is unchecked, as {TypedSyntax.UntypedThisAdvice}");
        else
            context.Report(reported, "anyAssignment", $"A value of {type.UnsafeName} is assigned. {Advice}");
        return true;
    }

    private static void CheckSpread(RuleContext context, SpreadElement spread)
    {
        if (spread.Parent is not ArrayExpression)
            return;
        var type = context.Types.Of(spread.Argument);
        if (type.IsAny || type.IsAnyArray)
            context.Report(spread, "unsafeArraySpread", $"A value of {type.UnsafeName} is spread. Narrow it first.");
    }

    private static void CheckPattern(RuleContext context, Node pattern, TsType source)
    {
        if (pattern is ObjectPattern record)
        {
            foreach (var property in record.Properties.OfType<Property>())
            {
                if (property.StaticName is { } name && source.Property(name) is { } found)
                    CheckPart(context, property.Value, found.Type, "unsafeObjectPattern");
            }
        }
        else if (pattern is ArrayPattern && source.IsAnyArray)
        {
            context.Report(pattern, "unsafeArrayPattern", $"The elements of '{source}' are unchecked. Narrow it.");
        }
        else if (pattern is ArrayPattern list && source.IsTuple)
        {
            foreach (var (element, type) in list.Elements.Zip(source.TypeArguments))
            {
                if (element is not (null or RestElement))
                    CheckPart(context, element, type, "unsafeArrayPatternFromTuple");
            }
        }
    }

    private static void CheckPart(RuleContext context, Node target, TsType type, string id)
    {
        if (type.IsAny)
            context.Report(target, id, $"'{Wording.Excerpt(target.Text)}' gets a value of {type.UnsafeName}. {Advice}");
        else
            CheckPattern(context, target, type);
    }
}
