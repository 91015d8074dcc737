namespace Lint.Rules.Core;

[Rule("no-dupe-class-members", RuleType.Problem, "Reports a member that a class already has.", Recommended = true)]
[Example("class Cart { add() {} add() {} }", "class Cart { add() {} remove() {} }")]
internal class NoDupeClassMembers : Rule
{
    public override void Register(RuleContext context)
    {
        KeySet instanceKeys = new(), staticKeys = new();
        context.On<ClassBody>(node =>
        {
            instanceKeys.Clear();
            staticKeys.Clear();
            foreach (var element in node.Body)
            {
                // Overload signatures and abstract members define nothing.
                var defines =
                    element is PropertyDefinition or MethodDefinition { Kind: not "constructor", Value: Function };
                if (!defines || element is not ClassMember { StaticName: { } name } member || !IsChecked(member))
                    continue;
                var keys = member.Static ? staticKeys : instanceKeys;
                if (!keys.Add(name, member.MemberKind))
                    context.Report(member.Key, "unexpected",
                        $"This class already has a member '{name}'; rename or remove one.");
            }
        });
    }

    protected virtual bool IsChecked(ClassMember member) => true;
}
