using System.Runtime.CompilerServices;

namespace Lint.Rules;

/// <summary>One rule's view of one file.</summary>
internal sealed class RuleContext(RuleRunner runner, string ruleId, int ruleIndex)
{
    public RuleRunner Runner => runner;

    public string RuleId => ruleId;

    /// <summary>The order in which the rule was added to the runner.</summary>
    public int RuleIndex => ruleIndex;

    public SourceFile File => runner.File;

    public SyntaxTree Tree => runner.File.Tree;

    public SourceText Source => Tree.Source;

    public string Text => Tree.Text;

    public ScopeManager Scopes => runner.File.Scopes;

    /// <summary>
    /// Only for a rule with <see cref="RuleAttribute.NeedsTypes"/> or <see cref="Rule.OptionsNeedTypes"/>.
    /// </summary>
    public FileTypes Types => runner.File.Types ?? throw new InvalidOperationException("It needs type information.");

    public int EcmaVersion => Tree.Options.EcmaVersion;

    /// <summary>What the rule threw. It is not called again for this file.</summary>
    public Exception? Failure { get; set; }

    /// <summary>
    /// The time spent in the rule, in <see cref="System.Diagnostics.Stopwatch"/> ticks, if the runner measures it.
    /// </summary>
    public long Ticks { get; set; }

    /// <summary>Calls back for each node of a type, which may be abstract, before its children.</summary>
    public void On<T>(Action<T> handler) where T : Node, INodeType =>
        runner.Subscribe(this, T.Kinds, Unsafe.As<Action<Node>>(handler), exit: false);

    public void OnExit<T>(Action<T> handler) where T : Node, INodeType =>
        runner.Subscribe(this, T.Kinds, Unsafe.As<Action<Node>>(handler), exit: true);

    public void On(ReadOnlySpan<NodeKind> kinds, Action<Node> handler)
    {
        foreach (var kind in kinds)
            runner.Subscribe(this, new(kind, kind), handler, exit: false);
    }

    public void OnExit(ReadOnlySpan<NodeKind> kinds, Action<Node> handler)
    {
        foreach (var kind in kinds)
            runner.Subscribe(this, new(kind, kind), handler, exit: true);
    }

    public Finding Report(SyntaxElement element, string messageId, string message) =>
        Report(element.Span, messageId, message);

    public Finding Report(TextSpan span, string messageId, string message) =>
        Report(Source.PositionOf(span.Start), Source.PositionOf(span.End), messageId, message);

    /// <summary>Reports a point.</summary>
    public Finding ReportAt(int offset, string messageId, string message) =>
        Report(Source.PositionOf(offset), null, messageId, message);

    public Finding Report(LinePosition start, LinePosition? end, string? messageId, string message)
    {
        var finding = new Finding(this, start, end, messageId, message);
        runner.Findings.Add(finding);
        return finding;
    }
}
