using Lint.Types.Protocol;

namespace Lint.Types;

/// <summary>
/// The types of the text being linted, by the nodes of our tree. Nothing from it may be kept past the file.
/// </summary>
internal sealed class FileTypes : IDisposable
{
    private readonly Checker checker;
    private readonly Action release;
    private readonly NodeMap map;
    private NodeAnswers<TsType>? types;
    private NodeAnswers<TsSymbol?>? symbols;
    private NodeAnswers<TsType?>? contextualTypes;
    private NodeAnswers<TsSignature?>? signatures;

    internal FileTypes(Checker checker, TsFile file, SyntaxTree tree, Action release)
    {
        this.checker = checker;
        this.release = release;
        File = file;
        Tree = tree;
        map = new NodeMap(file.Tree);
    }

    public TsFile File { get; }

    public SyntaxTree Tree { get; }

    public TypeProgram Program => File.Program;

    public CompilerOptions Options => Program.Options;

    /// <summary>
    /// Set once the checker has crashed or hung, after which no rule's findings can be trusted to be whole.
    /// </summary>
    public CheckerFailedException? Failure => checker.Connection.Failure;

    /// <summary>
    /// The type of an expression, of what a declaration declares, or of what a type annotation denotes.
    /// </summary>
    public TsType Of(Node node) => (types ??= Answers(Questions.TypeAt))[node];

    /// <summary>What a name, a member access or a module specifier refers to.</summary>
    public TsSymbol? SymbolOf(Node node) => (symbols ??= Answers(Questions.SymbolAt))[node];

    /// <summary>The type that the place of an expression calls for.</summary>
    public TsType? ContextualTypeOf(Node expression) =>
        (contextualTypes ??= Answers(Questions.ContextualType))[expression];

    /// <summary>
    /// The overload that a call, a <c>new</c>, a tagged template, a decorator or a JSX element resolves to.
    /// </summary>
    public TsSignature? SignatureOf(Node call) => (signatures ??= Answers(Questions.ResolvedSignature))[call];

    public TsType? ContextualTypeOfArgument(Invocation call, int position) =>
        Program.Ask(Questions.ArgumentContext, NodeOf(call), position);

    /// <summary>The type that is destructured by a pattern on the left of an assignment.</summary>
    public TsType? TypeAssignedTo(Node pattern) => Program.Ask(Questions.TypeOfAssignmentPattern, NodeOf(pattern));

    /// <summary>The variable in <c>{ name }</c>, where <see cref="SymbolOf"/> gives the property.</summary>
    public TsSymbol? ShorthandValueOf(Property property) => Program.Ask(Questions.ShorthandValue, NodeOf(property));

    /// <summary>What <c>export { name }</c> exports.</summary>
    public TsSymbol? TargetOf(ExportSpecifier specifier) => Program.Ask(Questions.ExportTarget, NodeOf(specifier));

    /// <summary>What a name would mean at a place.</summary>
    public TsSymbol? Resolve(string name, Node place, SymbolFlags meaning) =>
        Program.Ask(Questions.ResolveName, NodeOf(place), name, (int)meaning);

    /// <summary>With all the globals, so <see cref="Resolve"/> is far cheaper.</summary>
    public IReadOnlyList<TsSymbol> SymbolsInScope(Node place, SymbolFlags meaning) =>
        Program.Ask(Questions.SymbolsInScope, NodeOf(place), (int)meaning);

    /// <summary>
    /// Whether an expression's type depends on its place, as that of a function with bare parameters does.
    /// </summary>
    public bool IsContextSensitive(Node expression) => Program.Ask(Questions.IsContextSensitive, NodeOf(expression));

    /// <summary>The checker's node for one of ours. That of a method's function is the method.</summary>
    public TsNode NodeOf(Node node) => File.NodeAt(map.Find(node))!;

    /// <summary>
    /// Our outermost node for one of the checker's, or null if it is in another file or we have none.
    /// </summary>
    public Node? SyntaxOf(TsNode node)
    {
        if (node.File != File || Tree.NodeAt(node.Span.End - 1) is not { } last)
            return null;
        return last.Ancestors.Prepend(last).LastOrDefault(candidate => IsFor(candidate, node));
    }

    public void Dispose()
    {
        File.UseTree(null);
        release();
    }

    private bool IsFor(Node candidate, TsNode node)
    {
        var onlyWraps =
            candidate is ChainExpression or TSTypeAnnotation or ExportNamedDeclaration { Declaration: not null }
            or ExportDefaultDeclaration { Declaration: FunctionLike or Class or TSInterfaceDeclaration };
        return !onlyWraps && map.Find(candidate) == node.Index;
    }

    private NodeAnswers<T> Answers<T>(Question<T> question) where T : class? =>
        new(this, question, checker.DemandFor(question));
}
