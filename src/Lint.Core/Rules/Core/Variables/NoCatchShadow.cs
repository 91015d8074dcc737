namespace Lint.Rules.Core;

[Rule("no-catch-shadow", RuleType.Suggestion,
    "Reports a catch parameter with the name of an outer variable, which Internet Explorer 8 overwrites.")]
[Deprecated("no-shadow")]
[Example("let error;\ntry { save(); } catch (error) {}", "let error;\ntry { save(); } catch (caught) {}")]
internal sealed class NoCatchShadow : Rule
{
    public override void Register(RuleContext context) => context.On<CatchClause>(node =>
    {
        if (node.Param is Identifier { Name: var name } && context.Scopes.ScopeOf(node).Upper?.Find(name) is not null)
            context.Report(node, "mutable",
                $"Internet Explorer 8 overwrites the outer '{name}' with this catch parameter. Rename one of them.");
    });
}
