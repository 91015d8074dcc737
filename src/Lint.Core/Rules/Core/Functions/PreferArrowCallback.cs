namespace Lint.Rules.Core;

[Rule("prefer-arrow-callback", RuleType.Suggestion, "Requires arrow functions for callbacks.", Fixable = Fixable.Code)]
[Option("allowNamedFunctions: false", "Allows functions that have a name.")]
[Option("allowUnboundThis: true", "Allows functions that use this without being bound.")]
[Example("items.map(function (item) { return item.id; });", "items.map(item => item.id);")]
internal sealed class PreferArrowCallback(RuleOptions options) : Rule
{
    private readonly bool allowsNamed = options["allowNamedFunctions"].Bool();
    private readonly bool allowsUnboundThis = options["allowUnboundThis"].Bool(true);

    public override void Register(RuleContext context) => context.OnExit<FunctionExpression>(node =>
    {
        if (node.Generator || (allowsNamed && node.Id is not null) || !IsCallback(node, out var isBound))
            return;
        var own = FunctionBodies.OwnNodes(node, throughArrows: true).ToList();
        var hasUnboundThis = !isBound && own.Exists(inner => inner is ThisExpression);
        var needsOwnContext = own.Exists(inner => inner is Super or MetaProperty { Meta.Name: "new" });
        var usesArguments =
            context.Scopes.ScopeOf(node).Get("arguments") is { Definition: null, References.Count: > 0 };
        if ((allowsUnboundThis && hasUnboundThis) || needsOwnContext || usesArguments || node.UsesOwnName(context.Scopes))
            return;

        // An arrow function can neither repeat a parameter nor declare 'this'.
        var names = node.Params.Select(parameter => (parameter as Identifier)?.Name).ToList();
        var repeatsName = !names.Contains(null) && names.Distinct().Count() < names.Count;
        var isSafe = !hasUnboundThis && !names.Contains("this") && !repeatsName;
        context.Report(node, "preferArrowCallback", "Write this callback as an arrow function.")
            .WithFix(isSafe ? ToArrow(node, isBound) : []);
    });

    private static bool IsCallback(Node function, out bool isBoundToThis)
    {
        bool? bound = null;
        for (var node = function; ; node = node.Parent!)
        {
            if (node.Parent is MemberExpression { Computed: false, Property: Identifier { Name: "bind" } } member
                && member.WithChain.IsCallee)
            {
                bound ??= ((CallExpression)member.WithChain.Parent!).Arguments is [ThisExpression];
                node = member.WithChain;
            }
            else if (!PassesValueOn(node))
            {
                isBoundToThis = bound == true;
                return node.Parent is Invocation call && call.Callee != node;
            }
        }
    }

    private static bool PassesValueOn(Node node) =>
        node.Parent is LogicalExpression or ChainExpression
        || (node.Parent is ConditionalExpression choice && choice.Test != node);

    // With JSX, a lone <T> would open a tag.
    private static bool LooksLikeTag(TSTypeParameterDeclaration list) =>
        list.Params is [{ Constraint: null, Default: null } only] && !only.TokenAfter.Is(",");

    private static List<TextEdit> ToArrow(FunctionExpression node, bool isBound)
    {
        var edits = new List<TextEdit>();
        Node replaced = node;
        if (isBound)
        {
            if (node.Parent is not MemberExpression { IsBetweenParens: false } member)
                return [];
            if (node.TokenAfterParens.HasCommentsUntil(member.Parent!.LastToken))
                return [];
            replaced = member.Parent!;
            edits.Add(Fix.Remove(node.TokenAfterParens.Start, replaced.End));
        }
        Token keyword = node.FindToken("function"), open = node.TypeParameters?.FirstToken ?? keyword.FindAfter("(");
        if (node.Async && !keyword.OnSameLine(open))
            return [];
        if (!keyword.HasCommentsUntil(open))
            edits.Add(Fix.Remove(keyword.Start, open.Start));
        else
            edits.AddRange(new SyntaxElement?[] { keyword, node.Id }.OfType<SyntaxElement>().Select(Fix.Remove));
        if (node.Tree.Options.Jsx && node.TypeParameters is { } list && LooksLikeTag(list))
            edits.Add(Fix.After(list.Params[0], ","));
        edits.Add(Fix.After(node.Body.TokenBefore, " =>"));
        replaced = replaced.WithChain;
        var hasParens = replaced.IsBetweenParens || node.IsBetweenParens;
        if (replaced.Parent is not (CallExpression or ConditionalExpression) && !hasParens)
            edits.AddRange([Fix.Before(replaced, "("), Fix.After(replaced, ")")]);
        return edits;
    }
}
