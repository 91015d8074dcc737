namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/prefer-return-this-type", RuleType.Suggestion,
    "Requires the return type this on a method that returns only this.", Fixable = Fixable.Code, NeedsTypes = true)]
[Example("class Query { sorted(): Query { return this; } }", "class Query { sorted(): this { return this; } }")]
internal sealed class PreferReturnThisType : Rule
{
    public override void Register(RuleContext context) => context.On<Function>(function =>
    {
        if (function.Parent is not ClassMember { Parent.Parent: Class { Id.Name: var name } owner })
            return;
        if (function.ReturnType is null || function.Params is [Identifier { Name: "this" }, ..])
            return;
        if (Find(name, function.ReturnType.TypeAnnotation) is not { } reference)
            return;
        if (!ReturnsOnlyThis(context.Types, function, owner))
            return;
        context.Report(reference, "useThisType", $"'{name}' loses the type of a subclass. Write 'this'.")
            .WithFix(Fix.Replace(reference, "this"));
    });

    private static Node? Find(string name, Node type) => type is TSUnionType union
        ? union.Types.Select(member => Find(name, member)).FirstOrDefault(found => found is not null)
        : type.ReferencedName == name ? type : null;

    private static bool ReturnsOnlyThis(FileTypes types, Function function, Class owner)
    {
        var instance = types.Of(owner);
        var hasBlock = function.Body is BlockStatement;
        var returnsThis = function.ReturnedValues.Any(value =>
            (hasBlock && value is ThisExpression) || types.Of(value) == instance.ThisType);
        return returnsThis && !function.ReturnedValues.Any(value =>
            value is not ThisExpression && types.Of(value).UnionParts.Contains(instance));
    }
}
