namespace Lint.Rules.Core;

[Rule("no-implicit-coercion", RuleType.Suggestion, "Reports short tricks that convert a value's type.",
    Fixable = Fixable.Code, HasSuggestions = true)]
[Option("boolean: true", "Checks !!x and ~x.indexOf(y).")]
[Option("number: true", "Checks +x, - -x, x - 0 and 1 * x.")]
[Option("string: true", "Checks \"\" + x and x += \"\".")]
[Option("disallowTemplateShorthand: false", "Checks `${x}`.")]
[Option("allow: []", "Tricks to allow: \"~\", \"!!\", \"+\", \"- -\", \"-\", \"*\".")]
[Example("const count = +input.value;", "const count = Number(input.value);")]
internal sealed class NoImplicitCoercion(RuleOptions options) : Rule
{
    private static readonly NodeKind[] Kinds =
        [NodeKind.UnaryExpression, NodeKind.BinaryExpression, NodeKind.AssignmentExpression, NodeKind.TemplateLiteral];

    private readonly bool booleans = options["boolean"].Bool(true);
    private readonly bool numbers = options["number"].Bool(true);
    private readonly bool strings = options["string"].Bool(true);
    private readonly bool templates = options["disallowTemplateShorthand"].Bool();
    private readonly HashSet<string> allowed = options["allow"].SomeOf("~", "!!", "+", "- -", "-", "*");

    public override void Register(RuleContext context) => context.On(Kinds, node =>
    {
        if (Recommend(node) is not { } advice || allowed.Contains(advice.Trick))
            return;
        var shown = Wording.Excerpt(advice.Better);
        var finding = context.Report(node, "implicitCoercion", $"Convert this value plainly, with '{shown}'.");
        var edit = Fix.Replace(node, Adjacency.SpaceBefore(node, advice.Better) + advice.Better);

        // Only Boolean() gives the same result for every value.
        if (advice.Trick == "!!" && context.Scopes.ScopeOf(node).Find("Boolean") is { Definition: null })
            finding.WithFix(edit);
        else if (advice.Trick != "~")
            finding.Suggest("useRecommendation", $"Use '{shown}'.", edit);
    });

    private Advice? Recommend(Node node) => (booleans ? ForBoolean(node) : null)
        ?? (numbers ? ForNumber(node) : null)
        ?? (strings ? ForString(node) : null)
        ?? (templates ? ForTemplate(node) : null);

    private static Advice? ForBoolean(Node node) => node switch
    {
        UnaryExpression { Operator: "!", Argument: UnaryExpression { Operator: "!" } inner } =>
            new(Call("Boolean", inner.Argument), "!!"),

        // A chain may give undefined, which is not -1 either.
        UnaryExpression { Operator: "~", Argument: var search } when IsSearch(search) =>
            new($"{search.Text} {(search is ChainExpression ? ">= 0" : "!== -1")}", "~"),
        _ => null,
    };

    private static Advice? ForNumber(Node node)
    {
        var (operand, trick) = node switch
        {
            UnaryExpression { Operator: "+" } plus => (plus.Argument, "+"),
            UnaryExpression { Operator: "-", Argument: UnaryExpression { Operator: "-" } inner } =>
                (inner.Argument, "- -"),
            BinaryExpression { Operator: "*" } product => (TimesOne(product), "*"),
            BinaryExpression { Operator: "-", Right: NumberLiteral { Value: 0 } } minus => (minus.Left, "-"),
            _ => (null, ""),
        };
        return operand is null || IsNumeric(operand) ? null : new(Call("Number", operand), trick);
    }

    private static Advice? ForString(Node node) => node switch
    {
        BinaryExpression { Operator: "+" } sum when IsEmpty(sum.Left) && !IsString(sum.Right) =>
            new(Call("String", sum.Right), "+"),
        BinaryExpression { Operator: "+" } sum when IsEmpty(sum.Right) && !IsString(sum.Left) =>
            new(Call("String", sum.Left), "+"),
        AssignmentExpression { Operator: "+=" } append when IsEmpty(append.Right) =>
            new($"{append.Left.Text} = {Call("String", append.Left)}", "+"),
        _ => null,
    };

    private static Advice? ForTemplate(Node node)
    {
        if (node is not TemplateLiteral { Quasis: [{ Cooked: "" }, { Cooked: "" }], Expressions: [var only] })
            return null;
        return node.Parent is TaggedTemplateExpression || IsString(only) ? null : new(Call("String", only), "`");
    }

    private static Node? TimesOne(BinaryExpression node)
    {
        if (node.Right is not NumberLiteral { Value: 1 })
            return node.Left is NumberLiteral { Value: 1 } && node.Right is not BinaryExpression ? node.Right : null;

        // In "a * 1 / b" the 1 belongs to a fraction.
        var isDivided = node.Parent is BinaryExpression { Operator: "/" } parent && parent.Left == node;
        return node.Left is BinaryExpression || (isDivided && !node.IsBetweenParens) ? null : node.Left;
    }

    private static string Call(string function, Node operand) =>
        $"{function}({(operand is SequenceExpression ? $"({operand.Text})" : operand.Text)})";

    private static bool IsSearch(Node node) =>
        node.SkipChain is CallExpression { Callee.StaticName: "indexOf" or "lastIndexOf" };

    private static bool IsNumeric(Node node) =>
        node is NumberLiteral or CallExpression { Callee: Identifier { Name: "Number" or "parseInt" or "parseFloat" } };

    private static bool IsString(Node node) =>
        node.IsStringLike || node is CallExpression { Callee: Identifier { Name: "String" } };

    private static bool IsEmpty(Node node) => node.IsStringLike && node.StaticString == "";

    /// <param name="Better">The code to write.</param>
    /// <param name="Trick">Its name in the option <c>allow</c>.</param>
    private sealed record Advice(string Better, string Trick);
}
