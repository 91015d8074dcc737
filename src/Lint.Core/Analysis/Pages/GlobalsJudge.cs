using Lint.Configuration;
using Lint.Markup;
using Lint.Rules;

namespace Lint.Analysis;

/// <summary>Holds one script's findings about globals against the rest of its page.</summary>
internal sealed class GlobalsJudge(PageIndex index, PageFacts facts, PageNames names, RulePass pass)
{
    public required SyntaxTree Tree { get; init; }

    /// <summary>Null for a script file.</summary>
    public required ScriptKind? Kind { get; init; }

    /// <summary>The script's top-level names.</summary>
    public required HashSet<string> Declared { get; init; }

    public required IReadOnlyList<InlineGlobal> InlineGlobals { get; init; }

    /// <summary>Whether another script makes a finding void.</summary>
    public bool IsAnsweredElsewhere(LintMessage message)
    {
        if (message.Line < 1 || !MayBeAnswered(message.RuleId))
            return false;
        var word = message.WordIn(Tree.Source);
        var name = Tree.Source.Slice(word);
        var isInComment = InlineGlobals.Any(global => global.NameSpan == word);
        return message.RuleId switch
        {
            "no-unused-vars" => Kind is not null && facts.Free.Contains(name) && isInComment,

            // The fault is the assignment that makes the global, not each use of it.
            "no-undef" => index.Leaked.Contains(name) && !IsAssignedTo(Tree.NodeAt(word.Start)),
            "no-redeclare" => message.MessageId == "redeclaredAsBuiltin"
                && (facts.Declared.Contains(name) ? HostGlobals.MayBeReplaced(name) : isInComment),
            "no-global-assign" => index.Defined.Contains(name) && HostGlobals.MayBeReplaced(name),
            _ => facts.Declared.Contains(name) && index.Written.Contains(name),
        };
    }

    /// <summary>Gives a finding the standing that the evidence supports.</summary>
    public LintMessage Weigh(LintMessage message)
    {
        if (message.RuleId is not ("no-undef" or "no-unused-vars" or "@typescript-eslint/no-unused-vars"))
            return message;
        var word = message.WordIn(Tree.Source);
        var name = Tree.Source.Slice(word);
        var hasHints = pass.Rules.Any(rule => rule.Id == message.RuleId && rule.Hints == HintPolicy.Taste);
        if (hasHints && names.IsConventionOfHost(name))
            return message with { Standing = Standing.Hint };
        var standing = message.RuleId == "no-undef"
            ? OfUndefined(name, Tree.NodeAt(word.Start) as Identifier, hasHints)
            : OfUnused(name, hasHints);
        return message with { Standing = standing ?? message.Standing };
    }

    private static bool MayBeAnswered(string? rule) => rule is "no-unassigned-vars" or "prefer-const" or "no-undef"
        or "no-unused-vars" or "no-unmodified-loop-condition" or "no-redeclare" or "no-global-assign";

    private static bool IsAssignedTo(Node? node) => node?.Parent is AssignmentExpression write && write.Left == node;

    private static bool MayBeMember(Identifier name) =>
        name.Ancestors.Any(outer => (outer.Parent as WithStatement)?.Body == outer);

    private Standing? OfUnused(string name, bool hasHints)
    {
        var isGlobal = Tree.Options.SourceType != SourceType.Module && Declared.Contains(name);
        if (isGlobal && index.IsUsedFarOff(name) || facts.Hoisted.Contains(name) && index.IsUsed(name))
            return Standing.Withdrawn;
        if (!isGlobal || !hasHints)
            return null;
        var isVariable = !facts.Functions.Contains(name);
        return names.HasUnseenCallers || index.Unseen.MayBeUsed(facts, isVariable) ? Standing.Hint : null;
    }

    private Standing? OfUndefined(string name, Identifier? node, bool hasHints)
    {
        if (names.Inferred.Contains(name))
            return Standing.Withdrawn;
        if (hasHints && (names.Unsure.Contains(name) || node is not null && IsExplainedByPlace(node)))
            return Standing.Hint;
        var isImplicit = facts.Implicit.Contains(name) || index.IsImplicit(name);
        return isImplicit && node is not { Binding: Reference { IsWriteOnly: true } } ? Standing.Repeated : null;
    }

    private bool IsExplainedByPlace(Identifier name) => MayBeMember(name)
        || Kind == ScriptKind.Handler && IsPlaceholder(name)
        || Kind is not null && IsSettingOfService(name.Name);

    private bool IsSettingOfService(string name) => facts.Leaked.Contains(name) && UnseenNames.LoadsService(facts)
        && Tree.Nodes.OfType<Identifier>().Count(other => other.Name == name) == 1;

    /// <summary>As in <c>onclick="open([TOPICID])"</c>, or in a row that a script clones and numbers.</summary>
    private bool IsPlaceholder(Identifier name)
    {
        var endsCallee = name.Parent is MemberExpression { Computed: true, Parent: CallExpression call } item
            && call.Callee == item;
        var isArgument = name.Parent is CallExpression user && user.Callee != name;
        var isReplaced = isArgument && Words.IsCompoundName(name.Name) && facts.Mentioned.Contains(name.Name);
        return name.Parent is ArrayExpression { Elements: [_] } || endsCallee || isReplaced;
    }
}
