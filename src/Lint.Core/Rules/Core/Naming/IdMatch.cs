using Lint.Syntax.RegExp;

namespace Lint.Rules.Core;

[Rule("id-match", RuleType.Suggestion, "Requires names to match a regular expression.")]
[Option("\"^.+$\"", "The regular expression.")]
[Option("properties, classFields: false", "Also check properties, or class fields.")]
[Option("onlyDeclarations: false", "Checks only the names of variables and functions where they are declared.")]
[Option("ignoreDestructuring: false", "Leaves names taken over by destructuring alone.")]
[Example("const order_id = 1;", "const orderId = 1;", Options = "'^[a-zA-Z]+$'")]
internal sealed class IdMatch(RuleOptions options) : Rule
{
    private readonly JsRegex? pattern = options[0].Regex();
    private readonly bool properties = options[1]["properties"].Bool();
    private readonly bool fields = options[1]["classFields"].Bool();
    private readonly bool declarationsOnly = options[1]["onlyDeclarations"].Bool();
    private readonly bool ignoresDestructuring = options[1]["ignoreDestructuring"].Bool();

    public override void Register(RuleContext context)
    {
        if (pattern is not null)
        {
            context.OnNames(
                node => !pattern.IsMatch(node.PlainName) && IsChecked(node) && !IsGiven(context, node),
                node => context.Report(
                    node, "notMatch" + node.PrivateSuffix, $"Rename '{node.Spelled}' to match '{pattern.Source}'."));
        }
    }

    private static bool IsGiven(RuleContext context, Node name) =>
        context.Scopes.IsGlobal(name) || name.IsImportAttributeKey;

    // Of the two sides of a.b = c.d, only the property that is set counts.
    private static bool IsCheckedInMember(Node node, MemberExpression member)
    {
        if (member.Object.PlainName == node.PlainName)
            return true;
        return member.Parent is AssignmentExpression assignment
            && (assignment.Right is not MemberExpression
                || (assignment.Left as MemberExpression)?.Property.PlainName == node.PlainName);
    }

    private bool IsChecked(Node node) => node.Parent switch
    {
        PropertyDefinition => fields,
        _ when node is PrivateIdentifier => true,
        MetaProperty => false,
        MemberExpression member => properties && IsCheckedInMember(node, member),
        Property { Parent: ObjectExpression, Computed: false } property when property.Key == node => properties,
        Property { Parent: ObjectPattern } property => IsCheckedInPattern(node, property),
        AssignmentPattern pattern => pattern.Right != node && IsCheckedAsValue(node),
        Property => IsCheckedAsValue(node),
        ImportBinding import => import.Local.Name == node.PlainName,
        var parent => IsInCheckedPlace(parent),
    };

    private bool IsCheckedInPattern(Node node, Property property)
    {
        if (property is { Shorthand: true, Value: AssignmentPattern } && !ignoresDestructuring)
            return true;
        var keepsName = property.Key is Identifier key && key.Name == property.Value.PlainName;
        return keepsName ? !ignoresDestructuring : property.Key != node;
    }

    private bool IsCheckedAsValue(Node node) =>
        (properties || node.Parent is Property { Computed: true })
        && !(ignoresDestructuring && node.Enclosing<ObjectPattern>() is not null)
        && IsInCheckedPlace(node.Parent);

    private bool IsInCheckedPlace(Node? parent) =>
        declarationsOnly ? parent is FunctionDeclaration or VariableDeclarator : parent is not Invocation;
}
