namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/strict-void-return", RuleType.Problem,
    "Reports a function with a result where one that returns void is expected.",
    HasSuggestions = true, NeedsTypes = true)]
[Option("allowReturnAny: false", "Allows a function that returns any.")]
[Example("[1, 2].forEach(size => size * 2);", "[1, 2].forEach(size => { console.log(size * 2); });")]
internal sealed class StrictVoidReturn(RuleOptions options) : Rule
{
    private readonly TypeFlags harmless =
        TypeFlags.VoidLike | TypeFlags.Never | (options["allowReturnAny"].Bool() ? TypeFlags.Any : TypeFlags.None);

    public override void Register(RuleContext context)
    {
        context.On<ArrayExpression>(array => Array.ForEach(array.Elements, element => Check(context, element)));
        context.On<AssignmentExpression>(assignment => Check(context, assignment.Right));
        context.On<VariableDeclarator>(declarator => Check(context, declarator.Init));
        context.On<JSXAttribute>(attribute => Check(context, (attribute.Value as JSXExpressionContainer)?.Expression));
        context.On<Invocation>(call => CheckArguments(context, call));
        context.On<Property>(property => CheckProperty(context, property));
        context.On<PropertyDefinition>(field => CheckMember(context, field, field.Value));
        context.On<MethodDefinition>(method => CheckMember(context, method, method.Value as Function));
        context.OnReturnedValue((value, _) => Check(context, value));
    }

    private static bool ExpectsVoid(TsType? type) =>
        type is { HasCallablePart: true } && type.ReturnTypes.All(result => result.IsAlways(TypeFlags.Void));

    private static bool IsVoidArgument(FileTypes types, Invocation call, int position)
    {
        const TypeFlags Indifferent = TypeFlags.VoidLike | TypeFlags.Null | TypeFlags.Any | TypeFlags.Never;
        var overloads = types.Of(call.Callee).OverloadsFor(call).ToList();
        var results = overloads
            .SelectMany(overload => overload.Parameters.ElementAtOrDefault(position)?.Type.ReturnTypes ?? [])
            .ToList();
        if (results.Exists(result => result.Is(TypeFlags.Void)) && results.TrueForAll(result => result.Is(Indifferent)))
            return true;

        // The overload that was chosen says little if another one would use the result.
        var isSettled = overloads.Count == 1
            || results.TrueForAll(result => result.Is(Indifferent | TypeFlags.TypeParameter));
        return isSettled && ExpectsVoid(types.ContextualTypeOf(call.Arguments[position]));
    }

    private bool HasResult(RuleContext context, Node value) => value is { MayBeFunction: true } and not SpreadElement
        && context.Types.Of(value).Apparent.CallSignatures.Any(signature => !signature.ReturnType.IsAlways(harmless));

    private void Check(RuleContext context, Node? value)
    {
        if (value is not null && HasResult(context, value) && ExpectsVoid(context.Types.ContextualTypeOf(value)))
            UnwantedResults.Report(context, value, harmless);
    }

    private void CheckArguments(RuleContext context, Invocation call)
    {
        for (var position = 0; position < call.Arguments.Length; position++)
        {
            if (HasResult(context, call.Arguments[position]) && IsVoidArgument(context.Types, call, position))
                UnwantedResults.Report(context, call.Arguments[position], harmless);
        }
    }

    private void CheckProperty(RuleContext context, Property property)
    {
        if (property is not { Parent: ObjectExpression, Kind: "init" })
            return;
        if (!property.Method)
            Check(context, property.Value);
        else if (HasResult(context, property.Value) && ExpectsVoid(context.Types.ExpectedTypeOfMethod(property)))
            UnwantedResults.Report(context, property.Value, harmless);
    }

    private void CheckMember(RuleContext context, ClassMember member, Node? value)
    {
        if (value is null || !HasResult(context, value))
            return;
        if (context.Types.InheritedTypesOf(member).Any(ExpectsVoid))
            UnwantedResults.Report(context, value, harmless);
        else if (member is PropertyDefinition)
            Check(context, value);
    }
}
