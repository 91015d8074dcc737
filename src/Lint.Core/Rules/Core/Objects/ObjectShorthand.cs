using System.Text;
using Lint.Syntax.RegExp;

namespace Lint.Rules.Core;

[Rule("object-shorthand", RuleType.Suggestion, "Requires or forbids the short forms of properties and methods.",
    Fixable = Fixable.Code)]
[Option("\"always\" | \"methods\" | \"properties\" | \"never\" | \"consistent\" | \"consistent-as-needed\"",
    "Which must be short; or that an object has one form, the short one if all its members allow it.")]
[Option("avoidQuotes: false", "Keeps the long form for a quoted key.")]
[Option("ignoreConstructors: false", "Allows the long form for a function with a capitalised name.")]
[Option("methodsIgnorePattern", "A regular expression for names that may keep the long form.")]
[Option("avoidExplicitReturnArrows: false", "Also turns arrow functions with a block into methods.")]
[Example("const box = { width: width };", "const box = { width };")]
internal sealed class ObjectShorthand : Rule
{
    private readonly string mode;
    private readonly bool avoidsQuotes;
    private readonly bool ignoresConstructors;
    private readonly bool checksArrows;
    private readonly JsRegex? ignoredMethods;

    public ObjectShorthand(RuleOptions options)
    {
        mode = options[0].OneOf("always", "methods", "properties", "never", "consistent", "consistent-as-needed");
        avoidsQuotes = mode is "always" or "methods" or "properties" && options[1]["avoidQuotes"].Bool();
        if (mode is "always" or "methods")
        {
            ignoresConstructors = options[1]["ignoreConstructors"].Bool();
            checksArrows = options[1]["avoidExplicitReturnArrows"].Bool();
            ignoredMethods = options[1]["methodsIgnorePattern"].Regex();
        }
    }

    public override void Register(RuleContext context)
    {
        if (mode is "consistent" or "consistent-as-needed")
            context.On<ObjectExpression>(node => CheckConsistency(context, node));
        else
            context.OnExit<Property>(node => Check(context, node));
    }

    private void CheckConsistency(RuleContext context, ObjectExpression node)
    {
        var properties = node.Properties.OfType<Property>().Where(property => property.Kind == "init").ToList();
        var shortCount = properties.Count(property => property.Shorthand || property.Method);
        if (shortCount == properties.Count)
            return;
        if (shortCount > 0)
            context.Report(node, "unexpectedMix", "This object mixes short and long forms; use one.");
        else if (mode == "consistent-as-needed" && properties.TrueForAll(HasShortForm))
            context.Report(node, "expectedAllPropertiesShorthanded",
                "Every member of this object has a short form; use it.");
    }

    private static bool HasShortForm(Property node) => !IsProtoKey(node) && node.Value switch
    {
        Identifier value => value.Name == node.StaticName,
        var value => value is FunctionExpression { Id: null },
    };

    // The long form sets the prototype, while the short forms define a property.
    private static bool IsProtoKey(Property node) => node is { Computed: false, StaticName: "__proto__" };

    private void Check(RuleContext context, Property node)
    {
        if (node is not { Parent: ObjectExpression, Kind: "init" } || IsProtoKey(node))
            return;
        if (node.Shorthand)
            CheckShorthand(context, node);
        else if (node.Method)
            CheckMethod(context, node);
        else if (mode is "always" or "methods" && node.Value is Function { Id: null } function)
            CheckFunction(context, node, function);
        else if (mode is "always" or "properties" && node is { Computed: false, Value: Identifier value })
            CheckVariable(context, node, value.Name);
    }

    private void CheckShorthand(RuleContext context, Property node)
    {
        if (mode != "never")
            return;
        context.Report(node, "expectedPropertyLongform", "Write this property with its value.")
            .WithFix(Fix.After(node.Key, ": " + node.Key.PlainName));
    }

    private void CheckMethod(RuleContext context, Property node)
    {
        var wantsLongForm = mode == "never" || KeepsQuotes(node);
        if (!wantsLongForm || UsesSuper(node.Value))
            return;
        var id = mode == "never" ? "expectedMethodLongform" : "expectedLiteralMethodLongform";
        context.Report(node, id, "Write this method as a property with a function.")
            .WithFix(MethodForms.ToProperty(node));
    }

    private void CheckFunction(RuleContext context, Property node, Function function)
    {
        var canBeMethod = function is FunctionExpression || (checksArrows && !function.Expression && !UsesOuterThis(function));
        if (!canBeMethod || IsExempt(node))
            return;
        context.Report(node, "expectedMethodShorthand", "Write this function as a method.")
            .WithFix(MethodForms.ToMethod(node, function));
    }

    private void CheckVariable(RuleContext context, Property node, string name)
    {
        if (node.Key.PlainName != name || KeepsQuotes(node) || node.CommentsInside.Exists(IsTypeCast))
            return;
        context.Report(node, "expectedPropertyShorthand", $"Shorten this property to '{name}'.")
            .WithFix(node.HasComments ? null : Fix.Replace(node, name));
    }

    private bool KeepsQuotes(Property node) => avoidsQuotes && node.Key is StringLiteral;

    private static bool IsTypeCast(Token comment) => comment is { Type: TokenType.Block, Value: ['*', ..] }
        && comment.Value.Contains("@type", StringComparison.Ordinal);

    private bool IsExempt(Property node) => KeepsQuotes(node)
        || (ignoresConstructors && IsConstructorName(node.StaticName))
        || (ignoredMethods is { Source: not "" } && node.StaticName is { } name && ignoredMethods.IsMatch(name));

    // A letter of a script without cases counts as a capital.
    private static bool IsConstructorName(string? name)
    {
        var first = Wording.FirstRune(name.AsSpan().TrimStart("_$0123456789"));
        return Rune.IsLetter(first) && Rune.ToUpperInvariant(first) == first;
    }

    private static bool UsesSuper(Node method) =>
        FunctionBodies.OwnNodes(method, throughArrows: true).Any(node => node is Super);

    private static bool UsesOuterThis(Function arrow) => FunctionBodies.OwnNodes(arrow, throughArrows: true)
        .Any(node => node is ThisExpression or Super or MetaProperty { Meta.Name: "new" } || IsArguments(node));

    private static bool IsArguments(Node node) => node is Identifier { Name: "arguments", Parent: not KeyedMember }
        && (node.Parent as MemberExpression)?.Property != node;
}
