using Lint.Syntax.RegExp;

namespace Lint.Rules.Core;

[Rule("dot-notation", RuleType.Suggestion, "Requires a dot where a property's name allows one.", Fixable = Fixable.Code)]
[Option("allowKeywords: true", "False puts ES3's reserved words in brackets.")]
[Option("allowPattern", "A regular expression for names that may stay in brackets.")]
[Example("const width = box['width'];", "const width = box.width;")]
internal class DotNotation(RuleOptions options) : Rule
{
    private readonly bool allowsKeywords = options["allowKeywords"].Bool(true);
    private readonly JsRegex? allowed = options["allowPattern"].Regex();

    public override void Register(RuleContext context) => context.On<MemberExpression>(node =>
    {
        if (node is { Computed: true, Property: StringLiteral or BooleanLiteral or NullLiteral or TemplateLiteral, StaticName: [not (>= '0' and <= '9'), ..] name })
        {
            if (name.All(JsChars.IsAsciiNamePart) && (allowsKeywords || !ReservedWords.IsReservedInES3(name)) && !(allowed is { Source: not "" } && allowed.IsMatch(name))
                && !MayKeepBrackets(context, node))
                context.Report(node.Property, "useDot", $"Write [{node.Property.Text}] as .{name}.").WithFix(ToDot(node, name));
        }
        else if (!allowsKeywords && node is { Computed: false, Property: Identifier key } && ReservedWords.IsReservedInES3(key.Name))
        {
            // "let[" would start a declaration.
            var dot = key.TokenBefore;
            var isSafe = node is not { Object: Identifier { Name: "let" }, Optional: false } && !dot.HasCommentsUntil(key);
            context.Report(key, "useBrackets", $"'{key.Name}' is reserved in ES3; write it as [\"{key.Name}\"].")
                .WithFix(isSafe ? [node.Optional ? Fix.Before(key, "") : Fix.Remove(dot), Fix.Replace(key, $"[\"{key.Name}\"]")] : []);
        }
    });

    protected virtual bool MayKeepBrackets(RuleContext context, MemberExpression node) => false;

    private static TextEdit? ToDot(MemberExpression node, string name)
    {
        var open = node.Object.FindAfter("[");
        return open.HasCommentsUntil(node.LastToken) ? null
            : Fix.Replace(open.Start, node.End, (node.Optional ? "" : node.Object.IsDecimalInteger ? " ." : ".") + name + Adjacency.SpaceAfter(node, name));
    }
}
