using Lint.Syntax.RegExp;

namespace Lint.Rules.Core;

[Rule("handle-callback-err", RuleType.Suggestion, "Requires a callback to use its error parameter.")]
[Deprecated("n/handle-callback-err")]
[Option("\"err\"", "The parameter's name, or a regular expression that starts with ^.")]
[Example("read((err, data) => show(data));", "read((err, data) => err ? fail(err) : show(data));")]
internal sealed class HandleCallbackErr(RuleOptions options) : Rule
{
    private readonly string name = options[0].String("") is { Length: > 0 } given ? given : "err";
    private readonly JsRegex? pattern = options[0].String("").StartsWith('^') ? options[0].Regex() : null;

    public override void Register(RuleContext context) => context.On<Function>(node =>
    {
        if (node.Params.SelectMany(BoundNames.Of).FirstOrDefault() is not { } first)
            return;
        var isError = pattern?.IsMatch(first.Name) ?? first.Name == name;
        if (isError && context.Scopes.ScopeOf(node).Get(first.Name) is { References.Count: 0 })
            context.Report(node, "expected", $"Handle the error in '{first.Name}'.");
    });
}
