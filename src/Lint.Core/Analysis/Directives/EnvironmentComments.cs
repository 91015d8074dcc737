namespace Lint.Analysis;

/// <summary>
/// ESLint 8's <c>/* eslint-env */</c>. It can change how a file is parsed, so it is looked for in the bare text.
/// </summary>
internal static class EnvironmentComments
{
    private const string Label = "eslint-env";

    /// <summary>The target with the config that its comments ask for.</summary>
    public static LintTarget Apply(LintTarget target)
    {
        var text = target.Text.Text;
        if (target.Config is not { WithEnvironments: { } configure, LinterOptions.NoInlineConfig: false })
            return target;
        var names = new DataObjectBuilder();
        for (var index = 0; (index = text.IndexOf(Label, index, StringComparison.Ordinal)) >= 0; index += Label.Length)
        {
            var (before, end) = (text.AsSpan(0, index).TrimEnd().Length, text.IndexOf("*/", index, StringComparison.Ordinal));
            if (end < 0 || !text.AsSpan(0, before).EndsWith("/*"))
                continue;
            var directive = Directive.Parse(text, new(before - 2, end + 2), new(before, end), isBlock: true);
            if (directive is not { Kind: DirectiveKind.Env })
                continue;
            foreach (var name in directive.Names())
                names[name.Name] = new DataBool(true);
        }
        return names.Build() is { Properties.Count: > 0 } found ? target with { Config = configure(found) } : target;
    }
}
