namespace Lint.Rules.Core;

[Rule("no-unused-private-class-members", RuleType.Problem, "Reports #private members of a class that are never read.",
    HasSuggestions = true, Recommended = true)]
[Example("class Timer {\n  #ticks = 0;\n}", "class Timer {\n  #ticks = 0;\n  read() { return this.#ticks; }\n}")]
internal sealed class NoUnusedPrivateClassMembers : Rule
{
    public override void Register(RuleContext context) => context.On<ClassBody>(body =>
    {
        Dictionary<string, ClassMember>? unused = null;
        foreach (var node in body.Body)
        {
            if (node is ClassMember { Key: PrivateIdentifier key } member and (PropertyDefinition or MethodDefinition))
                (unused ??= [])[key.Name] = member;
        }
        if (unused is null)
            return;
        var written = new HashSet<string>();
        foreach (var node in body.Subtree)
        {
            if (node is not PrivateIdentifier { Parent: not (PropertyDefinition or MethodDefinition) } use)
                continue;
            if (!unused.TryGetValue(use.Name, out var member) || use.Declaration()?.Parent != body)
                continue;
            if (member is MethodDefinition { Kind: "get" or "set" } || !IsOnlyWritten(use.Parent!))
                unused.Remove(use.Name);
            else
                written.Add(use.Name);
        }
        foreach (var (name, member) in unused)
        {
            var removal = written.Contains(name) ? [] : MemberRemoval.Remove(member);
            context.Report(member.Key, "unusedPrivateClassMember", $"'#{name}' is never read. Use it or remove it.")
                .Suggest("removeUnusedPrivateClassMember", $"Remove '#{name}'.", removal);
        }
    });

    /// <summary>Whether an access stores a value and does not pass the old one on.</summary>
    public static bool IsOnlyWritten(Node access) => access.Parent switch
    {
        UpdateExpression update => update.Parent is ExpressionStatement,
        AssignmentExpression assignment =>
            assignment.Left == access && (assignment.Operator == "=" || assignment.Parent is ExpressionStatement),
        _ => Patterns.IsAssignedTo(access),
    };
}
