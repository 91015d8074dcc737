using Lint.Rules;

namespace Lint.Configuration;

/// <summary>An old name in typescript-eslint, which runs the rule that took its place.</summary>
internal sealed class RenamedRule(
    string id, NativeRule successor, Func<RuleOptions, RuleOptions>? translate) : NativeRule
{
    public override RuleMetadata Metadata => successor.Metadata with
    {
        Id = id,
        Deprecated = true,
        Recommended = false,
        ReplacedBy = [successor.Metadata.Id],
    };

    public static RenamedRule Of(string name, string successor, Func<RuleOptions, RuleOptions>? translate = null) =>
        new(TypeScriptRules.Prefix + name, BuiltInRules.Find(successor)!, translate);

    public override Rule Read(RuleOptions options) => successor.Read(translate?.Invoke(options) ?? options);
}
