namespace Lint.Rules.Core;

internal sealed class IndentOptions(Option options)
{
    private readonly Dictionary<string, ListIndent> declarators = new[] { "var", "let", "const" }
        .ToDictionary(kind => kind, kind => ReadDeclarators(options["VariableDeclarator"], kind));

    public int SwitchCase { get; } = options["SwitchCase"].Int(0);
    public ListIndent OuterIifeBody { get; } = ListIndent.Read(options["outerIIFEBody"], mayAlign: false);
    public ListIndent Member { get; } = ListIndent.Read(options["MemberExpression"], mayAlign: false);
    public ListIndent DeclarationParameters { get; } = ListIndent.Read(options["FunctionDeclaration"]["parameters"]);
    public ListIndent ExpressionParameters { get; } = ListIndent.Read(options["FunctionExpression"]["parameters"]);
    public int DeclarationBody { get; } = options["FunctionDeclaration"]["body"].Int(1);
    public int ExpressionBody { get; } = options["FunctionExpression"]["body"].Int(1);
    public int StaticBlock { get; } = options["StaticBlock"]["body"].Int(1);
    public ListIndent Arguments { get; } = ListIndent.Read(options["CallExpression"]["arguments"]);
    public ListIndent Array { get; } = ListIndent.Read(options["ArrayExpression"]);
    public ListIndent Object { get; } = ListIndent.Read(options["ObjectExpression"]);
    public ListIndent Import { get; } = ListIndent.Read(options["ImportDeclaration"]);
    public bool FlatTernaries { get; } = options["flatTernaryExpressions"].Bool();
    public bool OffsetTernaries { get; } = options["offsetTernaryExpressions"].Bool();
    public bool IgnoresComments { get; } = options["ignoreComments"].Bool();
    public Selector[] IgnoredNodes { get; } = [.. options["ignoredNodes"].Items.Select(ReadSelector)];

    public ListIndent Declarators(string kind) => declarators.GetValueOrDefault(kind, new(1));

    private static ListIndent ReadDeclarators(Option option, string kind) =>
        ListIndent.Read(option.IsObject ? option[kind] : option);

    private static Selector ReadSelector(Option option)
    {
        try
        {
            var selector = Selector.Parse(option.RequiredString());
            return selector.IsExit ? throw option.Invalid("a selector without ':exit'") : selector;
        }
        catch (SelectorException error)
        {
            throw option.Error($"is not a selector: {error.Message.TrimEnd('.')}");
        }
    }
}
