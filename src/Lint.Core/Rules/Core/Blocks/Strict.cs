namespace Lint.Rules.Core;

[Rule("strict", RuleType.Suggestion, "Says where \"use strict\" stands. Modules and classes are strict without it.",
    Fixable = Fixable.Code)]
[Option("\"safe\" | \"global\" | \"function\" | \"never\"",
    "Once at the top of the file, in each outermost function, or nowhere. "
    + "\"safe\" is \"global\" for CommonJS and else \"function\".")]
[Example("function start() { run(); }", "function start() { 'use strict'; run(); }", Script = true)]
internal sealed class Strict(RuleOptions options) : Rule
{
    private readonly string configured = options[0].OneOf("safe", "global", "function", "never");

    public override void Register(RuleContext context)
    {
        var (parser, root) = (context.Tree.Options, context.Tree.Root);
        var mode = root.SourceType == "module" ? "module"
            : parser.ImpliedStrict ? "implied"
            : configured != "safe" ? configured
            : parser.GlobalReturn || parser.SourceType == SourceType.CommonJs ? "global" : "function";
        var directives = DirectivesOf(root);
        if (mode == "global" && directives.Count == 0 && root.Body.Length > 0)
            Report(context, root.Body[0].Through(root.Body[^1]), "global");
        ReportEach(context, directives.Skip(mode == "global" ? 1 : 0), mode == "global" ? "multiple" : mode);
        context.On<Function>(node => CheckFunction(context, node, mode));
    }

    private static List<ExpressionStatement> DirectivesOf(Node node) =>
        [.. StatementFacts.Prologue(node).TakeWhile(each => each.Expression is StringLiteral { Value: "use strict" })];

    private static void CheckFunction(RuleContext context, Function node, string mode)
    {
        var directives = DirectivesOf(node);
        var isSimple = Array.TrueForAll(node.Params, parameter => parameter is Identifier);
        if (directives.Count == 0)
        {
            if (mode == "function" && !node.Ancestors.Any(outer => outer is Function or ClassBody))
            {
                var message = isSimple
                    ? "Start this function with \"use strict\"."
                    : $"Wrap this {node.DescribeFunction()} in a function that has \"use strict\", "
                        + "since its parameters do not allow one.";
                context.Report(node, isSimple ? "function" : "wrap", message);
            }
            return;
        }
        if (isSimple && mode != "function")
        {
            ReportEach(context, directives, mode);
            return;
        }
        var first = !isSimple ? "nonSimpleParameterList"
            : node.Ancestors.Any(outer => outer is Function && DirectivesOf(outer).Count > 0) ? "unnecessary"
            : node.Enclosing<ClassBody>() is not null ? "unnecessaryInClasses" : null;
        if (first is not null)
            ReportEach(context, directives.Take(1), first);
        ReportEach(context, directives.Skip(1), "multiple");
    }

    private static void ReportEach(RuleContext context, IEnumerable<Node> directives, string id)
    {
        // Only a directive that changes nothing can just go.
        var isNeedless = id is not ("global" or "function" or "never" or "nonSimpleParameterList");
        foreach (var directive in directives)
            Report(context, directive.Span, id).WithFix(isNeedless ? Fix.Remove(directive) : null);
    }

    private static Finding Report(RuleContext context, TextSpan span, string id) => context.Report(span, id, id switch
    {
        "global" => "Put \"use strict\" once at the top of the file.",
        "function" => "Put \"use strict\" in each outermost function, and not at the top of the file.",
        "never" => "Remove \"use strict\", which the config does not allow.",
        "nonSimpleParameterList" =>
            "A function with defaults, patterns or a rest parameter cannot have \"use strict\"; move it outside.",
        _ => "This code is strict already; remove \"use strict\".",
    });
}
