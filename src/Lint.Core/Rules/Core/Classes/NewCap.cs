using Lint.Syntax.RegExp;

namespace Lint.Rules.Core;

[Rule("new-cap", RuleType.Suggestion, "Requires new with capitalised functions, and capitalised names with new.")]
[Option("newIsCap: true", "Reports new with a name that starts with a small letter.")]
[Option("capIsNew: true", "Reports calling a capitalised name without new.")]
[Option("newIsCapExceptions, capIsNewExceptions: []", "Names to allow.")]
[Option("newIsCapExceptionPattern, capIsNewExceptionPattern", "Regular expressions for names to allow.")]
[Option("properties: true", "Also checks names after a dot.")]
[Example("const dialog = new modal();", "const dialog = new Modal();")]
internal sealed class NewCap(RuleOptions options) : Rule
{
    private readonly Side withNew = new(options, "newIsCap");
    private readonly Side withoutNew = new(options, "capIsNew");
    private readonly bool properties = options["properties"].Bool(true);

    public override void Register(RuleContext context) => context.On<Invocation>(node =>
    {
        var (callee, isNew) = (node.Callee.SkipChain, node is NewExpression);
        var side = isNew ? withNew : withoutNew;
        if (!side.IsOn || ((callee as Identifier)?.Name ?? callee.StaticName) is not { } name)
            return;
        var isMismatch = isNew ? Wording.StartsWithSmallLetter(name) : Wording.StartsWithCapital(name);
        if (!isMismatch || side.Allows(name, node.Callee) || (!properties && callee is MemberExpression))
            return;
        if (!isNew && NeedsNoNew(context, callee, name))
            return;
        context.Report((callee as MemberExpression)?.Property ?? callee, isNew ? "lower" : "upper", isNew
            ? $"'{name}' is used with 'new', so start it with a capital letter."
            : $"'{name}' is capitalised like a constructor; call it with 'new', or rename it.");
    });

    private static bool NeedsNoNew(RuleContext context, Node callee, string name) => name switch
    {
        "UTC" => callee is MemberExpression member && IsBuiltIn(context, member.Object, "Date"),
        "Array" or "Boolean" or "Date" or "Error" or "Function" or "Number" or "Object" or "RegExp" or "String"
            or "Symbol" or "BigInt" => IsBuiltIn(context, callee, name),
        _ => false,
    };

    private static bool IsBuiltIn(RuleContext context, Node node, string name)
    {
        if (node.SkipChain is not MemberExpression member)
            return context.Scopes.IsGlobal(node, name);
        return member.StaticName == name
            && member.Object is Identifier { Name: "globalThis" or "window" or "self" or "global" }
            && context.Scopes.IsGlobal(member.Object);
    }

    private sealed class Side(RuleOptions options, string key)
    {
        private readonly HashSet<string> names = [.. options[key + "Exceptions"].Strings()];
        private readonly JsRegex? pattern = options[key + "ExceptionPattern"].Regex();

        public bool IsOn { get; } = options[key].Bool(true);

        public bool Allows(string name, Node callee) =>
            names.Contains(name)
            || names.Contains(callee.Text)
            || (pattern is { Source: not "" } && pattern.IsMatch(callee.Chars));
    }
}
