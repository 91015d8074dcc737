namespace Lint.Rules.Core;

[Rule("no-restricted-modules", RuleType.Suggestion, "Reports require of the modules that the config lists.")]
[Deprecated("n/no-restricted-require")]
[Option("\"name\" | { name, message }, ...", "The modules.")]
[Option("{ paths, patterns }", "The same list, and patterns in the style of .gitignore.")]
[Example("const moment = require('moment');", "const dayjs = require('dayjs');", Options = "'moment'")]
internal sealed class NoRestrictedModules : Rule
{
    private readonly Dictionary<string, string?> messages = [];
    private readonly ModulePatterns patterns;

    public NoRestrictedModules(RuleOptions options)
    {
        var isGrouped = options[0].IsObject && !options["name"].IsSet;
        foreach (var later in options.All.Skip(1).Where(option => isGrouped && option.IsObject))
            later.AllowAnything();
        patterns = new(isGrouped ? options["patterns"].Unique().Strings() : []);
        foreach (var path in isGrouped ? options["paths"].Unique().Items : options.Unique().All)
        {
            var name = (path.IsObject ? path["name"] : path).RequiredString();
            messages[name] = path.Maybe("message").NotEmpty().StringOrNull();
        }
    }

    public override void Register(RuleContext context) => context.On<CallExpression>(node =>
    {
        if (node is not { Callee: Identifier { Name: "require" }, Arguments: [{ IsStringLike: true } path, ..] })
            return;
        if (path.StaticString?.Trim() is not { Length: > 0 } name)
            return;
        if (messages.TryGetValue(name, out var message))
            context.Report(node, message is null ? "defaultMessage" : "customMessage",
                $"The config forbids the module '{name}'. {message}".TrimEnd());
        if (patterns.Matches(name))
            context.Report(node, "patternMessage", $"A pattern in the config forbids the module '{name}'.");
    });
}
