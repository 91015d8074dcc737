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
            if (type.Scope.Kind != ScopeKind.Global || !char.IsAsciiLetterUpper(type.Name[0]) || !LanguageGlobals.IsEcmaScript(type.Name) || exceptions.Contains(type.Name))
                continue;
            foreach (var prototype in GlobalUses.MembersOf(type.References).Where(member => member.StaticName == "prototype"))
            {
                if (Extension(prototype.WithChain) is { } change)
                    context.Report(change, "unexpected", $"This changes '{type.Name}.prototype' for all code on the page. Write a function or a subclass.");
            }
        }
    }

    private static Node? Extension(Node prototype) => prototype.Parent switch
    {
        MemberExpression { Parent: AssignmentExpression assignment } member when member.Object == prototype && assignment.Left == member => assignment,
        CallExpression call when call.Arguments.FirstOrDefault() == prototype && (call.Callee.IsMember("Object", "defineProperty") || call.Callee.IsMember("Object", "defineProperties")) => call,
        _ => null,
    };
}
