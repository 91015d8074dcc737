namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-unsafe-call", RuleType.Problem, "Reports calling a value of type any or Function.",
    Recommended = true, NeedsTypes = true)]
[Example("declare const start: any;\nstart();", "declare const start: () => void;\nstart();")]
internal sealed class NoUnsafeCall : Rule
{
    private static readonly Use Call = new("unsafeCall", "errorCall", "call");
    private static readonly Use Construction = new("unsafeNew", "errorNew", "'new'");
    private static readonly Use Tag = new("unsafeTemplateTag", "errorTemplateTag", "template tag");

    public override void Register(RuleContext context)
    {
        context.On<CallExpression>(call => Check(context, call.Callee, call.Callee, Call));
        context.On<NewExpression>(construction => Check(context, construction.Callee, construction, Construction));
        context.On<TaggedTemplateExpression>(template => Check(context, template.Tag, template.Tag, Tag));
    }

    private static void Check(RuleContext context, Node callee, Node reported, Use use)
    {
        var type = context.Types.ConstrainedOf(callee);
        if (!type.IsAny && !IsBareFunction(type, use))
            return;
        var (id, cause) = Explain(context.Types, callee, type, use);
        context.Report(reported, id, $"This {use.Noun} is not checked, because {cause}");
    }

    private static (string Id, string Cause) Explain(FileTypes types, Node callee, TsType type, Use use)
    {
        if (type.IsAny && types.StartsWithUntypedThis(callee))
            return (type.IsError ? "errorCallThis" : "unsafeCallThis", TypedSyntax.UntypedThisAdvice);
        var name = Wording.Excerpt(callee.Text);
        return type.IsError
            ? (use.ErrorId, $"the type of '{name}' cannot be resolved. Correct its declaration or import.")
            : (use.UnsafeId, $"'{name}' is of type '{(type.IsAny ? "any" : "Function")}'. Give it a signature.");
    }

    /// <summary>
    /// TypeScript lets a <c>Function</c> be called in any way, unless the type adds a signature that suits.
    /// </summary>
    private static bool IsBareFunction(TsType type, Use use)
    {
        var extendsFunction = !type.Is(ObjectFlags.Anonymous) && type.Once(static self => self.IsBuiltIn("Function"));
        if (!extendsFunction || type.ConstructSignatures.Count > 0)
            return false;
        return use == Construction
            ? type.CallSignatures.All(signature => signature.ReturnType.Is(TypeFlags.Void))
            : type.CallSignatures.Count == 0;
    }

    private sealed record Use(string UnsafeId, string ErrorId, string Noun);
}
