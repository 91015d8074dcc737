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
        node => IsWrong(node.PlainName!) && !node.IsImportAttributeKey && (IsCheckedName(node) || IsCheckedVariable(context, node)),
        node => context.Report(node, "notCamelCase" + node.PrivateSuffix, $"Write '{node.Spelled}' in camelCase."));

    private bool IsWrong(string name) => name.AsSpan().Trim('_').Contains('_') && name.Any(c => char.ToUpperInvariant(c) != c)
        && !Array.Exists(allowed, pattern => pattern.Source == name || pattern.IsMatch(name));

    private bool IsCheckedName(Node node) => node.Parent switch
    {
        KeyedMember { Computed: false } member when member.Key == node => properties && member is MethodDefinition or PropertyDefinition or Property { Parent: ObjectExpression },
        ExportSpecifier export => export.Exported == node,
        var parent => parent is ExportAllDeclaration or LabeledStatement or Jump || (properties && node is Identifier { IsAssignedProperty: true }),
    };

    private bool IsCheckedVariable(RuleContext context, Node node)
    {
        if (node is not Identifier name)
            return false;
        var reference = context.Scopes.ReferenceOf(name);
        var variable = context.Scopes.VariableOf(name);
        if (variable?.Definition?.Name == node)
            return IsCheckedKind(variable) && !(KeepsOriginalName(name) && (variable.Definition.Node is ImportBinding ? ignoresImports : ignoresDestructuring));
        if (reference is null || node.Parent is Invocation || (node.Parent as AssignmentPattern)?.Right == node || (ignoresDestructuring && KeepsOriginalName(name)))
            return false;
        return variable is null || (variable.Definition is null ? !ignoresGlobals : !reference.IsInit && IsCheckedKind(variable));
    }

    private static bool IsCheckedKind(Variable variable) => variable.Definitions.Any(definition => definition.Node is VariableDeclarator or Function or Class or CatchClause or ImportBinding);

    private static bool KeepsOriginalName(Identifier name)
    {
        var value = name.Parent is AssignmentPattern pattern && pattern.Left == name ? pattern : (Node)name;
        return value.Parent is ImportSpecifier import
            ? import.Imported.PlainName == name.Name
            : value.Parent is Property { Computed: false, Key: Identifier key } property && property.Value == value && key.Name == name.Name;
    }
}
