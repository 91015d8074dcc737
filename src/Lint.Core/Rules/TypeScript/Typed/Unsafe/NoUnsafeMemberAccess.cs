namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-unsafe-member-access", RuleType.Problem, "Reports using a member of a value of type any.",
    Recommended = true, NeedsTypes = true)]
[Option("allowOptionalChaining: false", "Allows it with ?.")]
[Example("declare const user: any;\nuser.name;", "declare const user: { name: string };\nuser.name;")]
internal sealed class NoUnsafeMemberAccess(RuleOptions options) : Rule
{
    private const string Unresolved = "cannot be resolved. Correct its declaration or import.";

    private readonly bool allowsOptional = options["allowOptionalChaining"].Bool();

    public override void Register(RuleContext context)
    {
        // Only the first unsafe link of a chain is reported, and leaving a node comes after leaving its object.
        var unsafeLinks = new HashSet<Node>();
        context.OnExit<MemberExpression>(member =>
        {
            if (allowsOptional && member.Optional)
                return;
            if (unsafeLinks.Contains(member.Object) || (!NamesType(member) && CheckObject(context, member)))
                unsafeLinks.Add(member);
            if (member.Computed)
                CheckKey(context, member.Property);
        });
    }

    private static bool NamesType(MemberExpression member)
    {
        var owner = member.Parent;
        while (owner is MemberExpression)
            owner = owner.Parent;
        return owner is TSHeritage;
    }

    private static bool CheckObject(RuleContext context, MemberExpression member)
    {
        var type = context.Types.Of(member.Object);
        if (!type.IsAny)
            return false;

        var access = member.Computed ? $"[{member.Property.Text}]" : $".{member.Property.Text}";
        var (id, cause) = (context.Types.StartsWithUntypedThis(member), type.IsError) switch
        {
            (true, _) when context.Types.ConstrainedOf(member.LeadingThis!).IsError =>
                ("errorThisMemberExpression", $"the type of 'this' {Unresolved}"),
            (true, _) => ("unsafeThisMemberExpression", TypedSyntax.UntypedThisAdvice),
            (_, true) => ("errorMemberExpression", $"the type of its object {Unresolved}"),
            _ => ("unsafeMemberExpression", "its object is of type 'any'. Give the object a type."),
        };
        context.Report(member.Property, id, $"'{access}' is not checked, because {cause}");
        return true;
    }

    private static void CheckKey(RuleContext context, Node key)
    {
        if (key is Literal or UpdateExpression || context.Types.Of(key) is not { IsAny: true } type)
            return;
        if (type.IsError)
            context.Report(key, "errorComputedMemberAccess", $"The type of the key '[{key.Text}]' {Unresolved}");
        else
            context.Report(key, "unsafeComputedMemberAccess",
                $"The key '[{key.Text}]' is of type 'any'. Give it a type.");
    }
}
