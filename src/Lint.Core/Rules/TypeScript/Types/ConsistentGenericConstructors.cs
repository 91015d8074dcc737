namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/consistent-generic-constructors", RuleType.Suggestion,
    "Requires type arguments either on the constructor call or on the annotation.", Fixable = Fixable.Code)]
[Option("\"constructor\" | \"type-annotation\"", "Where they go when only one side has them.")]
[Example("const ids: Set<string> = new Set();", "const ids = new Set<string>();")]
internal sealed class ConsistentGenericConstructors(RuleOptions options) : Rule
{
    private readonly bool onConstructor = options[0].OneOf("constructor", "type-annotation") == "constructor";

    public override void Register(RuleContext context) => context.On<NewExpression>(node =>
    {
        (SyntaxElement? name, TSTypeAnnotation? annotation) = node.Parent switch
        {
            VariableDeclarator { Id: Pattern id } => (id, id.TypeAnnotation),
            AssignmentPattern { Left: Pattern left, Parent: Function } => (left, left.TypeAnnotation),
            ClassField field when field.Value == node => (field.KeyEnd, field.TypeAnnotation),
            _ => default((SyntaxElement?, TSTypeAnnotation?)),
        };
        if (name is null || node.Callee is not Identifier callee)
            return;
        if (!onConstructor && annotation is null && node.TypeArguments is { } given)
        {
            var end = name.TokenAfter is { Value: "?" or "!" } mark ? mark : name;
            context.Report(node.Parent!, "preferTypeAnnotation",
                "Put the type arguments in an annotation and not on the constructor.")
                .WithFix(Fix.Remove(given), Fix.After(end, $": {callee.Name}{given.Text}"));
        }
        else if (onConstructor && node.TypeArguments is null
            && annotation?.TypeAnnotation is TSTypeReference { TypeArguments: { } arguments } type
            && type.ReferencedName == callee.Name && !NeedsAnnotation(context, callee))
        {
            var moved = annotation.CommentsInside.Where(comment => !arguments.Contains(comment));
            var comments = string.Concat(
                moved.Select(comment => comment.Text + (comment.Type == TokenType.Line ? "\n" : "")));
            var parens = callee.End == node.End ? "()" : "";
            context.Report(node.Parent!, "preferConstructor",
                "Put the type arguments on the constructor and remove the annotation.")
                .WithFix(Fix.Remove(annotation), Fix.After(callee, comments + arguments.Text + parens));
        }
    });

    // The type argument of a typed array is that of its buffer, which not all of its constructors take.
    private static bool NeedsAnnotation(RuleContext context, Identifier callee) =>
        context.File.LanguageOptions.RawParserOptions["isolatedDeclarations"] is DataBool { Value: true }
        || (IsTypedArray(callee.Name) && !context.Scopes.IsDeclared(callee));

    private static bool IsTypedArray(string name) =>
        name != "Array" && name.EndsWith("Array", StringComparison.Ordinal) && LanguageGlobals.IsEcmaScript(name);
}
