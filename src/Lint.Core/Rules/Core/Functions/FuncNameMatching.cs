namespace Lint.Rules.Core;

[Rule("func-name-matching", RuleType.Suggestion,
    "Requires a function's name to match, or to differ from, what it is assigned to.")]
[Option("\"always\" | \"never\"", "Whether the names match. May be left out before the object.")]
[Option("considerPropertyDescriptor: false", "Takes the property's name for the value of a descriptor.")]
[Option("includeCommonJSModuleExports: false", "Also checks module.exports.")]
[Example("const start = function begin() {};", "const start = function start() {};")]
internal sealed class FuncNameMatching : Rule
{
    private readonly bool mustMatch;
    private readonly bool descriptors;
    private readonly bool moduleExports;

    public FuncNameMatching(RuleOptions options)
    {
        mustMatch = options[0].IsObject || options[0].OneOf("always", "never") == "always";
        var more = options[options[0].IsObject ? 0 : 1];
        descriptors = more["considerPropertyDescriptor"].Bool();
        moduleExports = more["includeCommonJSModuleExports"].Bool();
    }

    public override void Register(RuleContext context) => context.On<FunctionExpression>(node =>
    {
        if (node.Id is not { Name: var own } || TargetName(node, context) is not { } target
            || mustMatch == (own == target))
            return;
        var isProperty = node.Parent is KeyedMember or AssignmentExpression { Left: MemberExpression };
        var id = (mustMatch ? "match" : "notMatch") + (isProperty ? "Property" : "Variable");
        var (verb, noun) = (mustMatch ? "matches" : "differs from", isProperty ? "property" : "variable");
        context.Report(node.Parent!, id, $"Rename the function '{own}' so that it {verb} the {noun} '{target}'.");
    });

    private string? TargetName(FunctionExpression node, RuleContext context) => node.Parent switch
    {
        VariableDeclarator { Id: Identifier variable } => variable.Name,
        AssignmentExpression { Left: Identifier variable } => variable.Name,
        AssignmentExpression { Left: MemberExpression member } when IsChecked(member) =>
            IfUsable(member.StaticName, context.EcmaVersion),
        Property { Parent: ObjectExpression literal } entry
            when entry.Value == node && IsDescribedValue(entry, context) =>
            DescribedName(literal, context.EcmaVersion),
        KeyedMember member when member is Property or PropertyDefinition && member.Key != node =>
            KeyName(member, context.EcmaVersion),
        _ => null,
    };

    private bool IsChecked(MemberExpression target) =>
        (!target.Computed || target.Property is Literal) && (moduleExports || !target.IsMember("module", "exports"));

    private bool IsDescribedValue(Property entry, RuleContext context) =>
        descriptors && KeyName(entry, context.EcmaVersion) == "value" && entry.Parent!.IsDescriptor(context.Scopes);

    private static string? DescribedName(ObjectExpression descriptor, int ecmaVersion) =>
        descriptor.Parent is CallExpression call
            ? IfUsable((call.Arguments[1] as StringLiteral)?.Value, ecmaVersion)
            : KeyName((Property)descriptor.Parent!, ecmaVersion);

    private static string? KeyName(KeyedMember member, int ecmaVersion) => member.Key switch
    {
        Identifier key when !member.Computed => key.Name,
        StringLiteral key => IfUsable(key.Value, ecmaVersion),
        _ => null,
    };

    /// <summary>The name, if a function can have it.</summary>
    private static string? IfUsable(string? name, int ecmaVersion)
    {
        if (name is null || !JsChars.IsName(name) || ReservedWords.IsKeyword(name))
            return null;
        var isRefused = ecmaVersion >= 2015
            ? name == "yield"
            : name.Any(char.IsSurrogate) || name[0] is '\u1885' or '\u1886';
        return isRefused ? null : name;
    }
}
