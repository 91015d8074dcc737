namespace Lint.Rules.Core;

[Rule("no-underscore-dangle", RuleType.Suggestion, "Reports names that start or end with an underscore.")]
[Option("allow: []", "Names to allow.")]
[Option("allowAfterThis, allowAfterSuper, allowAfterThisConstructor: false",
    "Allow such properties of this, super or this.constructor.")]
[Option("enforceInMethodNames, enforceInClassFields: false", "Also check methods, or fields.")]
[Option("allowFunctionParams, allowInArrayDestructuring, allowInObjectDestructuring: true",
    "Allow such names in those places.")]
[Example("const _cache = {};", "const cache = {};")]
internal sealed class NoUnderscoreDangle(RuleOptions options) : Rule
{
    private static readonly NodeKind[] Names = [NodeKind.Identifier, NodeKind.PrivateIdentifier];

    private readonly string[] allowed = options["allow"].Strings();
    private readonly bool afterThis = options["allowAfterThis"].Bool();
    private readonly bool afterSuper = options["allowAfterSuper"].Bool();
    private readonly bool afterConstructor = options["allowAfterThisConstructor"].Bool();
    private readonly bool methods = options["enforceInMethodNames"].Bool();
    private readonly bool fields = options["enforceInClassFields"].Bool();
    private readonly bool inParameters = options["allowFunctionParams"].Bool(true);
    private readonly bool inArrays = options["allowInArrayDestructuring"].Bool(true);
    private readonly bool inObjects = options["allowInObjectDestructuring"].Bool(true);

    public override void Register(RuleContext context) => context.On(Names, node =>
    {
        var dangles = node.PlainName is ['_', _, ..] or [_, .., '_'];
        if (dangles && !allowed.Contains(node.PlainName) && Blamed(node) is { } blamed)
            context.Report(blamed, "unexpectedUnderscore", $"Remove the underscore at the edge of '{node.Spelled}'.");
    });

    /// <summary>The node to report for a name, if its place is checked.</summary>
    private Node? Blamed(Node name) => name.Parent switch
    {
        MemberExpression member when member.Property != name || name.PlainName == "__proto__" => null,
        MemberExpression member => IsAllowedOwner(member.Object) ? null : member,
        KeyedMember member when member.Key == name => IsCheckedMember(member) ? member : null,
        FunctionDeclaration function when function.Id == name => function,
        Function function => !inParameters && function.Params.Contains(name) ? name : null,
        RestElement { Parent: Function } rest => inParameters ? null : rest,
        AssignmentPattern { Parent: Function } pattern when pattern.Left == name => inParameters ? null : pattern,
        _ => DeclaratorOf(name),
    };

    private bool IsCheckedMember(KeyedMember member) =>
        member is PropertyDefinition ? fields : methods && member is MethodDefinition or Property { Method: true };

    private bool IsAllowedOwner(Node owner) => owner switch
    {
        ThisExpression => afterThis,
        Super => afterSuper,
        MemberExpression { Object: ThisExpression, Property: Identifier { Name: "constructor" } } => afterConstructor,
        _ => false,
    };

    private VariableDeclarator? DeclaratorOf(Node name)
    {
        var declarator = name.Ancestors.First(outer => outer is not (Pattern or Property)) as VariableDeclarator;
        var holder = name.Ancestors.FirstOrDefault(each => each is VariableDeclarator or ArrayPattern or ObjectPattern);
        var isAllowed = holder is ArrayPattern ? inArrays : holder is ObjectPattern && inObjects;
        return !isAllowed && BoundNames.Of(declarator).Contains(name) ? declarator : null;
    }
}
