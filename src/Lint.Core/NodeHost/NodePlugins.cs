using Lint.Analysis;
using Lint.Configuration;
using Lint.Rules;

namespace Lint.NodeHost;

/// <summary>Has the project's own ESLint run plugins' rules, and whole files that only a plugin can parse.</summary>
internal sealed class NodePlugins(NodeClient node, bool allowInlineConfig) : IPluginHost
{
    public IDisposable Hold() => node.Hold();

    public ParsedFile Parse(LintTarget target) => new ForeignFile(this, target);

    public IProcessor ProcessorFor(LintTarget target) => new NodeProcessor(node, target);

    public void RunRules(LintTarget target, SourceFile file, RulePass pass)
    {
        var rules = pass.Rules.Where(rule => rule.Rule is ScriptedRule).ToList();
        try
        {
            var answer = Lint(target, pass, rules, file.LanguageOptions);
            var messages = answer.ObjectsAt("messages").Select(NodeMessages.Read).ToList();
            if (messages.Find(message => message is { RuleId: null, IsFatal: true } && IsParseError(message)) is { } refusal)
                throw new NodeFailure($"ESLint's parser refused the file at line {refusal.Line}. {refusal.Message}");

            // Comments are the linter's to judge, since they speak of the rules of both sides.
            var ids = rules.Select(rule => rule.Id).ToHashSet();
            var findings = messages.Where(message => ids.Contains(message.RuleId ?? ""));
            pass.Messages.AddRange(findings.Select(message => message with { Suppressions = [] }));
            MarkUsed(file, answer["used"].AsList().OfType<DataNumber>());
        }
        catch (NodeFailure e)
        {
            pass.Inline.RulesNotRun.UnionWith(rules.Select(rule => rule.Id));
            pass.Messages.Add(Describe(e, "The rules of plugins failed on this file, and may have missed problems."));
        }
    }

    /// <exception cref="ConfigException">The fault is in the set-up, and so no file's own.</exception>
    public static LintMessage Describe(NodeFailure failure, string effect) => failure.IsSetUp
        ? throw failure.ForConfig(null)
        : LintMessage.ForFile(DiagnosticCodes.RuleFailed, LintSeverity.Error, $"{effect} {failure.WithPlace}");

    private static bool IsParseError(LintMessage message) =>
        message.Message.StartsWith("Parsing error", StringComparison.Ordinal);

    private static void MarkUsed(SourceFile file, IEnumerable<DataNumber> offsets)
    {
        foreach (var offset in offsets)
        {
            if (file.Tree.NodeAt((int)offset.Value) is Identifier name && file.Scopes.ScopeOf(name).Find(name.Name) is { } variable)
                variable.IsMarkedUsed = true;
        }
    }

    /// <param name="target">The text.</param>
    /// <param name="pass">Takes times and failures.</param>
    /// <param name="rules">Those that ESLint is to run.</param>
    /// <param name="script">How the linter has read the text, or null where ESLint does the whole file.</param>
    private DataObject Lint(
        LintTarget target, RulePass pass, IReadOnlyList<ConfiguredRule> rules, LanguageOptions? script)
    {
        var request = LintRequests.For(target, rules, script)
            .With("isTimed", new DataBool(pass.Times is not null))
            .With("allowInlineConfig", new DataBool(allowInlineConfig));
        var answer = (DataObject)node.Ask("lint", process => LintRequests.WithConfig(request, target.Config, process.ConfigIds))!;
        foreach (var (id, time) in answer.ObjectAt("times").Properties)
            pass.Times?.AddRule(id, ((DataNumber)time).Value);
        foreach (var failure in answer.ObjectsAt("failures"))
        {
            var id = failure.StringAt("ruleId")!;
            var text = $"Rule '{id}' failed on {Path.GetFileName(target.Path)}, and may have missed problems there. "
                + NodeFailure.From(failure.ObjectAt("error")).WithPlace;
            pass.Messages.Add(LintMessage.ForFile(DiagnosticCodes.RuleFailed, LintSeverity.Error, text) with { RuleId = id });
        }
        return answer;
    }

    /// <summary>ESLint reads its comments and runs all its rules, as only it has the tree.</summary>
    private sealed class ForeignFile(NodePlugins host, LintTarget target) : ParsedFile
    {
        public override bool BringsTypes => true;

        public override IEnumerable<Directive> FindDirectives() => [];

        public override void Run(RulePass pass)
        {
            try
            {
                var rules = pass.Rules.Where(rule => rule.Rule is not PageRule).ToList();
                pass.Messages.AddRange(host.Lint(target, pass, rules, script: null).ObjectsAt("messages").Select(NodeMessages.Read));
            }
            catch (NodeFailure e)
            {
                throw new FileFailedException(Describe(e, "ESLint failed, so the file was not linted.") with { IsFatal = true });
            }
        }
    }
}
