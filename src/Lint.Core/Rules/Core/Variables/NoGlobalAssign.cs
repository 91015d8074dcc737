namespace Lint.Rules.Core;

[Rule("no-global-assign", RuleType.Suggestion, "Reports assignments to read-only globals.", Recommended = true)]
[Option("exceptions: []", "Globals that may be assigned.")]
[Example("Object = null;", "const empty = null;")]
internal class NoGlobalAssign : ReassignmentRule
{
    private readonly HashSet<string> exceptions;

    public NoGlobalAssign(RuleOptions options) : this(options, "globalShouldNotBeModified") { }

    protected NoGlobalAssign(RuleOptions options, string messageId) : base(messageId) =>
        exceptions = options["exceptions"].Set();

    protected override bool Forbids(Variable variable) =>
        variable.Access == GlobalAccess.Readonly && !exceptions.Contains(variable.Name);

    protected override string Describe(string name) =>
        $"The global '{name}' is read-only. Use a variable of your own, or mark the global as writable.";
}
