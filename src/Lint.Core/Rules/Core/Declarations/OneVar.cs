namespace Lint.Rules.Core;

[Rule("one-var", RuleType.Suggestion, "Says whether variables are declared together or each on its own.", Fixable = Fixable.Code)]
[Option("\"always\" | \"never\" | \"consecutive\"", "One declaration a scope, one a variable, or one for declarations that follow each other.")]
[Option("var, let, const, using, awaitUsing", "The same for one kind of declaration.")]
[Option("initialized, uninitialized", "The same for variables with or without a value.")]
[Option("separateRequires: false", "Keeps require calls in a declaration of their own.")]
[Example("let width, height;", "let width; let height;", Options = "'never'")]
internal sealed class OneVar : Rule
{
    private readonly Dictionary<string, (string? Initialized, string? Uninitialized)> modes = [];
    private readonly bool separatesRequires;

    public OneVar(RuleOptions options)
    {
        static string? Mode(Option option) => option.OneOfOrNull("always", "never", "consecutive");
        var given = options[0].NotEmpty();
        var byValue = given.IsObject && (given["initialized"].IsSet || given["uninitialized"].IsSet);
        separatesRequires = given.IsObject && !byValue && given["separateRequires"].Bool();
        foreach (var (kind, key) in new[] { ("var", "var"), ("let", "let"), ("const", "const"), ("using", "using"), ("await using", "awaitUsing") })
        {
            var both = !given.IsObject ? Mode(given) ?? "always" : byValue ? null : Mode(given[key]);
            modes[kind] = byValue ? (Mode(given["initialized"]), Mode(given["uninitialized"])) : (both, both);
        }
    }

    [Flags]
    private enum Seen { Initialized = 1, Uninitialized = 2, Required = 4 }

    public override void Register(RuleContext context)
    {
        var scopes = new Dictionary<(Node, string), Seen>();
        context.On<VariableDeclaration>(node =>
        {
            var mode = modes[node.Kind];
            if (mode.Initialized == "always" && separatesRequires && node.Declarations.Any(IsRequire) && !node.Declarations.All(IsRequire))
                context.Report(node, "splitRequires", "Declare the require calls apart from the other variables.");
            if (Previous(node) is { } previous && previous.Declarations.Concat(node.Declarations).Select(IsRequire).Distinct().Count() == 1)
            {
                foreach (var which in Concerned(mode, "consecutive", initialized => Has(previous, initialized) && Has(node, initialized)))
                    ReportJoin(context, node, which);
            }
            if (RepeatsInScope(node, mode, scopes))
            {
                foreach (var which in Concerned(mode, "always", initialized => Has(node, initialized) && (initialized || (node.Parent as ForEachLoop)?.Left != node)))
                    ReportJoin(context, node, which);
            }
            if (node.Declarations.Length > 1 && (node.Parent as ForStatement)?.Init != node)
            {
                foreach (var which in Concerned(mode, "never", initialized => Has(node, initialized)))
                    context.Report(node, "split" + which, $"Give each {Describe(node, which)} variable a declaration of its own.").WithFix(Split(node));
            }
        });
    }

    /// <summary>Which variables a mode is about, as the end of a message id: all of them, or those with or without a value.</summary>
    private static string[] Concerned((string? Initialized, string? Uninitialized) mode, string name, Func<bool, bool> has) =>
        mode == (name, name) ? [""]
        : mode.Initialized == name && has(true) ? ["Initialized"]
        : mode.Uninitialized == name && has(false) ? ["Uninitialized"] : [];

    private static string Describe(VariableDeclaration node, string which) => $"{which.ToLowerInvariant()} '{node.Kind}'".TrimStart();

    private static bool Has(VariableDeclaration node, bool initialized) => node.Declarations.Any(declarator => declarator.Init is not null == initialized);

    private static bool IsRequire(VariableDeclarator node) => node.Init is CallExpression { Callee: Identifier { Name: "require" } };

    private static VariableDeclaration? Previous(VariableDeclaration node) =>
        node.Parent is StatementList { Body: var body } && body.PositionOf(node) is > 0 and var index
        && body[index - 1] is VariableDeclaration previous
        && previous.Kind == node.Kind && previous.Declare == node.Declare ? previous : null;

    private bool RepeatsInScope(VariableDeclaration node, (string? Initialized, string? Uninitialized) mode, Dictionary<(Node, string), Seen> scopes)
    {
        var scope = node.Ancestors.First(outer => outer is Program or Function or StaticBlock
            || (node.Kind != "var" && outer is BlockStatement or ForStatement or ForEachLoop or SwitchStatement));
        var seen = scopes.GetValueOrDefault((scope, node.Kind));
        var hasRequire = node.Declarations.Any(IsRequire);
        if ((mode == ("always", "always") && (seen & ~Seen.Required) != 0 && !hasRequire)
            || (Has(node, false) && seen.HasFlag(Seen.Uninitialized))
            || (Has(node, true) && seen.HasFlag(Seen.Initialized) && !hasRequire)
            || (hasRequire && seen.HasFlag(Seen.Required)))
        {
            return true;
        }
        foreach (var declarator in node.Declarations)
        {
            if ((declarator.Init is null ? mode.Uninitialized : mode.Initialized) == "always")
                seen |= declarator.Init is null ? Seen.Uninitialized : separatesRequires && IsRequire(declarator) ? Seen.Required : Seen.Initialized;
        }
        scopes[(scope, node.Kind)] = seen;
        return false;
    }

    private static void ReportJoin(RuleContext context, VariableDeclaration node, string which)
    {
        var finding = context.Report(node, "combine" + which, $"Join this with the earlier {Describe(node, which)} declaration.");
        if (Previous(node) is null)
            return;
        Token keyword = node.FirstToken, end = keyword.TokenBefore;
        List<TextEdit> edits = [end.Is(";") ? Fix.Replace(end, ",") : Fix.After(end, ","), Fix.Remove(keyword)];
        if (node.Kind == "await using" || node.Declare)
            edits.Add(Fix.Remove(keyword.TokenAfter));
        finding.WithFix(edits);
    }

    private static IEnumerable<TextEdit> Split(VariableDeclaration node)
    {
        var isExported = node.Parent is ExportNamedDeclaration;
        if ((isExported ? node.Parent! : node).Parent!.Statements is null)
            yield break;
        var keyword = (isExported ? "export " : "") + (node.Declare ? "declare " : "") + node.Kind;
        foreach (var comma in node.Declarations[..^1].Select(declarator => declarator.TokenAfter))
        {
            var next = comma.TokenAfter;
            yield return comma.ItemAfter.Start == comma.End ? Fix.Replace(comma, $"; {keyword} ")
                : comma.ItemAfter.IsComment || !comma.OnSameLine(next) ? Fix.Replace(comma.Start, next.Start, $";{comma.TextUntil(next)}{keyword} ")
                : Fix.Replace(comma, $"; {keyword}");
        }
    }
}
