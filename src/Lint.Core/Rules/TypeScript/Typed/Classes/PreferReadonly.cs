namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/prefer-readonly", RuleType.Suggestion,
    "Requires readonly on a private member that only the constructor assigns.",
    Fixable = Fixable.Code, NeedsTypes = true)]
[Option("onlyInlineLambdas: false", "Leaves alone members that start with a value other than an arrow function.")]
[Example("class Cache { private items = new Map(); }", "class Cache { private readonly items = new Map(); }")]
internal sealed class PreferReadonly(RuleOptions options) : Rule
{
    private readonly bool onlyLambdas = options["onlyInlineLambdas"].Bool();

    public override void Register(RuleContext context) => context.OnExit<Class>(owner =>
    {
        var members = PrivateMembers(owner).Where(IsChecked).ToList();
        if (members.Count == 0)
            return;
        var writes = new MemberWrites(context, owner);
        foreach (var member in members)
        {
            var name = MemberWrites.NameOf(member.Key, member.IsComputed, context.Scopes);
            if (name is not null && !writes.IsChanged(name, member.Node is ClassField { Static: true }))
                Report(context, member, name, writes.IsInitialized(name));
        }
    });

    private static IEnumerable<Member> PrivateMembers(Class owner)
    {
        foreach (var member in owner.Body.Body)
        {
            if (member is PropertyDefinition { Readonly: false } field
                && (!field.Computed || field.Key is NumberLiteral || field.Key.IsMember("Symbol", null))
                && (field.Accessibility == "private" || field.Key is PrivateIdentifier))
            {
                yield return new(field, field.Key, field.Value);
            }
            var parameters = (member as ClassMethod)?.Value.Params.OfType<TSParameterProperty>() ?? [];
            foreach (var parameter in parameters.Where(other => other is { Accessibility: "private", Readonly: false }))
            {
                var fallback = (parameter.Parameter as AssignmentPattern)?.Right;
                yield return new(parameter, parameter.Name ?? parameter.Parameter, fallback);
            }
        }
    }

    private static void Report(RuleContext context, Member member, string name, bool isInitialized)
    {
        var key = member.IsComputed ? member.Key.FindBefore("[").Through(member.Key.FindAfter("]")) : member.Key.Span;
        var end = member is { IsComputed: false, Key: Identifier identifier } ? identifier.NameSpan.End : key.End;
        List<TextEdit> edits = [Fix.Insert(key.Start, "readonly ")];
        if (isInitialized && WidenedType(context.Types, member.Node) is { } type)
            edits.Add(Fix.After(member.Key, $": {type}"));
        var head = new TextSpan(member.Node.FirstTokenAfterDecorators.Start, end);
        context.Report(head, "preferReadonly", $"'{name}' is never assigned again. Mark it 'readonly'.").WithFix(edits);
    }

    /// <summary>A readonly field gets the literal type of its value, to which nothing else can be assigned.</summary>
    private static TsType? WidenedType(FileTypes types, Node member)
    {
        if (member is not PropertyDefinition { TypeAnnotation: null, Value: { } value } field)
            return null;
        if (field is not { Computed: false, Key: Identifier })
            return null;
        var (declared, initial) = (types.Of(member), types.Of(value));
        if (declared == initial || !initial.Is(TypeFlags.Literal))
            return null;
        if (!declared.Is(TypeFlags.EnumLiteral))
            return declared;
        var nameInScope = types.Resolve(declared.Text, member, SymbolFlags.Type | SymbolFlags.Value);
        return nameInScope?.Resolved.DeclaredType == declared ? declared : null;
    }

    private bool IsChecked(Member member) => !onlyLambdas || member.Value is null or ArrowFunctionExpression;

    private sealed record Member(Node Node, Node Key, Node? Value)
    {
        public bool IsComputed => Node is ClassField { Computed: true };
    }
}
