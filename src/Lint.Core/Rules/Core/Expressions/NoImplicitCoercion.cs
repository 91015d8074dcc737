namespace Lint.Rules.Core;

[Rule("no-implicit-coercion", RuleType.Suggestion, "Reports short tricks that convert a value's type.", Fixable = Fixable.Code, HasSuggestions = true)]
[Option("boolean: true", "Checks !!x and ~x.indexOf(y).")]
[Option("number: true", "Checks +x, - -x, x - 0 and 1 * x.")]
[Option("string: true", "Checks \"\" + x and x += \"\".")]
[Option("disallowTemplateShorthand: false", "Checks `${x}`.")]
[Option("allow: []", "Tricks to allow: \"~\", \"!!\", \"+\", \"- -\", \"-\", \"*\".")]
[Example("const count = +input.value;", "const count = Number(input.value);")]
internal sealed class NoImplicitCoercion(RuleOptions options) : Rule
{
    private readonly bool booleans = options["boolean"].Bool(true);
    private readonly bool numbers = options["number"].Bool(true);
    private readonly bool strings = options["string"].Bool(true);
    private readonly bool templates = options["disallowTemplateShorthand"].Bool();
    private readonly HashSet<string> allowed = options["allow"].SomeOf("~", "!!", "+", "- -", "-", "*");

    public override void Register(RuleContext context) =>
        context.On([NodeKind.UnaryExpression, NodeKind.BinaryExpression, NodeKind.AssignmentExpression, NodeKind.TemplateLiteral], node =>
        {
            if (Recommend(node) is not ({ } better, var trick) || allowed.Contains(trick))
                return;
            var finding = context.Report(node, "implicitCoercion", $"Convert this value plainly, with '{Wording.Excerpt(better)}'.");
            var edit = Fix.Replace(node, Adjacency.SpaceBefore(node, better) + better);
            if (trick == "!!" && context.Scopes.ScopeOf(node).Find("Boolean") is { Definition: null })
                finding.WithFix(edit);
            else if (trick != "~")
                finding.Suggest("useRecommendation", $"Use '{Wording.Excerpt(better)}'.", edit);
        });

    private (string? Better, string Trick) Recommend(Node node) => node switch
    {
        UnaryExpression { Operator: "!", Argument: UnaryExpression { Operator: "!" } inner } when booleans => (Call("Boolean", inner.Argument), "!!"),
        UnaryExpression { Operator: "~", Argument: var search } when booleans && search.SkipChain is CallExpression { Callee.StaticName: "indexOf" or "lastIndexOf" } =>
            ($"{search.Text} {(search is ChainExpression ? ">= 0" : "!== -1")}", "~"),
        UnaryExpression { Operator: "+" } plus when numbers && !IsNumeric(plus.Argument) => (Call("Number", plus.Argument), "+"),
        UnaryExpression { Operator: "-", Argument: UnaryExpression { Operator: "-" } inner } when numbers && !IsNumeric(inner.Argument) => (Call("Number", inner.Argument), "- -"),
        BinaryExpression { Operator: "*" } product when numbers && TimesOne(product) is { } operand => (Call("Number", operand), "*"),
        BinaryExpression { Operator: "-", Right: NumberLiteral { Value: 0 } } minus when numbers && !IsNumeric(minus.Left) => (Call("Number", minus.Left), "-"),
        BinaryExpression { Operator: "+" } sum when strings && IsEmpty(sum.Left) && !IsString(sum.Right) => (Call("String", sum.Right), "+"),
        BinaryExpression { Operator: "+" } sum when strings && IsEmpty(sum.Right) && !IsString(sum.Left) => (Call("String", sum.Left), "+"),
        AssignmentExpression { Operator: "+=" } append when strings && IsEmpty(append.Right) => ($"{append.Left.Text} = {Call("String", append.Left)}", "+"),
        TemplateLiteral { Quasis: [{ Cooked: "" }, { Cooked: "" }], Expressions: [var only], Parent: not TaggedTemplateExpression } when templates && !IsString(only) =>
            (Call("String", only), "`"),
        _ => (null, ""),
    };

    private static Node? TimesOne(BinaryExpression node)
    {
        // In "a * 1 / b" the 1 belongs to a fraction.
        if (node is { Right: NumberLiteral { Value: 1 }, Parent: BinaryExpression { Operator: "/" } parent } && parent.Left == node && !node.IsBetweenParens)
            return null;
        var operand = node.Right is NumberLiteral { Value: 1 } ? node.Left : node.Left is NumberLiteral { Value: 1 } ? node.Right : null;
        return operand is null or BinaryExpression || IsNumeric(operand) ? null : operand;
    }

    private static string Call(string function, Node operand) => $"{function}({(operand is SequenceExpression ? $"({operand.Text})" : operand.Text)})";

    private static bool IsNumeric(Node node) => node is NumberLiteral or CallExpression { Callee: Identifier { Name: "Number" or "parseInt" or "parseFloat" } };

    private static bool IsString(Node node) => node.IsStringLike || node is CallExpression { Callee: Identifier { Name: "String" } };

    private static bool IsEmpty(Node node) => node.IsStringLike && node.StaticString == "";
}
