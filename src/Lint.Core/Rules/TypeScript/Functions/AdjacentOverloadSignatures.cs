namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/adjacent-overload-signatures", RuleType.Suggestion,
    "Requires the overloads of a function to stand together.")]
[Option("ignoreAccessors: false", "Lets a getter and its setter stand apart.")]
[Example("interface Store {\n  get(id: number): Item;\n  clear(): void;\n  get(key: string): Item;\n}",
    "interface Store {\n  get(id: number): Item;\n  get(key: string): Item;\n  clear(): void;\n}")]
internal sealed class AdjacentOverloadSignatures(RuleOptions options) : Rule
{
    private static readonly NodeKind[] Lists =
    [
        NodeKind.Program, NodeKind.BlockStatement, NodeKind.TSModuleBlock, NodeKind.ClassBody,
        NodeKind.TSInterfaceBody, NodeKind.TSTypeLiteral,
    ];

    private readonly bool ignoreAccessors = options["ignoreAccessors"].Bool();

    public override void Register(RuleContext context) => context.On(Lists, node =>
    {
        HashSet<Overloaded>? seen = null;
        Overloaded? previous = null;
        foreach (var member in node.Members)
        {
            var function = Identify(member.SkipExport);
            if (function is not null && function != previous && !(seen ??= []).Add(function))
                context.Report(member, "adjacentSignature",
                    $"Move this next to the other signatures of '{function.Name}'.");
            previous = function;
        }
    });

    private static Overloaded IdentifyMethod(KeyedMember method)
    {
        var name = method is ClassMember { Static: true } ? "static " + method.KeyName : method.KeyName;
        return new(name, method.Key is Identifier or Literal ? null : method.Key.Type);
    }

    private Overloaded? Identify(Node member) => member switch
    {
        FunctionLike { Id: { } name } => new(name.Name),
        KeyedMember { MemberKind: "get" or "set" } when ignoreAccessors => null,
        KeyedMember method and (ClassMethod or TSMethodSignature) => IdentifyMethod(method),
        TSCallSignatureDeclaration => new("call", member.Type),
        TSConstructSignatureDeclaration => new("new"),
        _ => null,
    };

    /// <summary>The form keeps apart what only reads alike, such as <c>#read</c> and <c>'#read'</c>.</summary>
    private sealed record Overloaded(string Name, string? Form = null);
}
