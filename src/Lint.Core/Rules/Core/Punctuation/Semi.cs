namespace Lint.Rules.Core;

[Rule("semi", RuleType.Layout, "Requires or forbids semicolons at the end of statements.", Fixable = Fixable.Code)]
[Deprecated("@stylistic/semi")]
[Option("\"always\" | \"never\"", "\"never\" keeps those that the meaning needs.")]
[Option("omitLastInOneLineBlock, omitLastInOneLineClassBody: false",
    "With \"always\": forbid the last one in braces on one line.")]
[Option("beforeStatementContinuationChars: \"any\" | \"always\" | \"never\"",
    "With \"never\": whether there is one before a line that starts with ( [ / + - or a backtick.")]
[Example("save()", "save();")]
internal sealed class Semi : Rule
{
    private readonly bool always;
    private readonly bool omitsInBlocks;
    private readonly bool omitsInClasses;
    private readonly string beforeContinuation = "any";

    public Semi(RuleOptions options)
    {
        always = options[0].IsAlways(true);
        if (always)
        {
            omitsInBlocks = options[1]["omitLastInOneLineBlock"].Bool();
            omitsInClasses = options[1]["omitLastInOneLineClassBody"].Bool();
        }
        else
        {
            beforeContinuation = options[1]["beforeStatementContinuationChars"].OneOf("any", "always", "never");
        }
    }

    public override void Register(RuleContext context) => context.On(Semicolons.Owners, node =>
    {
        if (ExportsDeclaration(node) || IsInLoopHead(node))
            return;
        var last = node.LastToken;
        if (last.Is(";") && (always ? IsOmitted(node) : CanRemove(node)))
            context.Report(last, "extraSemi", "Remove this semicolon.")
                .WithFix(Fix.Remove(last).GuardingNeighbours(last));
        else if (!last.Is(";") && (always ? !IsOmitted(node) : NeedsGuard(node)))
            context.ReportCharacter(last.End, "missingSemi", "Add a semicolon.").WithFix(Fix.After(last, ";"));
    });

    private static bool ExportsDeclaration(Node node) => node
        is ExportNamedDeclaration { Declaration: not null }
        or ExportDefaultDeclaration { Declaration: FunctionDeclaration or ClassDeclaration };

    private static bool IsInLoopHead(Node node) =>
        (node.Parent as ForStatement)?.Init == node || (node.Parent as ForEachLoop)?.Left == node;

    private static bool MayContinue(Token next) => next.ContinuesExpression() && !next.Is("++") && !next.Is("--");

    private bool NeedsGuard(Node node) =>
        beforeContinuation == "always" && node is not PropertyDefinition && MayContinue(node.TokenAfter);

    private bool IsOmitted(Node node)
    {
        var omitsLast = node.Parent switch
        {
            ClassBody => omitsInClasses,
            BlockStatement or StaticBlock => omitsInBlocks,
            _ => false,
        };
        return omitsLast && node.TokenAfter.Is("}") && node.Parent!.OpeningBrace.Line == node.Parent!.EndLine;
    }

    private bool CanRemove(Node node)
    {
        Token next = node.TokenAfter, before = node.LastToken.TokenBefore;
        if (!next.Exists || next.Is("}") || next.Is(";"))
            return true;
        if (before.OnSameLine(next) || (node is PropertyDefinition field && WouldJoinNext(field, next)))
            return false;
        return !MayContinue(next) || (beforeContinuation == "never" && EndsForSure(node, before));
    }

    /// <summary>Whether no next line can continue a statement.</summary>
    private static bool EndsForSure(Node node, Token last) => node switch
    {
        PropertyDefinition => false,
        DoWhileStatement or Jump or DebuggerStatement or ReturnStatement { Argument: null } => true,
        ImportDeclaration or ExportAllDeclaration or ExportNamedDeclaration => true,
        _ => last.Is("}") && node.Tree.NodeAt(last.Start) is BlockStatement { Parent: ArrowFunctionExpression },
    };

    private static bool WouldJoinNext(PropertyDefinition field, Token next)
    {
        var bareName = field is { Computed: false, Value: null, Key: Identifier key } ? key.Name : null;
        var readsAsModifier = bareName is "get" or "set" || (bareName == "static" && !field.Static);
        return readsAsModifier || next.Is("*") || next.Is("in") || next.Is("instanceof");
    }
}
