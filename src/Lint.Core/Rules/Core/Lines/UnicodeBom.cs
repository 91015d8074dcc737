namespace Lint.Rules.Core;

[Rule("unicode-bom", RuleType.Layout, "Requires or forbids a byte-order mark.", Fixable = Fixable.Whitespace)]
[Option("\"never\" | \"always\"", "Whether the file starts with one.")]
[Example("\uFEFFsave();", "save();")]
internal sealed class UnicodeBom(RuleOptions options) : Rule
{
    private readonly bool always = options[0].IsAlways(false);

    public override void Register(RuleContext context)
    {
        if (context.Source.HasBom != always)
            context.ReportAt(0, always ? "expected" : "unexpected",
                $"Save this file {(always ? "with" : "without")} a byte-order mark.")
                .WithFix(always ? Fix.Insert(0, "\uFEFF") : Fix.Remove(-1, 0));
    }
}
