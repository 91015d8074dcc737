namespace Lint.Rules.Core;

[Rule("semi", RuleType.Layout, "Requires or forbids semicolons at the end of statements.", Fixable = Fixable.Code)]
[Deprecated("@stylistic/semi")]
[Option("\"always\" | \"never\"", "\"never\" keeps those that the meaning needs.")]
[Option("omitLastInOneLineBlock, omitLastInOneLineClassBody: false", "With \"always\": forbid the last one in braces on one line.")]
[Option("beforeStatementContinuationChars: \"any\" | \"always\" | \"never\"", "With \"never\": whether there is one before a line that starts with ( [ / + - or a backtick.")]
[Example("save()", "save();")]
internal sealed class Semi : Rule
{
    private readonly bool always;
    private readonly bool omitsInBlocks;
    private readonly bool omitsInClasses;
    private readonly string beforeContinuation = "any";

    public Semi(RuleOptions options)
    {
        if (always = options[0].IsAlways(true))
            (omitsInBlocks, omitsInClasses) = (options[1]["omitLastInOneLineBlock"].Bool(), options[1]["omitLastInOneLineClassBody"].Bool());
        else
            beforeContinuation = options[1]["beforeStatementContinuationChars"].OneOf("any", "always", "never");
    }

    public override void Register(RuleContext context) => context.On(Semicolons.Owners, node =>
    {
        if (node is ExportNamedDeclaration { Declaration: not null } or ExportDefaultDeclaration { Declaration: FunctionDeclaration or ClassDeclaration }
            || (node.Parent as ForStatement)?.Init == node || (node.Parent as ForEachLoop)?.Left == node)
        {
            return;
        }
        var last = node.LastToken;
        if (last.Is(";") && (always ? IsOmitted(node) : CanRemove(node)))
            context.Report(last, "extraSemi", "Remove this semicolon.").WithFix(Fix.Remove(last).GuardingNeighbours(last));
        else if (!last.Is(";") && (always ? !IsOmitted(node) : beforeContinuation == "always" && node is not PropertyDefinition && MayContinue(node.TokenAfter)))
            context.ReportCharacter(last.End, "missingSemi", "Add a semicolon.").WithFix(Fix.After(last, ";"));
    });

    private static bool MayContinue(Token next) => next.ContinuesExpression() && !next.Is("++") && !next.Is("--");

    private bool IsOmitted(Node node) => node.Parent is { } parent && (parent is ClassBody ? omitsInClasses : omitsInBlocks && parent is BlockStatement or StaticBlock)
        && node.TokenAfter.Is("}") && parent.OpeningBrace.Line == parent.EndLine;

    private bool CanRemove(Node node)
    {
        Token next = node.TokenAfter, before = node.LastToken.TokenBefore;
        if (!next.Exists || next.Is("}") || next.Is(";"))
            return true;
        if (before.OnSameLine(next) || (node is PropertyDefinition field && WouldJoinNext(field, next)))
            return false;
        var endsForSure = node is DoWhileStatement or Jump or DebuggerStatement or ImportDeclaration or ExportAllDeclaration or ExportNamedDeclaration or ReturnStatement { Argument: null }
            || (before.Is("}") && node.Tree.NodeAt(before.Start) is BlockStatement { Parent: ArrowFunctionExpression });
        return (beforeContinuation == "never" && endsForSure && node is not PropertyDefinition) || !MayContinue(next);
    }

    private static bool WouldJoinNext(PropertyDefinition field, Token next) => next.Is("*") || next.Is("in") || next.Is("instanceof")
        || (field is { Computed: false, Value: null, Key: Identifier { Name: "get" or "set" or "static" } key } && !(field.Static && key.Name == "static"));
}
