using Lint.Syntax.RegExp;

namespace Lint.Rules.Core;

[Rule("dot-notation", RuleType.Suggestion, "Requires a dot where a property's name allows one.",
    Fixable = Fixable.Code)]
[Option("allowKeywords: true", "False puts ES3's reserved words in brackets.")]
[Option("allowPattern", "A regular expression for names that may stay in brackets.")]
[Example("const width = box['width'];", "const width = box.width;")]
internal class DotNotation(RuleOptions options) : Rule
{
    private readonly bool allowsKeywords = options["allowKeywords"].Bool(true);
    private readonly JsRegex? allowed = options["allowPattern"].Regex();

    public override void Register(RuleContext context) => context.On<MemberExpression>(node =>
    {
        if (node.Computed)
            CheckBrackets(context, node);
        else if (!allowsKeywords && node.Property is Identifier key && ReservedWords.IsReservedInES3(key.Name))
            RequireBrackets(context, node, key);
    });

    protected virtual bool MayKeepBrackets(RuleContext context, MemberExpression node) => false;

    private void CheckBrackets(RuleContext context, MemberExpression node)
    {
        if (node.Property is not (StringLiteral or BooleanLiteral or NullLiteral or TemplateLiteral))
            return;
        if (node.StaticName is not [not (>= '0' and <= '9'), ..] name || !name.All(JsChars.IsAsciiNamePart))
            return;
        var isReserved = !allowsKeywords && ReservedWords.IsReservedInES3(name);
        var isAllowed = allowed is { Source: not "" } && allowed.IsMatch(name);
        if (!isReserved && !isAllowed && !MayKeepBrackets(context, node))
            context.Report(node.Property, "useDot", $"Write [{node.Property.Text}] as .{name}.")
                .WithFix(ToDot(node, name));
    }

    private static void RequireBrackets(RuleContext context, MemberExpression node, Identifier key)
    {
        var finding =
            context.Report(key, "useBrackets", $"'{key.Name}' is reserved in ES3; write it as [\"{key.Name}\"].");
        var dot = key.TokenBefore;
        var wouldDeclare = node is { Object: Identifier { Name: "let" }, Optional: false };
        if (!wouldDeclare && !dot.HasCommentsUntil(key))
            finding.WithFix(node.Optional ? Fix.Before(key, "") : Fix.Remove(dot), Fix.Replace(key, $"[\"{key.Name}\"]"));
    }

    private static TextEdit? ToDot(MemberExpression node, string name)
    {
        var open = node.Object.FindAfter("[");
        if (open.HasCommentsUntil(node.LastToken))
            return null;
        var dot = node.Optional ? "" : node.Object.IsDecimalInteger ? " ." : ".";
        return Fix.Replace(open.Start, node.End, dot + name + Adjacency.SpaceAfter(node, name));
    }
}
