namespace Lint.Rules.Core;

/// <summary>A rule that forbids assigning to some kind of variable.</summary>
internal abstract class ReassignmentRule(string messageId) : Rule
{
    public override void Register(RuleContext context)
    {
        foreach (var reference in context.Scopes.Reassignments)
        {
            if (reference.Resolved is { } variable && Forbids(variable))
                context.Report(reference.Identifier, messageId, Describe(variable.Name));
        }
    }

    protected abstract bool Forbids(Variable variable);

    protected abstract string Describe(string name);
}
