namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/explicit-member-accessibility", RuleType.Problem,
    "Requires or forbids public on the members of a class.", Fixable = Fixable.Code, HasSuggestions = true)]
[Option("accessibility: \"explicit\" | \"no-public\" | \"off\"",
    "Whether every member needs a modifier, or public is left out.")]
[Option("overrides: {}", "The same for accessors, constructors, methods, properties and parameterProperties.")]
[Option("ignoredMethodNames: []", "Methods to ignore.")]
[Example("class Cart {\n  clear() {}\n}", "class Cart {\n  public clear() {}\n}")]
internal sealed class ExplicitMemberAccessibility : Rule
{
    private readonly Dictionary<string, string> policies = [];
    private readonly string[] ignoredMethods;

    public ExplicitMemberAccessibility(RuleOptions options)
    {
        var fallback = options["accessibility"].OneOf("explicit", "no-public", "off");
        foreach (var group in (string[])["accessors", "constructors", "methods", "properties", "parameterProperties"])
            policies[group] = options["overrides"][group].OneOfOrNull("explicit", "no-public", "off") ?? fallback;
        ignoredMethods = options["ignoredMethodNames"].Strings();
    }

    public override void Register(RuleContext context)
    {
        context.On<ClassMember>(node =>
        {
            var group = node.MemberKind switch
            {
                "get" or "set" => "accessors",
                "constructor" => "constructors",
                "method" => "methods",
                _ => "properties",
            };
            if (node.Key is not PrivateIdentifier && !(node is ClassMethod && ignoredMethods.Contains(node.KeyName)))
                Check(context, node, policies[group], node.Accessibility, node.KeyName, node.KeyEnd.End);
        });
        context.On<TSParameterProperty>(node =>
        {
            // Without 'readonly', the 'public' is what makes the parameter a property.
            if (node is { Name: { } name } and ({ Readonly: true } or { Accessibility: null }))
                Check(context, node, policies["parameterProperties"], node.Accessibility, name.Name, name.NameSpan.End);
        });
    }

    private static void Check(
        RuleContext context, Node node, string policy, string? accessibility, string name, int nameEnd)
    {
        var first = node.FirstTokenAfterDecorators;
        if (policy == "no-public" && accessibility == "public")
        {
            var keyword = first.FindToken("public");
            context.Report(keyword, "unwantedPublicAccessibility",
                $"'{name}' is public by default. Remove the modifier.")
                .WithFix(Fix.Remove(keyword.Start, keyword.ItemAfter.Start));
        }
        else if (policy == "explicit" && accessibility is null)
        {
            var subject = (node as ClassMember)?.MemberKind switch
            {
                "get" => $"the getter '{name}'",
                "set" => $"the setter '{name}'",
                _ => $"'{name}'",
            };
            var finding = context.Report(new TextSpan(first.Start, nameEnd), "missingAccessibility",
                $"Say whether {subject} is public, protected or private.");
            foreach (var modifier in (string[])["public", "private", "protected"])
                finding.Suggest("addExplicitAccessibility", $"Make it {modifier}.", Fix.Before(first, modifier + " "));
        }
    }
}
