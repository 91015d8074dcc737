namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-misused-promises", RuleType.Problem, "Reports a promise where nothing will wait for it.",
    Recommended = true, NeedsTypes = true)]
[Option("checksConditionals: true", "Checks conditions and array predicates. With { flagUnions }, also values that "
    + "may be promises: \"none\", \"all\", or \"strict\" for a union of a type and a promise of it.")]
[Option("checksSpreads: true", "Checks what is spread.")]
[Option("checksVoidReturn: true", "Checks async functions given where void is to be returned. An object turns off some "
    + "of arguments, attributes, inheritedMethods, properties, returns and variables.")]
[Example("if (fetch('ping')) console.log('up');", "if (await fetch('ping')) console.log('up');")]
internal sealed class NoMisusedPromises(RuleOptions options) : Rule
{
    private readonly PromiseConditions? conditions =
        IsOn(options["checksConditionals"]) ? new(options["checksConditionals"]) : null;

    private readonly IgnoredPromises? voidReturns =
        IsOn(options["checksVoidReturn"]) ? new(options["checksVoidReturn"]) : null;

    private readonly bool checksSpreads = options["checksSpreads"].Bool(true);

    public override void Register(RuleContext context)
    {
        conditions?.Register(context);
        voidReturns?.Register(context);
        if (checksSpreads)
            context.On<SpreadElement>(spread => CheckSpread(context, spread.Argument));
    }

    private static bool IsOn(Option option) => option.IsObject || option.Bool(true);

    private static void CheckSpread(RuleContext context, Node value)
    {
        if (context.Types.Of(value).MayBeThenable)
            context.Report(value, "spread", $"'{Wording.Excerpt(value.Text)}' is a promise. Await it to spread it.");
    }
}
