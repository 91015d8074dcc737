namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/naming-convention", RuleType.Suggestion,
    "Requires names to follow conventions, given as one object each. Only the most specific one applies to a name. "
    + "Without any, types are PascalCase and the rest camelCase; a variable may be UPPER_CASE, an import PascalCase.")]
[Option("selector",
    "One or a list of: default; variableLike (variable, function, parameter); memberLike (parameterProperty, "
    + "enumMember, and the next three groups); property (classProperty, objectLiteralProperty, typeProperty); method "
    + "(classMethod, objectLiteralMethod, typeMethod); accessor (classicAccessor, autoAccessor); typeLike (class, "
    + "interface, typeAlias, enum, typeParameter); import.")]
[Option("modifiers",
    "Selects names that have all of these: const, readonly, static, public, protected, private, #private, abstract, "
    + "destructured, global, exported, unused, requiresQuotes, override, async, default, namespace.")]
[Option("types", "Selects names of one of these types: boolean, string, number, function, array. Needs the checker.")]
[Option("filter", "Selects names by a regular expression, or by { regex, match }.")]
[Option("format",
    "Null, or a list of: camelCase, strictCamelCase, PascalCase, StrictPascalCase, snake_case, UPPER_CASE.")]
[Option("leadingUnderscore, trailingUnderscore",
    "One of: forbid, allow, allowDouble, allowSingleOrDouble, require, requireDouble.")]
[Option("prefix, suffix", "Lists of texts, one of which the name must have.")]
[Option("custom", "{ regex, match }, for what is left of the name without underscores, prefix and suffix.")]
[Option("failureMessage", "Text to add to the finding.")]
[Example("const user_name: string = 'Ada';", "const userName: string = 'Ada';")]
internal sealed class NamingConvention : Rule
{
    private static readonly Convention[] Defaults =
    [
        new(new() { Kinds = NameKinds.Default }, new(["camelCase"], "allow", "allow")),
        new(new() { Kinds = NameKinds.Import }, new(["camelCase", "PascalCase"])),
        new(new() { Kinds = NameKinds.Variable }, new(["camelCase", "UPPER_CASE"], "allow", "allow")),
        new(new() { Kinds = NameKinds.TypeLike }, new(["PascalCase"])),
    ];

    private readonly Convention[] conventions;

    public NamingConvention(RuleOptions options)
    {
        var given = options.Count == 0 ? Defaults : options.All.SelectMany(Read);
        conventions = [.. given.OrderByDescending(convention => convention.Selector.Rank)];
    }

    public override bool OptionsNeedTypes => Array.Exists(conventions, convention => convention.Selector.NeedsTypes);

    public override void Register(RuleContext context)
    {
        context.On<FunctionLike>(CheckNames);
        context.On<KeyedMember>(CheckNames);
        context.On<Class>(CheckNames);
        context.On<ImportBinding>(CheckNames);
        context.On(
            [
                NodeKind.VariableDeclarator, NodeKind.TSParameterProperty, NodeKind.TSEnumMember,
                NodeKind.TSInterfaceDeclaration, NodeKind.TSTypeAliasDeclaration, NodeKind.TSEnumDeclaration,
                NodeKind.TSTypeParameter,
            ],
            CheckNames);

        void CheckNames(Node node)
        {
            foreach (var name in DeclaredName.In(node))
                Check(context, name);
        }
    }

    private static IEnumerable<Convention> Read(Option option)
    {
        var style = NameStyle.Read(option);
        return NameSelector.Read(option).Select(selector => new Convention(selector, style));
    }

    private void Check(RuleContext context, DeclaredName name)
    {
        var style = Array.Find(conventions, convention => convention.Selector.Selects(name, context))?.Style;
        if (style?.FindFault(name) is not var (messageId, demand))
            return;
        var message = $"Rename the {name.Noun} '{name.Text}': it must {demand}. {style.Note}";
        context.Report(name.Node, messageId, message.TrimEnd());
    }

    private sealed record Convention(NameSelector Selector, NameStyle Style);
}
