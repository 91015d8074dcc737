using Lint.Syntax.RegExp;

namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-empty-object-type", RuleType.Suggestion,
    "Reports {} and empty interfaces, which accept any value but null and undefined.", HasSuggestions = true,
    Recommended = true)]
[Option("allowInterfaces: \"never\" | \"always\" | \"with-single-extends\"", "Which empty interfaces to allow.")]
[Option("allowObjectTypes: \"never\" | \"always\"", "Whether to allow {}.")]
[Option("allowWithName", "A regular expression for the names of types that may be empty.")]
[Example("let options: {};", "let options: object;")]
internal sealed class NoEmptyObjectType(RuleOptions options) : Rule
{
    private static readonly string[] Replacements = ["object", "unknown"];

    private readonly string allowInterfaces =
        options["allowInterfaces"].OneOf("never", "always", "with-single-extends");
    private readonly bool allowObjectTypes = options["allowObjectTypes"].OneOf("never", "always") == "always";
    private readonly JsRegex? allowedName =
        options["allowWithName"].Regex() is { Source: not "" } pattern ? pattern : null;

    public override void Register(RuleContext context)
    {
        context.On<TSInterfaceDeclaration>(node =>
        {
            var isAllowed = allowInterfaces switch
            {
                "always" => true,
                "with-single-extends" => node.Extends.Length > 0,
                _ => node.Extends.Length > 1,
            };
            if (node.Body.Body.Length == 0 && !isAllowed && !IsAllowedName(node.Id))
                ReportInterface(context, node);
        });
        context.On<TSTypeLiteral>(node =>
        {
            // T & {} is the usual way to take null and undefined out of T.
            if (allowObjectTypes || node.Members.Length > 0 || node.Parent is TSIntersectionType)
                return;
            if (node.Parent is TSTypeAliasDeclaration alias && IsAllowedName(alias.Id))
                return;
            var finding = context.Report(node, "noEmptyObject",
                "'{}' accepts any value but null and undefined, even 0. Use 'object' or 'unknown'.");
            foreach (var type in Replacements)
                finding.Suggest("replaceEmptyObjectType", $"Use '{type}'.", Fix.Replace(node, type));
        });
    }

    private bool IsAllowedName(Identifier name) => allowedName?.IsMatch(name.Name) == true;

    private static void ReportInterface(RuleContext context, TSInterfaceDeclaration node)
    {
        var parent = node.Extends.FirstOrDefault();
        var finding = parent is null
            ? context.Report(node.Id, "noEmptyInterface",
                $"The empty interface '{node.Id.Name}' accepts any value but null and undefined. "
                + "Give it members, or use 'object' or 'unknown'.")
            : context.Report(node.Id, "noEmptyInterfaceWithSuper",
                $"'{node.Id.Name}' adds nothing to the type that it extends. Make it an alias.");
        var isMerged = context.Scopes.DeclaredBy(node)[0].Definitions
            .Count(definition => definition.Node is ClassDeclaration or TSInterfaceDeclaration) > 1;
        if (isMerged || node.Parent is ExportDefaultDeclaration)
            return;
        foreach (var type in parent is null ? Replacements : [parent.Text])
        {
            finding.Suggest(parent is null ? "replaceEmptyInterface" : "replaceEmptyInterfaceWithSuper",
                $"Make it an alias of '{type}'.",
                Fix.Replace(node, $"type {node.Id.Name}{node.TypeParameters?.Text} = {type}"));
        }
    }
}
