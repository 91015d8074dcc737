namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/restrict-template-expressions", RuleType.Problem,
    "Reports a value in a template that may not turn into useful text.", Recommended = true, NeedsTypes = true)]
[Option("allowAny: true", "Allows any.")]
[Option("allowArray: false", "Allows arrays of what is allowed.")]
[Option("allowBoolean: true", "Allows booleans.")]
[Option("allowNever: false", "Allows never.")]
[Option("allowNullish: true", "Allows null and undefined.")]
[Option("allowNumber: true", "Allows numbers and bigints.")]
[Option("allowRegExp: true", "Allows regular expressions.")]
[Option("allow: [...]",
    "Types to allow with their subtypes, by default Error, URL and URLSearchParams. " + Specifiers.Form)]
[Example("const user = { name: 'Ada' };\n`Hello, ${user}`;", "const user = { name: 'Ada' };\n`Hello, ${user.name}`;")]
internal sealed class RestrictTemplateExpressions(RuleOptions options) : Rule
{
    private readonly bool allowsArrays = options["allowArray"].Bool();
    private readonly bool allowsRegExps = options["allowRegExp"].Bool(true);
    private readonly Specifiers allowed =
        new(options["allow"], new Specifier(["Error", "URL", "URLSearchParams"], "lib"));

    private readonly TypeFlags allowedFlags = TypeFlags.StringLike
        | When(options["allowAny"].Bool(true), TypeFlags.Any)
        | When(options["allowBoolean"].Bool(true), TypeFlags.BooleanLike)
        | When(options["allowNever"].Bool(), TypeFlags.Never)
        | When(options["allowNullish"].Bool(true), TypeFlags.Nullish)
        | When(options["allowNumber"].Bool(true), TypeFlags.NumberLike | TypeFlags.BigIntLike);

    public override void Register(RuleContext context) => context.On<TemplateLiteral>(template =>
    {
        if (template.Parent is TaggedTemplateExpression)
            return;
        foreach (var expression in template.Expressions)
        {
            var type = context.Types.ConstrainedOf(expression);
            if (IsAllowed(type, openArrays: []))
                continue;
            var message = $"The type '{type}' is not allowed in a template. Convert the value to a string.";
            context.Report(expression, "invalidType", message);
        }
    });

    private static TypeFlags When(bool isAllowed, TypeFlags flags) => isAllowed ? flags : TypeFlags.None;

    private bool IsAllowed(TsType type, TsType[] openArrays) => type.IsAlways(part =>
        part.Is(allowedFlags)
        || allowed.MatchSelfOrBase(part)
        || (allowsRegExps && part.BroadName == "RegExp")
        || (allowsArrays && part.IsArrayOrTuple && HasAllowedItems(part, openArrays)));

    // An array type may contain itself.
    private bool HasAllowedItems(TsType array, TsType[] openArrays) =>
        openArrays.Contains(array) || (array.NumberIndexType is { } item && IsAllowed(item, [.. openArrays, array]));
}
