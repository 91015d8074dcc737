using Lint.Types.Protocol;

namespace Lint.Types;

/// <summary>
/// A node of the checker's own tree, in any file; mostly a declaration. <see cref="Kind"/> and <see cref="File"/> are
/// free, and the rest fetches the file's tree once. A child that the kind does not have is null or empty.
/// </summary>
internal sealed record TsNode(TsFile File, int Index, TsKind Kind)
{
    public TsNode? Parent => File.NodeAt(Tree.ParentOf(Index));

    public IEnumerable<TsNode> Ancestors
    {
        get
        {
            for (var node = Parent; node is not null; node = node.Parent)
                yield return node;
        }
    }

    public IEnumerable<TsNode> Children => Nodes(Index).Where(child => child.Kind != TsKind.JSDoc);

    public TsNodeFlags Flags => Tree.FlagsOf(Index);

    /// <summary>Without the comments and spaces before it.</summary>
    public TextSpan Span => new(Trivia.Skip(Tree.Text, Tree.FullStartOf(Index), Tree.EndOf(Index)), Tree.EndOf(Index));

    public string Text => Tree.Text[Span.Start..Span.End];

    /// <summary>The text of an identifier or a literal, without quotes and escapes.</summary>
    public string? Value => Tree.ValueOf(Index);

    public TsNode? Name => Child(ChildSlot.Name);

    /// <summary>What stands before the <c>as</c> of a specifier, or before the colon in a pattern.</summary>
    public TsNode? PropertyName => Child(ChildSlot.PropertyName);

    /// <summary>The type that is written in it, which for a function is the return type.</summary>
    public TsNode? Annotation => Child(ChildSlot.Annotation);

    public TsNode? Initializer => Child(ChildSlot.Initializer);

    public TsNode? Expression => Child(ChildSlot.Expression);

    public TsNode? Body => Child(ChildSlot.Body);

    public TsNode? Constraint => Child(ChildSlot.Constraint);

    /// <summary>A type parameter's default.</summary>
    public TsNode? Default => Child(ChildSlot.Default);

    /// <summary>With <c>this</c>, where that is declared.</summary>
    public IReadOnlyList<TsNode> Parameters => List(ChildSlot.Parameters);

    public IReadOnlyList<TsNode> TypeParameters => List(ChildSlot.TypeParameters);

    public IReadOnlyList<TsNode> TypeArguments => List(ChildSlot.TypeArguments);

    public IReadOnlyList<TsNode> HeritageClauses => List(ChildSlot.Heritage);

    /// <summary>Those of a class, an enum, a literal, a pattern, a union or a heritage clause.</summary>
    public IReadOnlyList<TsNode> Members => List(ChildSlot.Members);

    public bool IsRest => Child(ChildSlot.Dots) is not null;

    public bool HasQuestionMark => Child(ChildSlot.Mark)?.Kind == TsKind.QuestionToken;

    /// <summary>An import, an export or a specifier that itself has the word <c>type</c>.</summary>
    public bool IsTypeOnly => Tree.IsTypeOnly(Index);

    public bool IsImplementsClause => Tree.IsImplementsClause(Index);

    /// <summary>The JSDoc tags written on this very node.</summary>
    public IReadOnlyList<DocTag> DocTags =>
        [.. Nodes(Index).Where(child => child.Kind == TsKind.JSDoc).SelectMany(comment => comment.Tags())];

    public TsType Type => File.Program.Ask(Questions.TypeAt, this);

    /// <summary>The type that a type node denotes.</summary>
    public TsType DenotedType => File.Program.Ask(Questions.TypeFromTypeNode, this);

    /// <summary>What a name refers to.</summary>
    public TsSymbol? Symbol => File.Program.Ask(Questions.SymbolAt, this);

    /// <summary>What a declaration declares.</summary>
    public TsSymbol? DeclaredSymbol => File.Program.Ask(Questions.DeclaredSymbol, this);

    /// <summary>The signature that a function or a method declares.</summary>
    public TsSignature? DeclaredSignature => File.Program.Ask(Questions.DeclaredSignature, this);

    /// <summary>The string or double of an enum member, or of a use of one.</summary>
    public object? ConstantValue => File.Program.Ask(Questions.ConstantValue, this);

    public bool IsOptionalParameter =>
        Kind == TsKind.Parameter && File.Program.Ask(Questions.IsOptionalParameter, this);

    private EncodedTree Tree => File.Tree;

    /// <param name="keyword">Such as <see cref="TsKind.StaticKeyword"/>.</param>
    public bool HasModifier(TsKind keyword) => List(ChildSlot.Modifiers).Any(modifier => modifier.Kind == keyword);

    public override string ToString() => $"{Kind} in {File}";

    private TsNode? Child(ChildSlot slot) => File.NodeAt(Tree.ChildOf(Index, slot));

    private TsNode[] List(ChildSlot slot) => Tree.ChildOf(Index, slot) is > 0 and var list ? [.. Nodes(list)] : [];

    private IEnumerable<TsNode> Nodes(int owner) => Tree.ChildrenOf(owner).Select(child => File.NodeAt(child)!);

    // A tag starts with its name, which the comment's own text and links do not.
    private IEnumerable<DocTag> Tags() =>
        from tag in Children
        where Tree.Text[tag.Span.Start] == '@' && tag.Kind != TsKind.JSDocText
        let parts = tag.Children.ToList()
        let words = parts.Where(part => part.Kind >= TsKind.JSDocText).Select(part => part.CommentText)
        select new DocTag(parts[0].Value ?? "", string.Concat(words).Trim());

    private string? CommentText => Kind == TsKind.JSDocText ? Value : Text;
}
