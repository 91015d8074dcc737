using Lint.Rules;

namespace Lint.Configuration;

/// <summary>
/// A rule written in JavaScript. The plugin host runs all of a file's together, in a walk of its own.
/// </summary>
internal abstract class ScriptedRule : Rule
{
    /// <summary>As the rule gets them, with its defaults.</summary>
    public abstract IReadOnlyList<DataValue> Options { get; }

    public sealed override void Register(RuleContext context) =>
        throw new InvalidOperationException("A rule written in JavaScript needs the plugin host.");
}
