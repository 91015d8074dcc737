using Lint.Syntax.RegExp;

namespace Lint.Rules.Core;

[Rule("camelcase", RuleType.Suggestion, "Requires names in camelCase or CONSTANT_CASE.")]
[Option("properties: \"always\" | \"never\"", "Whether properties are checked.")]
[Option("ignoreDestructuring, ignoreImports, ignoreGlobals: false", "Leave names that come from those alone.")]
[Option("allow: []", "Names, or regular expressions for names, to allow.")]
[Example("const order_id = 1;", "const orderId = 1;")]
internal sealed class Camelcase(RuleOptions options) : Rule
{
    private readonly bool properties = options["properties"].OneOf("always", "never") == "always";
    private readonly bool ignoresDestructuring = options["ignoreDestructuring"].Bool();
    private readonly bool ignoresImports = options["ignoreImports"].Bool();
    private readonly bool ignoresGlobals = options["ignoreGlobals"].Bool();
    private readonly JsRegex[] allowed = options["allow"].Unique().Regexes();

    public override void Register(RuleContext context) => context.OnNames(
        node => IsWrong(node.PlainName!)
            && !node.IsImportAttributeKey
            && (IsCheckedName(node) || IsCheckedVariable(context, node)),
        node => context.Report(node, "notCamelCase" + node.PrivateSuffix, $"Write '{node.Spelled}' in camelCase."));

    private bool IsWrong(string name) =>
        name.AsSpan().Trim('_').Contains('_')
        && name.Any(c => char.ToUpperInvariant(c) != c)
        && !Array.Exists(allowed, pattern => pattern.Source == name || pattern.IsMatch(name));

    private bool IsCheckedName(Node node) => node.Parent switch
    {
        KeyedMember { Computed: false } member when member.Key == node =>
            properties && member is MethodDefinition or PropertyDefinition or Property { Parent: ObjectExpression },
        ExportSpecifier export => export.Exported == node,
        ExportAllDeclaration or LabeledStatement or Jump => true,
        _ => properties && node is Identifier { IsAssignedProperty: true },
    };

    private bool IsCheckedVariable(RuleContext context, Node node)
    {
        if (node is not Identifier name)
            return false;
        var variable = context.Scopes.VariableOf(name);
        if (variable?.Definition?.Name == node)
        {
            var ignoresKeptName = variable.Definition.Node is ImportBinding ? ignoresImports : ignoresDestructuring;
            return IsCheckedKind(variable) && !(ignoresKeptName && KeepsOriginalName(name));
        }

        // ESLint passes over callees, arguments and default values.
        var isPassedOver = node.Parent is Invocation || (node.Parent as AssignmentPattern)?.Right == node;
        if (isPassedOver || (ignoresDestructuring && KeepsOriginalName(name)))
            return false;
        return context.Scopes.ReferenceOf(name) is { } reference && variable switch
        {
            null => true,
            { Definition: null } => !ignoresGlobals,
            _ => !reference.IsInit && IsCheckedKind(variable),
        };
    }

    private static bool IsCheckedKind(Variable variable) => variable.Definitions.Any(definition =>
        definition.Node is VariableDeclarator or Function or Class or CatchClause or ImportBinding);

    private static bool KeepsOriginalName(Identifier name)
    {
        var value = name.Parent is AssignmentPattern pattern && pattern.Left == name ? pattern : (Node)name;
        var original = value.Parent switch
        {
            ImportSpecifier import => import.Imported.PlainName,
            Property { Computed: false, Key: Identifier key } property when property.Value == value => key.Name,
            _ => null,
        };
        return original == name.Name;
    }
}
