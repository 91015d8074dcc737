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
        if (type.IsAny && context.Types.StartsWithUntypedThis(callee))
        {
            context.Report(reported, type.IsError ? "errorCallThis" : "unsafeCallThis",
                $"This {use.Noun} is not checked, because 'this' has no type. Declare a 'this' parameter, or turn on 'noImplicitThis'.");
        }
        else if (type.IsError)
        {
            context.Report(reported, use.ErrorId,
                $"This {use.Noun} is not checked, because the type of '{Wording.Excerpt(callee.Text)}' cannot be resolved. Correct its declaration or import.");
        }
        else if (type.IsAny || IsBareFunction(type, use))
        {
            var typeName = type.IsAny ? "any" : "Function";
            context.Report(reported, use.UnsafeId,
                $"This {use.Noun} is not checked, because '{Wording.Excerpt(callee.Text)}' is of type '{typeName}'. Give it a signature.");
        }
    }

    /// <summary>TypeScript lets a <c>Function</c> be called in any way, unless the type adds a signature that suits.</summary>
    private static bool IsBareFunction(TsType type, Use use)
    {
        if (!type.Once(static self => self.IsBuiltIn("Function")) || type.ConstructSignatures.Count > 0)
            return false;
        return use == Construction
            ? type.CallSignatures.All(signature => signature.ReturnType.Is(TypeFlags.Void))
            : type.CallSignatures.Count == 0;
    }

    private sealed record Use(string UnsafeId, string ErrorId, string Noun);
}
