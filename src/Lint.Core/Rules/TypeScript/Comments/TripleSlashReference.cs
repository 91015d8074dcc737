namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/triple-slash-reference", RuleType.Suggestion, "Reports /// <reference> comments where an import would do.", Recommended = true)]
[Option("path: \"never\" | \"always\"", "Whether path references are allowed.")]
[Option("types: \"prefer-import\" | \"always\" | \"never\"", "The same for types; \"prefer-import\" reports only a module that is also imported.")]
[Option("lib: \"always\" | \"never\"", "The same for lib.")]
[Example("/// <reference path=\"./cart.ts\" />\nopenCart();", "import { openCart } from './cart';\nopenCart();")]
internal sealed class TripleSlashReference(RuleOptions options) : Rule
{
    private readonly string path = options["path"].OneOf("never", "always");
    private readonly string types = options["types"].OneOf("prefer-import", "always", "never");
    private readonly string lib = options["lib"].OneOf("always", "never");

    public override void Register(RuleContext context)
    {
        foreach (var comment in context.Tree.Root.Body is [var first, ..] ? first.CommentsBefore : [.. context.Tree.Comments])
        {
            if (comment is not { Type: TokenType.Line, Value: ['/', .. var tag] } || !tag.TrimStart().StartsWith("<reference", StringComparison.Ordinal)
                || tag.TrimStart()["<reference".Length..].Split('=', 2, StringSplitOptions.TrimEntries) is not [var kind, ['"' or '\'', .. var rest]]
                || rest.AsSpan().LastIndexOfAny('"', '\'') is not (>= 0 and var end))
                continue;
            var module = rest[..end];
            var count = kind switch { "path" => path, "types" => types, "lib" => lib, _ => "always" } switch
            {
                "never" => 1,
                "prefer-import" => context.Tree.Nodes.Count(node => node is StringLiteral { Parent: ImportDeclaration or TSExternalModuleReference } source && source.Value == module),
                _ => 0,
            };
            for (var i = 0; i < count; i++)
                context.Report(comment, "tripleSlashReference", $"Import '{module}' in place of this triple-slash reference.");
        }
    }
}
