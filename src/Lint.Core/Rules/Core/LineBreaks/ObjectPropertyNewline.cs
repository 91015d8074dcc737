namespace Lint.Rules.Core;

[Rule("object-property-newline", RuleType.Layout, "Requires each property of an object literal to start on a new line.",
    Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/object-property-newline")]
[Option("allowAllPropertiesOnSameLine: false",
    "Allows all of them on one line. allowMultiplePropertiesPerLine is its older name.")]
[Example("const box = { width: 1, height: 2 };", "const box = {\n  width: 1,\n  height: 2\n};")]
internal sealed class ObjectPropertyNewline(RuleOptions options) : Rule
{
    private readonly bool allowsOneLine =
        options["allowAllPropertiesOnSameLine"].Bool() | options["allowMultiplePropertiesPerLine"].Bool();

    public override void Register(RuleContext context) => context.On<ObjectExpression>(node =>
    {
        var isOneLine = node.Properties is [var first, .., var last] && first.FirstToken.EndLine == last.LastToken.Line;
        if (allowsOneLine && isOneLine)
            return;
        foreach (var (_, next) in node.Properties.Pairs().Where(pair => pair.Previous.OnSameLine(pair.Next)))
            context.Report(next.FirstToken, allowsOneLine ? "propertiesOnNewlineAll" : "propertiesOnNewline",
                "Put this property on a new line.")
                .WithFix(Gap.Before(next).Replaced("\n"));
    });
}
