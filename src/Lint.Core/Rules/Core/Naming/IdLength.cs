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

    public override void Register(RuleContext context) => context.OnNames(
        node => node.PlainName is { } name && Wording.GraphemeCount(name) is var length && (length < min || length > max)
            && IsChecked(node) && !exceptions.Contains(name) && !Array.Exists(patterns, pattern => pattern.IsMatch(name)),
        node =>
        {
            var isShort = Wording.GraphemeCount(node.PlainName!) < min;
            context.Report(node, (isShort ? "tooShort" : "tooLong") + node.PrivateSuffix,
                $"Give '{node.Spelled}' a name of at {(isShort ? "least" : "most")} {Wording.Count(isShort ? min : max, "character")}.");
        });

    private bool IsChecked(Node node) => node.Parent switch
    {
        MemberExpression { Computed: false } member => properties && ((member.Parent as AssignmentExpression)?.Left == member
            || (member.Parent is Property { Parent: ObjectPattern { Parent: AssignmentExpression or ForEachLoop } } property && property.Value == member)),
        AssignmentPattern pattern => pattern.Left == node,
        VariableDeclarator declarator => declarator.Id == node,
        Property { Parent: ObjectPattern } property => property.Value.PlainName == property.Key.PlainName && property.Key is not Literal ? properties && property.Key == node : property.Value == node,
        Property property => properties && !property.Computed && property.Key is Identifier key && key.Name == node.PlainName && !node.IsImportAttributeKey,
        ImportSpecifier import => import.Local == node && import.Imported.PlainName != import.Local.Name,
        var parent => parent is ImportBinding or RestElement or Function or ClassDeclaration or MethodDefinition or PropertyDefinition or CatchClause or ArrayPattern,
    };
}
