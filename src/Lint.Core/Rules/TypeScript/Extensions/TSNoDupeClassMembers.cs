using Lint.Rules.Core;

namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-dupe-class-members", RuleType.Problem,
    "Reports a member that a class already has, allowing overloads.")]
[Example("class Cart { add() {} add() {} }", "class Cart { add(id: number): void; add(id: unknown) {} }")]
internal sealed class TSNoDupeClassMembers : NoDupeClassMembers
{
    protected override bool IsChecked(ClassMember member) => !member.Computed;
}
