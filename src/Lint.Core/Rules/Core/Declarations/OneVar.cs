namespace Lint.Rules.Core;

[Rule("one-var", RuleType.Suggestion, "Says whether variables are declared together or each on its own.",
    Fixable = Fixable.Code)]
[Option("\"always\" | \"never\" | \"consecutive\"",
    "One declaration a scope, one a variable, or one for declarations that follow each other.")]
[Option("var, let, const, using, awaitUsing", "The same for one kind of declaration.")]
[Option("initialized, uninitialized", "The same for variables with or without a value.")]
[Option("separateRequires: false", "Keeps require calls in a declaration of their own.")]
[Example("let width, height;", "let width; let height;", Options = "'never'")]
internal sealed class OneVar : Rule
{
    private static readonly (string Kind, string Key)[] Kinds =
        [("var", "var"), ("let", "let"), ("const", "const"), ("using", "using"), ("await using", "awaitUsing")];

    private readonly Dictionary<string, Modes> modes = [];
    private readonly bool separatesRequires;

    public OneVar(RuleOptions options)
    {
        static string? Mode(Option option) => option.OneOfOrNull("always", "never", "consecutive");
        var given = options[0].NotEmpty();
        var byValue = given.IsObject && (given["initialized"].IsSet || given["uninitialized"].IsSet);
        separatesRequires = given.IsObject && !byValue && given["separateRequires"].Bool();
        foreach (var (kind, key) in Kinds)
        {
            if (byValue)
            {
                modes[kind] = new(Mode(given["initialized"]), Mode(given["uninitialized"]));
                continue;
            }
            var both = given.IsObject ? Mode(given[key]) : Mode(given) ?? "always";
            modes[kind] = new(both, both);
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
            if (separatesRequires && mode.Initialized == "always" && MixRequires(node.Declarations))
                context.Report(node, "splitRequires", "Declare the require calls apart from the other variables.");
            if (Previous(node) is { } previous && !MixRequires([.. previous.Declarations, .. node.Declarations]))
            {
                bool BothHave(bool withValue) => Has(previous, withValue) && Has(node, withValue);
                ReportJoin(context, node, mode.Concerned("consecutive", BothHave));
            }
            if (RepeatsInScope(node, mode, scopes))
            {
                // The variable of a for-in or for-of loop gets its value from the loop.
                var isLoopVariable = (node.Parent as ForEachLoop)?.Left == node;
                bool CouldJoin(bool withValue) => Has(node, withValue) && (withValue || !isLoopVariable);
                ReportJoin(context, node, mode.Concerned("always", CouldJoin));
            }
            var canSplit = node.Declarations.Length > 1 && (node.Parent as ForStatement)?.Init != node;
            if (canSplit && mode.Concerned("never", withValue => Has(node, withValue)) is { } which)
                context.Report(node, "split" + which,
                    $"Give each {Describe(node, which)} variable a declaration of its own.")
                    .WithFix(Split(node));
        });
    }

    private static string Describe(VariableDeclaration node, string which) =>
        $"{which.ToLowerInvariant()} '{node.Kind}'".TrimStart();

    private static bool Has(VariableDeclaration node, bool withValue) =>
        node.Declarations.Any(declarator => (declarator.Init is not null) == withValue);

    private static bool MixRequires(VariableDeclarator[] all) => all.Any(IsRequire) && !all.All(IsRequire);

    private static bool IsRequire(VariableDeclarator node) =>
        node.Init is CallExpression { Callee: Identifier { Name: "require" } };

    private static VariableDeclaration? Previous(VariableDeclaration node) =>
        node.Parent is StatementList { Body: var body } && body.PositionOf(node) is > 0 and var index
        && body[index - 1] is VariableDeclaration previous
        && previous.Kind == node.Kind && previous.Declare == node.Declare ? previous : null;

    private bool RepeatsInScope(VariableDeclaration node, Modes mode, Dictionary<(Node, string), Seen> scopes)
    {
        var scope = node.Ancestors.First(outer => outer is Program or Function or StaticBlock
            || (node.Kind != "var" && outer is BlockStatement or ForStatement or ForEachLoop or SwitchStatement));
        var seen = scopes.GetValueOrDefault((scope, node.Kind));
        var hasRequire = node.Declarations.Any(IsRequire);
        var repeats = (mode is ("always", "always") && (seen & ~Seen.Required) != 0 && !hasRequire)
            || (Has(node, withValue: false) && seen.HasFlag(Seen.Uninitialized))
            || (Has(node, withValue: true) && seen.HasFlag(Seen.Initialized) && !hasRequire)
            || (hasRequire && seen.HasFlag(Seen.Required));
        if (repeats)
            return true;
        foreach (var declarator in node.Declarations)
        {
            if (declarator.Init is null && mode.Uninitialized == "always")
                seen |= Seen.Uninitialized;
            else if (declarator.Init is not null && mode.Initialized == "always")
                seen |= separatesRequires && IsRequire(declarator) ? Seen.Required : Seen.Initialized;
        }
        scopes[(scope, node.Kind)] = seen;
        return false;
    }

    private static void ReportJoin(RuleContext context, VariableDeclaration node, string? which)
    {
        if (which is null)
            return;
        var finding = context.Report(node, "combine" + which,
            $"Join this with the earlier {Describe(node, which)} declaration.");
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
            if (comma.ItemAfter.Start == comma.End)
                yield return Fix.Replace(comma, $"; {keyword} ");
            else if (comma.ItemAfter.IsComment || !comma.OnSameLine(next))
                yield return Fix.Replace(comma.Start, next.Start, $";{comma.TextUntil(next)}{keyword} ");
            else
                yield return Fix.Replace(comma, $"; {keyword}");
        }
    }

    /// <summary>The settings of one kind of declaration, for its variables with and without a value.</summary>
    private readonly record struct Modes(string? Initialized, string? Uninitialized)
    {
        /// <summary>Which variables have a mode, as the end of a message id: "" for all, and null for none.</summary>
        public string? Concerned(string mode, Func<bool, bool> arePresent)
        {
            if (Initialized == mode && Uninitialized == mode)
                return "";
            if (Initialized == mode && arePresent(true))
                return "Initialized";
            return Uninitialized == mode && arePresent(false) ? "Uninitialized" : null;
        }
    }
}
