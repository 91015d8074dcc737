namespace Lint.Rules.Core;

[Rule("no-unmodified-loop-condition", RuleType.Problem,
    "Reports variables in a loop's condition that the loop never changes.")]
[Option("checkConditionalExpressions: false", "Checks each part of a ?: on its own.")]
[Example("let node = first();\nwhile (node) visit(node);", "let node = first();\nwhile (node) node = visit(node);")]
internal sealed class NoUnmodifiedLoopCondition(RuleOptions options) : Rule
{
    private readonly bool splitConditionals = options["checkConditionalExpressions"].Bool();

    public override void Register(RuleContext context) => context.On<Loop>(loop =>
    {
        var test = (loop as WhileStatement)?.Test ?? (loop as DoWhileStatement)?.Test ?? (loop as ForStatement)?.Test;
        if (test is null)
            return;
        var references = test.Subtree.Select(context.Scopes.ReferenceOf).OfType<Reference>()
            .Where(reference => reference.Resolved is not null);
        foreach (var group in references.GroupBy(reference => GroupOf(reference.Identifier, loop)))
        {
            if (group.Key is null || group.Any(reference => IsModified(reference.Resolved!, loop)))
                continue;
            foreach (var reference in group)
                context.Report(reference.Identifier, "loopConditionNotModified",
                    $"The loop tests '{reference.Name}' but never changes it. Update it, or test something else.");
        }
    });

    /// <summary>
    /// The widest comparison around a name, where one changing operand is enough. Null if its value can change unseen.
    /// </summary>
    private Node? GroupOf(Node identifier, Loop loop)
    {
        var group = identifier;
        foreach (var node in identifier.Ancestors.TakeWhile(node => node != loop))
        {
            if (node is Invocation or MemberExpression or YieldExpression
                or Class or FunctionExpression or BlockStatement)
                return null;
            if (node is BinaryExpression || (node is ConditionalExpression && !splitConditionals))
                group = node;
        }
        return IsDynamic(group) ? null : group;
    }

    private static bool IsDynamic(Node node) => node switch
    {
        Invocation or MemberExpression or TaggedTemplateExpression or YieldExpression => true,
        Function or Class => false,
        _ => node.ChildNodes.Any(IsDynamic),
    };

    private static bool IsModified(Variable variable, Loop loop)
    {
        return variable.References.Any(reference => reference.IsWrite
            && (!reference.IsInit || variable.Definition?.Parent is VariableDeclaration { Kind: "var" })
            && (IsInLoop(reference) || FunctionAround(reference)?.References.Any(IsInLoop) == true));

        bool IsInLoop(Reference reference) => loop.Contains(reference.Identifier)
            && (loop as ForStatement)?.Init?.Contains(reference.Identifier) != true;
    }

    private static Variable? FunctionAround(Reference reference) =>
        reference.Identifier.Enclosing<FunctionDeclaration>()?.Id is { } name ? reference.From.Upper?.Find(name.Name) : null;
}
