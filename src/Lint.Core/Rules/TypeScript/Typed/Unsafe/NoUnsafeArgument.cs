namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-unsafe-argument", RuleType.Problem, "Reports passing a value of type any to a function.",
    Recommended = true, NeedsTypes = true)]
[Example("Math.abs(JSON.parse('1'));", "Math.abs(Number(JSON.parse('1')));")]
internal sealed class NoUnsafeArgument : Rule
{
    public override void Register(RuleContext context)
    {
        context.On<Invocation>(call => Check(context, call, call.Callee, call.Arguments));
        context.On<TaggedTemplateExpression>(call => Check(context, call, call.Tag, call.Quasi.Expressions));
    }

    private static void Check(RuleContext context, Node call, Node callee, Node[] arguments)
    {
        var types = context.Types;
        if (!arguments.Any(argument => CarriesAny(types, argument)) || types.Of(callee).IsAny)
            return;
        var parameters = new ParameterCursor(types, call);
        foreach (var argument in arguments)
        {
            if (argument is SpreadElement spread)
                CheckSpread(context, spread, parameters);
            else if (parameters.Next() is { } parameter && types.Of(argument).LeaksAnyInto(parameter, argument))
                context.Report(argument, "unsafeArgument", Describe("An argument", types.Of(argument), parameter));
        }
    }

    private static bool CarriesAny(FileTypes types, Node argument) =>
        argument is not (Function or { IsPlainlyPrimitive: true })
        && types.Of((argument as SpreadElement)?.Argument ?? argument).CarriesAny;

    private static void CheckSpread(RuleContext context, SpreadElement spread, ParameterCursor parameters)
    {
        var type = context.Types.Of(spread.Argument);
        if (type.IsAny || type.IsAnyArray)
        {
            var message = $"Spreading a value of {type.UnsafeName} leaves the arguments unchecked. Narrow it first.";
            context.Report(spread, type.IsAny ? "unsafeSpread" : "unsafeArraySpread", message);
        }
        else if (type.IsTuple)
        {
            foreach (var (value, parameter) in parameters.Spread(type))
            {
                if (value.LeaksAnyInto(parameter))
                    context.Report(spread, "unsafeTupleSpread", Describe("A spread element", value, parameter));
            }
        }
    }

    private static string Describe(string subject, TsType value, TsType parameter) =>
        $"{subject} of {value.UnsafeName} passes unchecked for '{parameter}'. Narrow it first.";
}
