namespace Lint.Rules.Core;

[Rule("logical-assignment-operators", RuleType.Suggestion, "Requires or forbids ||=, &&= and ??=.",
    Fixable = Fixable.Code, HasSuggestions = true)]
[Option("\"always\" | \"never\"", "Whether to use them.")]
[Option("enforceForIfStatements: false", "After \"always\": also reports an if that does the same.")]
[Example("cache = cache ?? new Map();", "cache ??= new Map();")]
internal sealed class LogicalAssignmentOperators : Rule
{
    private readonly bool always;
    private readonly bool checksIf;

    public LogicalAssignmentOperators(RuleOptions options)
    {
        always = options[0].OneOf("always", "never") == "always";
        checksIf = always && options[1]["enforceForIfStatements"].Bool();
    }

    public override void Register(RuleContext context)
    {
        context.On<AssignmentExpression>(node =>
        {
            if (!always && Operators.IsLogicalAssignment(node.Operator))
                Expand(context, node);
            else if (always && node is { Operator: "=", Right: LogicalExpression value })
                CheckAssignment(context, node, value);
        });
        if (always)
            context.On<LogicalExpression>(node => CheckLogical(context, node));
        if (checksIf)
            context.On<IfStatement>(node => CheckIf(context, node));
    }

    private static void Expand(RuleContext context, AssignmentExpression node)
    {
        var op = node.Operator[..^1];
        List<TextEdit> edits = [Fix.Replace(node.OperatorToken(), $"= {node.Left.Text} {op}")];
        var bindsLoosely =
            Precedence.Of(node.Right) <= Precedence.Of(op) || (op == "??" && node.Right is LogicalExpression);
        if (bindsLoosely && !node.Right.IsBetweenParens)
            edits.AddRange([Fix.Before(node.Right, "("), Fix.After(node.Right, ")")]);
        var finding = context.Report(node, "unexpected", $"Write out this '{node.Operator}' with '='.");
        Offer(finding, node, "separate", IsVariable(node.Left), edits);
    }

    private static void CheckAssignment(RuleContext context, AssignmentExpression node, LogicalExpression value)
    {
        while (value.Left is LogicalExpression inner && inner.Operator == value.Operator && !inner.IsBetweenParens)
            value = inner;
        if (!ExpressionFacts.IsSameReference(node.Left, value.Left))
            return;
        var finding = context.Report(node, "assignment", $"Shorten this assignment with '{value.Operator}='.");
        var addOperator = Fix.Before(node.OperatorToken(), value.Operator);
        var dropOperand = Fix.Remove(value.Start, value.OperatorToken().TokenAfter.Start);
        Offer(finding, node, "useLogicalOperator", IsVariable(node.Left), [addOperator, dropOperand]);
    }

    private static void CheckLogical(RuleContext context, LogicalExpression node)
    {
        if (node.Right is not AssignmentExpression { Operator: "=" } assignment)
            return;
        if (!IsReference(node.Left) || !ExpressionFacts.IsSameReference(node.Left, assignment.Left))
            return;
        var isOperand = node.Parent is not ExpressionStatement && Precedence.Of(node.Parent!) > Precedence.Assignment;
        var wraps = isOperand && !node.IsBetweenParens;
        var semicolon = wraps || assignment.FirstToken.Is("(") ? node.LeadingSemicolon() : "";
        List<TextEdit> edits =
        [
            Fix.Replace(node.Start, assignment.Start, semicolon + (wraps ? "(" : "")),
            Fix.Before(assignment.OperatorToken(), node.Operator),
            Fix.Replace(assignment.End, node.End, wraps ? ")" : ""),
        ];
        var finding = context.Report(node, "logical", $"Shorten this expression with '{node.Operator}='.");
        Offer(finding, node, "convertLogical", IsVariable(node.Left) || IsOneProperty(node.Left), edits);
    }

    private static void CheckIf(RuleContext context, IfStatement node)
    {
        var body = node.Consequent is BlockStatement { Body: [var only] } ? only : node.Consequent;
        if (body is not ExpressionStatement { Expression: AssignmentExpression { Operator: "=" } assignment })
            return;
        if (node.Alternate is not null || Tested(context, node.Test) is not ({ } reference, var op))
            return;
        if (!ExpressionFacts.IsSameReference(reference, assignment.Left))
            return;
        var followsOpenStatement = node.TokenBefore is { Exists: true, Value: not (";" or "{") };
        var startsWithWord = body.FirstToken.Type is TokenType.Identifier or TokenType.Keyword;
        var needsEnd = body != node.Consequent && !body.LastToken.Is(";") && !node.TokenAfter.Is(";");
        List<TextEdit> edits = followsOpenStatement && !startsWithWord ? [] :
        [
            Fix.Remove(node.Start, body.Start),
            Fix.Before(assignment.OperatorToken(), op),
            Fix.Replace(body.End, node.End, needsEnd ? ";" : ""),
        ];
        var isSafe = IsVariable(reference) || (node.Test is not LogicalExpression && IsOneProperty(reference));
        var finding = context.Report(node, "if", $"Shorten this if with '{op}='.");
        finding.Details = new(op + "=", edits);
        Offer(finding, node, "convertIf", isSafe, edits);
    }

    /// <summary>What a condition tests, and the operator that makes the same test.</summary>
    private static (Node? Reference, string Operator) Tested(RuleContext context, Node test)
    {
        var negated = test is UnaryExpression { Operator: "!" };
        var value = negated ? ((UnaryExpression)test).Argument : test;
        if (negated && value is UnaryExpression { Operator: "!" } twice)
            return (IsReference(twice.Argument) ? twice.Argument : null, "&&");
        if (value is CallExpression { Arguments: [var cast] } call && context.Scopes.IsGlobal(call.Callee, "Boolean"))
            value = cast;
        if (IsReference(value))
            return (value, negated ? "||" : "&&");
        return (Compared(context, test, "==").Reference ?? ComparedWithBoth(context, test), "??");
    }

    /// <summary>The <c>a</c> of <c>a === null || a === undefined</c>, in either order.</summary>
    private static Node? ComparedWithBoth(RuleContext context, Node test)
    {
        if (test is not LogicalExpression { Operator: "||" } either)
            return null;
        var (first, firstIsNull) = Compared(context, either.Left, "===");
        var (second, secondIsNull) = Compared(context, either.Right, "===");
        if (first is null || second is null || firstIsNull == secondIsNull)
            return null;
        return ExpressionFacts.IsSameReference(first, second) ? first : null;
    }

    private static (Node? Reference, bool WithNull) Compared(RuleContext context, Node test, string op)
    {
        if (test is not BinaryExpression comparison || comparison.Operator != op)
            return default;
        var (left, right) = (comparison.Left, comparison.Right);
        var (reference, other) = IsReference(left) ? (left, right) : (right, left);
        var isVoidZero = other is UnaryExpression { Operator: "void", Argument: NumberLiteral { Value: 0 } };
        var isNullish = other is NullLiteral || isVoidZero || context.Scopes.IsGlobal(other, "undefined");
        return (isNullish && IsReference(reference) ? reference : null, other is NullLiteral);
    }

    /// <summary>A change to how often a getter or setter runs is only suggested.</summary>
    private static void Offer(Finding finding, Node node, string suggestionId, bool isSafe, List<TextEdit> edits)
    {
        if (node.HasComments)
            return;
        if (isSafe)
            finding.WithFix(edits);
        else
            finding.Suggest(suggestionId, "Rewrite it, which may change how often a getter or setter runs.", edits);
    }

    private static bool IsReference(Node node) => node is Identifier { Name: not "undefined" } or MemberExpression;

    private static bool IsVariable(Node node) => node is Identifier && !IsInsideWith(node);

    /// <summary>Whether reading it can run one getter at most. Inside <c>with</c>, a plain name may run one.</summary>
    private static bool IsOneProperty(Node node)
    {
        if (IsInsideWith(node))
            return node is Identifier;
        return node is MemberExpression { Object: Identifier or ThisExpression or Super }
            and not MemberExpression { Computed: true, Property: MemberExpression or ChainExpression };
    }

    private static bool IsInsideWith(Node node) =>
        node.Ancestors.Any(outer => outer is WithStatement with && with.Body.Contains(node));
}
