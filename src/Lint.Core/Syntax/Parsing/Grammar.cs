namespace Lint.Syntax.Parsing;

/// <summary>The parts of the parser, which call each other, and the state that they share.</summary>
internal sealed class Grammar
{
    public Grammar(string text, ParserOptions options)
    {
        Options = options;
        EcmaVersion = options.TypeScript ? ParserOptions.LatestEcmaVersion : options.EcmaVersion;
        Scanner = new(text, EcmaVersion, options.TypeScript, htmlComments: !options.TypeScript && options.SourceType != SourceType.Module);
        Statements = new(this);
        Modules = new(this);
        Expressions = new(this);
        Primaries = new(this);
        Patterns = new(this);
        Functions = new(this);
        Classes = new(this);
        Jsx = new(this);
        Types = new(this);
        TypeMembers = new(this);
        Declarations = new(this);
    }

    public ParserOptions Options { get; }
    public int EcmaVersion { get; }
    public Scanner Scanner { get; }
    public StatementParser Statements { get; }
    public ModuleParser Modules { get; }
    public ExpressionParser Expressions { get; }
    public PrimaryParser Primaries { get; }
    public PatternParser Patterns { get; }
    public FunctionParser Functions { get; }
    public ClassParser Classes { get; }
    public JsxParser Jsx { get; }
    public TypeParser Types { get; }
    public TypeMemberParser TypeMembers { get; }
    public TypeScriptDeclarationParser Declarations { get; }

    /// <summary>Whether <c>await</c> and <c>yield</c> are operators here.</summary>
    public (bool Await, bool Yield) Allowed { get; set; }

    public int Depth { get; set; }

    /// <summary>The items of the lists being parsed, innermost last.</summary>
    public List<Node?> Pending { get; } = [];
}
