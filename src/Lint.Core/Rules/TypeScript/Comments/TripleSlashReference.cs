namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/triple-slash-reference", RuleType.Suggestion,
    "Reports /// <reference> comments where an import would do.", Recommended = true)]
[Option("path: \"never\" | \"always\"", "Whether path references are allowed.")]
[Option("types: \"prefer-import\" | \"always\" | \"never\"",
    "The same for types; \"prefer-import\" reports only a module that is also imported.")]
[Option("lib: \"always\" | \"never\"", "The same for lib.")]
[Example("/// <reference path=\"./cart.ts\" />\nopenCart();", "import { openCart } from './cart';\nopenCart();")]
internal sealed class TripleSlashReference(RuleOptions options) : Rule
{
    private readonly string path = options["path"].OneOf("never", "always");
    private readonly string types = options["types"].OneOf("prefer-import", "always", "never");
    private readonly string lib = options["lib"].OneOf("always", "never");

    public override void Register(RuleContext context)
    {
        var leading = context.Tree.Root.Body is [var first, ..] ? first.CommentsBefore : [.. context.Tree.Comments];
        foreach (var comment in leading)
        {
            if (ReadReference(comment) is not var (kind, module))
                continue;
            var policy = kind switch { "path" => path, "types" => types, "lib" => lib, _ => "always" };

            // typescript-eslint reports the comment once for each import of the module.
            var count = policy switch
            {
                "never" => 1,
                "prefer-import" => context.Tree.Nodes.Count(node => IsImportOf(module, node)),
                _ => 0,
            };
            for (var i = 0; i < count; i++)
                context.Report(comment, "tripleSlashReference",
                    $"Import '{module}' in place of this triple-slash reference.");
        }
    }

    private static bool IsImportOf(string module, Node node) =>
        node is StringLiteral { Parent: ImportDeclaration or TSExternalModuleReference } name && name.Value == module;

    private static (string Kind, string Module)? ReadReference(Token comment)
    {
        const string Opening = "<reference";
        var tag = comment is { Type: TokenType.Line, Value: ['/', .. var text] } ? text.TrimStart() : "";
        if (!tag.StartsWith(Opening, StringComparison.Ordinal))
            return null;
        var attribute = tag[Opening.Length..].Split('=', 2, StringSplitOptions.TrimEntries);
        if (attribute is not [var kind, ['"' or '\'', .. var rest]])
            return null;
        var end = rest.AsSpan().LastIndexOfAny('"', '\'');
        return end < 0 ? null : (kind, rest[..end]);
    }
}
