using Lint.Syntax.RegExp;

namespace Lint.Rules.Core;

[Rule("id-length", RuleType.Suggestion, "Limits the length of the names that a file declares.")]
[Option("min: 2, max", "The limits.")]
[Option("properties: \"always\" | \"never\"", "Whether properties are checked.")]
[Option("exceptions, exceptionPatterns: []", "Names, and regular expressions for names, to allow.")]
[Example("const t = 0;", "const total = 0;")]
internal sealed class IdLength(RuleOptions options) : Rule
{
    private readonly int min = options["min"].Int(2, int.MinValue);
    private readonly int max = options["max"].Int(int.MaxValue, int.MinValue);
    private readonly bool properties = options["properties"].OneOf("always", "never") == "always";
    private readonly HashSet<string> exceptions = options["exceptions"].Set();
    private readonly JsRegex[] patterns = options["exceptionPatterns"].Unique().Regexes();

    public override void Register(RuleContext context) => context.OnNames(IsWrong, node =>
    {
        var isShort = Wording.GraphemeCount(node.PlainName!) < min;
        var (id, bound, limit) = isShort ? ("tooShort", "least", min) : ("tooLong", "most", max);
        var message = $"Give '{node.Spelled}' a name of at {bound} {Wording.Count(limit, "character")}.";
        context.Report(node, id + node.PrivateSuffix, message);
    });

    private static bool IsAssigned(MemberExpression member) => member.Parent switch
    {
        AssignmentExpression assignment => assignment.Left == member,
        Property { Parent: ObjectPattern { Parent: AssignmentExpression or ForEachLoop } } item => item.Value == member,
        _ => false,
    };

    private static bool KeepsName(Property item) =>
        item.Key is not Literal && item.Value.PlainName == item.Key.PlainName;

    private bool IsWrong(Node node)
    {
        var name = node.PlainName!;
        var length = Wording.GraphemeCount(name);
        if ((length >= min && length <= max) || !IsChecked(node))
            return false;
        return !exceptions.Contains(name) && !Array.Exists(patterns, pattern => pattern.IsMatch(name));
    }

    private bool IsChecked(Node node) => node.Parent switch
    {
        MemberExpression { Computed: false } member => properties && IsAssigned(member),
        AssignmentPattern pattern => pattern.Left == node,
        VariableDeclarator declarator => declarator.Id == node,
        Property { Parent: ObjectPattern } item when KeepsName(item) => properties && item.Key == node,
        Property { Parent: ObjectPattern } item => item.Value == node,
        Property { Computed: false, Key: Identifier key } =>
            properties && key.Name == node.PlainName && !node.IsImportAttributeKey,
        ImportSpecifier import => import.Local == node && import.Imported.PlainName != import.Local.Name,
        ImportBinding or RestElement or ArrayPattern or Function or CatchClause => true,
        ClassDeclaration or MethodDefinition or PropertyDefinition => true,
        _ => false,
    };
}
