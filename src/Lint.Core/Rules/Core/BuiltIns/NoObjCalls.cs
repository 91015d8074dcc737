namespace Lint.Rules.Core;

[Rule("no-obj-calls", RuleType.Problem,
    "Reports calls of Math, JSON, Reflect, Atomics, Intl, Temporal and globalThis, which are not functions.",
    Recommended = true)]
[Example("const data = JSON(text);", "const data = JSON.parse(text);")]
internal sealed class NoObjCalls : Rule
{
    private static readonly string[] Namespaces =
        ["Atomics", "JSON", "Math", "Reflect", "Intl", "Temporal", "globalThis"];

    public override void Register(RuleContext context)
    {
        foreach (var global in Namespaces)
        {
            foreach (var call in GlobalTracker.Invocations(context.Scopes, global))
            {
                var name = call.Callee.StaticName ?? call.Callee.PlainName ?? Wording.Excerpt(call.Callee.Text);
                if (name == global)
                    context.Report(call, "unexpectedCall", $"'{global}' is not a function. Call one of its methods.");
                else
                    context.Report(call, "unexpectedRefCall",
                        $"'{name}' stands for '{global}', which is not a function. Call one of its methods.");
            }
        }
    }
}
