using Lint.Markup;
using Lint.Rules;

namespace Lint.Analysis;

/// <summary>
/// Decides whether a fix in a script is right whatever the server writes, and however often it loops.
/// </summary>
/// <param name="document">The view.</param>
/// <param name="script">One of its scripts, which parses.</param>
/// <param name="globalsAreOpen">Whether the server may write code, anywhere in the view, that uses its globals.</param>
internal sealed class ServerProofFixes(MarkupDocument document, EmbeddedScript script, Lazy<bool> globalsAreOpen)
{
    private readonly SyntaxTree tree = script.Tree!;

    private ServerParts Parts => field ??= new(document, script);

    /// <param name="ruleId">The rule that offers the fix.</param>
    /// <param name="finding">What it reported.</param>
    /// <param name="range">The range that it gave the fix.</param>
    /// <param name="change">The part of the fix that differs from the old text.</param>
    public bool Holds(string? ruleId, TextSpan finding, TextSpan range, TextEdit change)
    {
        if (document.Server.Spans.Count == 0)
            return true;
        var subject = NodeAround(finding);
        var touched = new TextSpan(Math.Min(finding.Start, range.Start), Math.Max(finding.End, range.End));
        return PremisesHold(ruleId, subject, touched)
            && !(MarkupRules.DeclaresInBlock(ruleId) && MayBeRepeated(subject))
            && !Parts.Operands.Exists(operand => Regroups(operand, change))
            && KeepsStart(change)
            && KeepsEnd(change);
    }

    private static bool IsIn(Splice splice, TextSpan span) =>
        splice.InScript.Start < span.End && span.Start < splice.InScript.End;

    private Node NodeAround(TextSpan span)
    {
        var node = tree.NodeAt(span.Start) ?? tree.Root;
        while (node.End < span.End && node.Parent is { } parent)
            node = parent;
        return node;
    }

    /// <summary>Whether the rule has seen all the code that its fix depends on.</summary>
    private bool PremisesHold(string? ruleId, Node subject, TextSpan touched)
    {
        var basis = MarkupRules.BasisOf(ruleId) switch
        {
            FixBasis.Scope => ScopeAround(subject),
            FixBasis.Statement => subject.Ancestors.FirstOrDefault(node => node.Parent?.Statements is not null),
            _ => null,
        };
        var sharesScope = basis is Program && script.Region.Kind == ScriptKind.Classic;
        if (sharesScope && MayBeGlobal(subject) && globalsAreOpen.Value)
            return false;
        var seen = basis is Program ? new(0, tree.Text.Length) : basis?.Span ?? touched;
        return !Parts.Unknown.Exists(part => IsIn(part, seen) && !IsOwnInitializer(part, subject, ruleId))
            && (MarkupRules.ToleratesBranches(ruleId) || !Parts.Control.Exists(part => IsIn(part, seen)))
            && !(MarkupRules.CountsReads(ruleId) && Parts.Operands.Exists(operand => seen.Contains(operand.Span)))
            && !(MarkupRules.ReadsPattern(ruleId) && Parts.Quoted.Exists(part => IsIn(part, touched)));
    }

    // A function's name belongs to the scope around the function.
    private static Node ScopeAround(Node subject) =>
        subject.Ancestors.FirstOrDefault(outer => outer is Function function && function.Id != subject)
        ?? subject.Tree.Root;

    private static bool MayBeGlobal(Node subject) =>
        DeclarationOf(subject) is not { Kind: not "var", Parent: not Program };

    private static VariableDeclaration? DeclarationOf(Node subject) =>
        subject as VariableDeclaration ?? subject.Enclosing<VariableDeclaration>();

    // The value that a variable starts with has no say in which keyword declares it.
    private static bool IsOwnInitializer(Splice part, Node subject, string? ruleId) =>
        MarkupRules.ChoosesKeyword(ruleId)
        && DeclarationOf(subject) is { Declarations: [{ Init: Identifier value }] }
        && value.Span == part.InScript;

    /// <summary>Whether a declaration may be written twice into one block, or without the block around it.</summary>
    private bool MayBeRepeated(Node declaration)
    {
        var block = declaration.Parent is null or Program ? new(0, tree.Text.Length) : declaration.Parent.Span;
        var control = Parts.Control.FindAll(part => IsIn(part, block));
        if (control is [var first, ..] && document.EndsBlock(first.Server!))
            return true;
        return control.Exists(part => part.InScript.Start < declaration.Start && document.MayRepeat(part.Server!))
            && control.Exists(part => part.InScript.Start > declaration.Start);
    }

    /// <summary>
    /// Whether an edit changes the operators around a value, which may bind less tightly than a name.
    /// </summary>
    private bool Regroups(Node operand, TextEdit change)
    {
        var whole = operand;
        while (!whole.IsParenthesized && IsOperator(whole.Parent!, whole))
            whole = whole.Parent!;
        var overlaps = change.Start <= whole.End && whole.Start <= change.End;
        return overlaps && NodeAround(new(change.Start, change.End)).Contains(operand);
    }

    private static bool IsOperator(Node parent, Node child) =>
        parent is BinaryExpression or LogicalExpression or UnaryExpression or AwaitExpression or ConditionalExpression
        || (parent as MemberExpression)?.Object == child;

    private bool HasServerCodeIn(TextSpan span) =>
        Parts.Control.Exists(part => IsIn(part, span)) || Parts.Unknown.Exists(part => IsIn(part, span));

    /// <summary>
    /// After server code, any line may come before, so the first token must not be able to continue one.
    /// </summary>
    private bool KeepsStart(TextEdit change)
    {
        var previous = tree.Tokens.TokenUpTo(tree.Tokens.IndexAt(change.Start) - 1);
        if (previous.End > change.Start || !HasServerCodeIn(new(previous.Start, change.Start)))
            return true;
        var old = CodeIn(tree.Text.AsSpan(change.Start));
        var edited = CodeIn(change.Text) is [_, ..] written ? written : CodeIn(tree.Text.AsSpan(change.End));
        return StartsAfresh(old) && (StartsAfresh(edited) || edited is [';', ..]);
    }

    /// <summary>Before server code, any line may come after, so the last token must not be open to one.</summary>
    private bool KeepsEnd(TextEdit change)
    {
        var next = tree.Tokens.TokenFrom(tree.Tokens.IndexAt(change.End));
        var endsInToken = tree.Tokens.ItemCovering(change.End)?.Start < change.End;
        if (endsInToken || !HasServerCodeIn(new(change.End, next.End)))
            return true;
        var wasEnded = tree.Text.AsSpan(0, change.End).TrimEnd() is [.., ';'];
        return change.Text.AsSpan().TrimEnd() is [.., var last] && (last == ';' || (last == '}' && wasEnded));
    }

    private static ReadOnlySpan<char> CodeIn(ReadOnlySpan<char> text)
    {
        var passedLineBreak = false;
        return Blanks.Skip(text, ref passedLineBreak);
    }

    private static bool StartsAfresh(ReadOnlySpan<char> code) =>
        code is [var first, ..] && (JsChars.IsNamePart(first) || first is '"' or '\'') && !Blanks.ContinuesLine(code);
}
