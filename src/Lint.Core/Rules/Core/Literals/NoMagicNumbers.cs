namespace Lint.Rules.Core;

[Rule("no-magic-numbers", RuleType.Suggestion, "Reports numbers that have no name.")]
[Option("ignore: []", "Numbers to allow, with BigInts as strings such as \"10n\".")]
[Option(
    "ignoreArrayIndexes, ignoreDefaultValues, ignoreClassFieldInitialValues: false", "Allow numbers in those places.")]
[Option("ignoreEnums, ignoreNumericLiteralTypes, ignoreReadonlyClassProperties, ignoreTypeIndexes: false",
    "Allow numbers in those places of TypeScript.")]
[Option("detectObjects: false", "Also reports numbers given to properties.")]
[Option("enforceConst: false", "Requires const for a variable that names a number.")]
[Example("setTimeout(retry, 3000);", "const retryDelay = 3000; setTimeout(retry, retryDelay);")]
internal class NoMagicNumbers(RuleOptions options) : Rule
{
    private readonly HashSet<string> ignored = [.. options["ignore"].Unique().Items.Select(ReadIgnored)];
    private readonly bool objects = options["detectObjects"].Bool();
    private readonly bool needsConst = options["enforceConst"].Bool();
    private readonly bool ignoresIndexes = options["ignoreArrayIndexes"].Bool();
    private readonly bool ignoresDefaults = options["ignoreDefaultValues"].Bool();
    private readonly bool ignoresFields = options["ignoreClassFieldInitialValues"].Bool();
    private readonly bool ignoresEnums = options["ignoreEnums"].Bool();
    private readonly bool ignoresTypes = options["ignoreNumericLiteralTypes"].Bool();
    private readonly bool ignoresReadonly = options["ignoreReadonlyClassProperties"].Bool();
    private readonly bool ignoresTypeIndexes = options["ignoreTypeIndexes"].Bool();

    public override void Register(RuleContext context) => context.On([NodeKind.NumberLiteral, NodeKind.BigIntLiteral], literal =>
    {
        var sign = literal.Parent is UnaryExpression { Operator: "-" or "+" } unary ? unary.Operator : "";
        var node = sign == "" ? literal : literal.Parent!;
        var digits = literal.StaticString!;
        var value = sign == "-" && digits != "0" ? "-" + digits : digits;
        if (ignored.Contains(literal is BigIntLiteral ? value + "n" : value) || IsInAllowedPlace(node, value))
            return;
        if (node.Parent is VariableDeclarator declarator)
        {
            if (needsConst && declarator.Parent is VariableDeclaration { Kind: not "const" })
                context.Report(node, "useConst", "Declare this number with 'const'.");
        }
        else if (objects || node.Parent is not (Property or AssignmentExpression { Left: not Identifier }))
            context.Report(sign == "+" && ReportsWithoutPlus(node) ? literal : node, "noMagic", $"Give the number {sign}{literal.Text} a name.");
    });

    protected virtual bool ReportsWithoutPlus(Node signed) => false;

    protected static Node OutsideTypeList(Node? node)
    {
        while (node!.Parent is TSUnionType or TSIntersectionType)
            node = node.Parent;
        return node;
    }

    private static string ReadIgnored(Option item)
    {
        if (item.IsNumber)
            return JsNumber.ToString(item.Number(0));
        var text = item.RequiredString();
        var digits = text is ['+' or '-', ..] ? text[1..] : text;
        var isBigInt = digits is "0n" or [>= '1' and <= '9', .., 'n'] && digits[..^1].All(char.IsAsciiDigit);
        if (!isBigInt)
            throw item.Invalid("a number, or a BigInt such as \"10n\"");
        return text[0] == '-' && digits != "0n" ? text : digits;
    }

    private bool IsInAllowedPlace(Node node, string value) => node.Parent switch
    {
        AssignmentPattern => ignoresDefaults,
        PropertyDefinition field => (field.Value == node && ignoresFields) || (field.Readonly && ignoresReadonly),
        TSEnumMember => ignoresEnums,
        TSLiteralType type => (ignoresTypes && IsInAlias(type))
            || (ignoresTypeIndexes && OutsideTypeList(type).Parent is TSIndexedAccessType),
        MemberExpression member => ignoresIndexes && member.Property == node && IsArrayIndex(value),
        CallExpression { Arguments: [_, var radix, ..] } call => radix == node && IsParseInt(call.Callee),
        var parent => parent is JSXExpressionContainer or JSXSpreadAttribute or JSXSpreadChild,
    };

    private static bool IsInAlias(Node type) =>
        type.Parent is TSUnionType ? IsInAlias(type.Parent) : type.Parent is TSTypeAliasDeclaration;

    private static bool IsArrayIndex(string value) => uint.TryParse(value, out var index) && index < uint.MaxValue;

    private static bool IsParseInt(Node callee) =>
        callee is Identifier { Name: "parseInt" } || callee.IsMember("Number", "parseInt");
}
