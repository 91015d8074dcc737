namespace Lint.Rules.Core;

[Rule("no-extend-native", RuleType.Suggestion, "Reports additions to the prototypes of built-in types.")]
[Option("exceptions: []", "Types that may be extended.")]
[Example("Array.prototype.last = function () { return this.at(-1); };", "const last = items => items.at(-1);")]
internal sealed class NoExtendNative(RuleOptions options) : Rule
{
    private readonly HashSet<string> exceptions = options["exceptions"].Set();

    public override void Register(RuleContext context)
    {
        foreach (var type in context.Scopes.Variables)
        {
            if (!IsBuiltInType(type) || exceptions.Contains(type.Name))
                continue;
            foreach (var prototype in GlobalUses.MembersOf(type.References).Where(each => each.StaticName == "prototype"))
            {
                if (Extension(prototype.WithChain) is { } change)
                    context.Report(change, "unexpected",
                        $"This changes '{type.Name}.prototype' for all code on the page. "
                        + "Write a function or a subclass.");
            }
        }
    }

    private static bool IsBuiltInType(Variable variable) => variable.Scope.Kind == ScopeKind.Global
        && char.IsAsciiLetterUpper(variable.Name[0])
        && LanguageGlobals.IsEcmaScript(variable.Name);

    private static Node? Extension(Node prototype) => prototype.Parent switch
    {
        MemberExpression { Parent: AssignmentExpression assignment } member
            when member.Object == prototype && assignment.Left == member => assignment,
        CallExpression call when call.Arguments.FirstOrDefault() == prototype && Defines(call.Callee) => call,
        _ => null,
    };

    private static bool Defines(Node callee) =>
        callee.IsMember("Object", "defineProperty") || callee.IsMember("Object", "defineProperties");
}
