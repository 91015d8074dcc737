namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/prefer-enum-initializers", RuleType.Suggestion,
    "Requires each member of an enum to have a value.", HasSuggestions = true)]
[Example("enum Status { Open, Closed }", "enum Status { Open = 1, Closed = 2 }")]
internal sealed class PreferEnumInitializers : Rule
{
    public override void Register(RuleContext context) => context.On<TSEnumBody>(node =>
    {
        for (var index = 0; index < node.Members.Length; index++)
        {
            if (node.Members[index] is not { Initializer: null, Text: var name } member)
                continue;
            var finding = context.Report(member, "defineInitializer",
                $"The value of '{name}' changes when members are added or moved. Write it out.");
            foreach (var value in (string[])[$"{index}", $"{index + 1}", member.Id is Identifier ? $"'{name}'" : name])
                finding.Suggest("defineInitializerSuggestion", $"Give it the value {value}.",
                    Fix.Replace(member, $"{name} = {value}"));
        }
    });
}
