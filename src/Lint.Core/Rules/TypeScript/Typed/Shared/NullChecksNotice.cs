namespace Lint.Rules.TypeScript;

/// <summary>Tells the user of a rule about null and undefined that the compiler's options hide them.</summary>
internal sealed class NullChecksNotice(RuleOptions options)
{
    public const string Form = Key + ": false";
    public const string Meaning = "Does not report that strictNullChecks is off.";

    private const string Key = "allowRuleToRunWithoutStrictNullChecksIKnowWhatIAmDoing";

    private readonly bool isWaived = options[Key].Bool();

    public void Check(RuleContext context)
    {
        if (isWaived || context.Types.Options.StrictNullChecks)
            return;
        var beforeFile = new LinePosition(0, 0);
        var message = "This rule cannot see null and undefined in types. Turn on 'strictNullChecks' in the tsconfig.";
        context.Report(beforeFile, beforeFile, "noStrictNullCheck", message);
    }
}
