namespace Lint.Rules.Core;

[Rule("func-name-matching", RuleType.Suggestion, "Requires a function's name to match, or to differ from, what it is assigned to.")]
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
        if (node.Id is not { Name: var own } || TargetName(node, context.EcmaVersion) is not { } target || mustMatch == (own == target))
            return;
        var isProperty = node.Parent is KeyedMember or AssignmentExpression { Left: MemberExpression };
        context.Report(node.Parent!, (mustMatch ? "match" : "notMatch") + (isProperty ? "Property" : "Variable"),
            $"Rename the function '{own}' so that it {(mustMatch ? "matches" : "differs from")} the {(isProperty ? "property" : "variable")} '{target}'.");
    });

    private string? TargetName(FunctionExpression node, int ecmaVersion) => node.Parent switch
    {
        VariableDeclarator { Id: Identifier variable } => variable.Name,
        AssignmentExpression { Left: Identifier variable } => variable.Name,
        AssignmentExpression { Left: MemberExpression member } when (!member.Computed || member.Property is Literal) && (moduleExports || !member.IsMember("module", "exports")) =>
            IfUsable(member.StaticName, 5),
        KeyedMember member when member is Property or PropertyDefinition && member.Key != node => member switch
        {
            Property { Key: Identifier { Name: "value" }, Computed: false, Parent: ObjectExpression descriptor } when descriptors => DescribedName(descriptor),
            { Key: Identifier key, Computed: false } => key.Name,
            { Key: StringLiteral key } => IfUsable(key.Value, ecmaVersion),
            _ => null,
        },
        _ => null,
    };

    private static string? IfUsable(string? name, int ecmaVersion) =>
        name is not null && JsChars.IsName(name) && !ReservedWords.IsKeyword(name) && (ecmaVersion >= 2015 || !name.Any(c => char.IsSurrogate(c) || c is '\u1885' or '\u1886')) ? name : null;

    private static string? DescribedName(ObjectExpression descriptor) => descriptor.Parent switch
    {
        CallExpression call when call.Callee.IsMember("Object", "defineProperty") || call.Callee.IsMember("Reflect", "defineProperty") =>
            (call.Arguments.ElementAtOrDefault(1) as StringLiteral)?.Value,
        Property { Parent.Parent: CallExpression call } entry when call.Callee.IsMember("Object", "defineProperties") || call.Callee.IsMember("Object", "create") =>
            entry.Computed ? null : entry.Key.PlainName,
        _ => "value",
    };
}
