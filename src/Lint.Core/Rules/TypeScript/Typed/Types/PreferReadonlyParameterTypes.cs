namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/prefer-readonly-parameter-types", RuleType.Suggestion,
    "Requires the types of parameters to be read-only throughout.", NeedsTypes = true)]
[Option("allow: []", "Types that count as read-only. " + Specifiers.Form)]
[Option("checkParameterProperties: true", "Checks the parameter properties of constructors.")]
[Option("ignoreInferredTypes: false", "Leaves parameters without an annotation alone.")]
[Option("treatMethodsAsReadonly: false", "Takes methods for read-only, as those of ReadonlySet.")]
[Example("declare function sum(sizes: number[]): number;", "declare function sum(sizes: readonly number[]): number;")]
internal sealed class PreferReadonlyParameterTypes(RuleOptions options) : Rule
{
    private readonly Immutability immutability = new(new(options["allow"]), options["treatMethodsAsReadonly"].Bool());
    private readonly bool checksProperties = options["checkParameterProperties"].Bool(true);
    private readonly bool ignoresInferred = options["ignoreInferredTypes"].Bool();

    public override void Register(RuleContext context)
    {
        context.On<FunctionLike>(function => Check(context, function.Params));
        context.On<TSMethodSignature>(method => Check(context, method.Params));
        context.On<TSSignature>(signature => Check(context, signature is TSConstructorType ? [] : signature.Params));
    }

    /// <summary>As in <c>string &amp; { brand: 'id' }</c>, whose object part never exists.</summary>
    private static bool IsBranded(TsType type) => type.UnionParts.All(part => part.IsIntersection
        && part.Constituents.Any(inner => inner.Is(TypeFlags.Primitive))
        && part.Constituents.Any(inner => inner.Is(TypeFlags.Object)));

    private void Check(RuleContext context, Node[] parameters)
    {
        foreach (var written in parameters)
        {
            if (written is TSParameterProperty && !checksProperties)
                continue;
            var parameter = (written as TSParameterProperty)?.Parameter ?? written;
            if (ignoresInferred && parameter is Pattern { TypeAnnotation: null })
                continue;
            var type = context.Types.Of(parameter);
            if (immutability.Holds(type) || IsBranded(type))
                continue;
            var message = $"'{Wording.Excerpt(parameter.Text)}' can be changed. Make its type read-only throughout.";
            context.Report(parameter, "shouldBeReadonly", message);
        }
    }
}
