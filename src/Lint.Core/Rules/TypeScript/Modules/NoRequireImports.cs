using Lint.Syntax.RegExp;

namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-require-imports", RuleType.Problem, "Reports require, for which there is import.",
    Recommended = true)]
[Option("allow: []", "Regular expressions for paths that may be required.")]
[Option("allowAsImport: false", "Allows import x = require(...).")]
[Example("const cart = require('./cart');", "import * as cart from './cart';")]
internal sealed class NoRequireImports(RuleOptions options) : Rule
{
    private readonly JsRegex[] allowed = options["allow"].Regexes();
    private readonly bool allowAsImport = options["allowAsImport"].Bool();

    public override void Register(RuleContext context)
    {
        context.On<CallExpression>(node =>
        {
            if (node.Callee is Identifier { Name: "require" } callee && !context.Scopes.IsDeclared(callee))
                Check(context, node, node.Arguments.FirstOrDefault());
        });
        if (!allowAsImport)
            context.On<TSExternalModuleReference>(node => Check(context, node, node.Expression));
    }

    private void Check(RuleContext context, Node node, Node? source)
    {
        var path = source is { IsStringLike: true } ? source.StaticString : null;
        if (path is null || !Array.Exists(allowed, pattern => pattern.IsMatch(path)))
            context.Report(node, "noRequireImports", "Use 'import' in place of 'require'.");
    }
}
