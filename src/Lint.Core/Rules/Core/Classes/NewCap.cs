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
        if (!side.IsOn || ((callee as Identifier)?.Name ?? callee.StaticName) is not { } name
            || !(isNew ? Wording.StartsWithSmallLetter(name) : Wording.StartsWithCapital(name))
            || side.Names.Contains(name) || side.Names.Contains(node.Callee.Text) || (side.Pattern is { Source: not "" } && side.Pattern.IsMatch(node.Callee.Chars))
            || (callee is MemberExpression member && (!properties || (name == "UTC" && IsBuiltIn(context, member.Object, "Date"))))
            || (!isNew && name is "Array" or "Boolean" or "Date" or "Error" or "Function" or "Number" or "Object" or "RegExp" or "String" or "Symbol" or "BigInt"
                && IsBuiltIn(context, callee, name)))
        {
            return;
        }
        context.Report((callee as MemberExpression)?.Property ?? callee, isNew ? "lower" : "upper", isNew
            ? $"'{name}' is used with 'new', so start it with a capital letter."
            : $"'{name}' is capitalised like a constructor; call it with 'new', or rename it.");
    });

    private static bool IsBuiltIn(RuleContext context, Node node, string name) => context.Scopes.IsGlobal(node, name)
        || (node.SkipChain is MemberExpression { Object: Identifier { Name: "globalThis" or "window" or "self" or "global" } owner } member
            && member.StaticName == name && context.Scopes.IsGlobal(owner));

    private sealed class Side(RuleOptions options, string name)
    {
        public bool IsOn { get; } = options[name].Bool(true);

        public HashSet<string> Names { get; } = [.. options[name + "Exceptions"].Strings()];

        public JsRegex? Pattern { get; } = options[name + "ExceptionPattern"].Regex();
    }
}
