using Lint.Syntax.RegExp;

namespace Lint.Rules.Core;

[Rule("no-param-reassign", RuleType.Suggestion, "Reports assignments to the parameters of a function.")]
[Option("props: false", "Also reports changes to a parameter's properties.")]
[Option("ignorePropertyModificationsFor: []", "With props, parameters whose properties may change.")]
[Option("ignorePropertyModificationsForRegex: []", "The same, as regular expressions.")]
[Example("function pad(text) {\n  text = text.trim();\n}", "function pad(text) {\n  const trimmed = text.trim();\n}")]
internal sealed class NoParamReassign : Rule
{
    private readonly bool props;
    private readonly HashSet<string> ignored = [];
    private readonly JsRegex[] ignoredPatterns = [];

    public NoParamReassign(RuleOptions options)
    {
        props = options["props"].Bool();
        if (!props && options["props"].IsSet)
            return;
        ignored = options["ignorePropertyModificationsFor"].Set();
        ignoredPatterns = options["ignorePropertyModificationsForRegex"].Unique().Regexes();
    }

    public override void Register(RuleContext context)
    {
        foreach (var reference in context.Scopes.Reassignments.Where(IsToParameter))
            context.Report(reference.Identifier, "assignmentToFunctionParam",
                $"This overwrites the parameter '{reference.Name}'. Use a local variable.");
        if (!props)
            return;
        foreach (var reference in context.Scopes.References)
        {
            var name = reference.Name;
            if (!reference.IsWrite && IsToParameter(reference) && ChangesProperty(reference.Identifier)
                && !ignored.Contains(name) && !Array.Exists(ignoredPatterns, pattern => pattern.IsMatch(name)))
                context.Report(reference.Identifier, "assignmentToFunctionParamProp",
                    $"This changes the caller's object through the parameter '{name}'. Change a copy.");
        }
    }

    private static bool IsToParameter(Reference reference) =>
        reference.Resolved?.Definition is { Kind: DefinitionKind.Parameter, Node: Function };

    private static bool ChangesProperty(Node node)
    {
        for (; node.Parent is { } parent; node = parent)
        {
            switch (parent)
            {
                case AssignmentExpression assignment:
                    return assignment.Left == node;
                case ForEachLoop loop:
                    return loop.Left == node;
                case UpdateExpression or UnaryExpression { Operator: "delete" }:
                    return true;
                case CallExpression call when call.Callee != node:
                case MemberExpression member when member.Property == node:
                case Property property when property.Key == node:
                case ConditionalExpression conditional when conditional.Test == node:
                case Function:
                    return false;
            }
            if (parent.IsStatementOrDeclaration)
                return false;
        }
        return false;
    }
}
