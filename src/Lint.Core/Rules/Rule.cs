namespace Lint.Rules;

/// <summary>
/// A rule with its options parsed. One instance serves many threads, so a file's state lives in <see cref="Register"/>.
/// </summary>
internal abstract class Rule
{
    /// <summary><see cref="Register"/> as a delegate that is made once, and not for each file.</summary>
    public Action<RuleContext> Registration => field ??= Register;

    /// <summary>For a rule that needs types only under some options.</summary>
    public virtual bool OptionsNeedTypes => false;

    /// <summary>Subscribes to the nodes of one file. A rule that needs no walk may report right away.</summary>
    public abstract void Register(RuleContext context);
}
