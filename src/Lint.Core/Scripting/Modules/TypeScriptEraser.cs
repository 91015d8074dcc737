using System.Runtime.CompilerServices;
using System.Text;
using Lint.Configuration;

namespace Lint.Scripting;

/// <summary>
/// Turns TypeScript into JavaScript that has each statement on its old line, so that errors point at the right place.
/// </summary>
internal sealed class TypeScriptEraser
{
    private readonly SyntaxTree tree;
    private readonly ScopeManager scopes;
    private readonly List<TextEdit> edits = [];
    private readonly TypeScriptLowering lowering;
    private bool isModule;

    private TypeScriptEraser(SyntaxTree tree)
    {
        this.tree = tree;
        scopes = new ScopeManager(tree, new ScopeOptions { Parser = tree.Options });
        lowering = new TypeScriptLowering(edits, Visit);
    }

    /// <exception cref="ConfigException">The code does not parse.</exception>
    public static string ToJavaScript(string code, string file)
    {
        var text = new SourceText(code);
        try
        {
            return new TypeScriptEraser(Parser.Parse(text, new ParserOptions { TypeScript = true })).Print();
        }
        catch (SyntaxException e)
        {
            var position = text.PositionOf(e.Offset);
            throw new ConfigException(e.Message, file, position.Line, position.Column + 1);
        }
    }

    private string Print()
    {
        Visit(tree.Root);
        if (isModule)
            AddCommonJsNames();
        var (result, copied) = (new StringBuilder(), 0);
        foreach (var (start, end, replacement) in edits.OrderBy(edit => edit.Start).ThenBy(edit => edit.End))
        {
            result.Append(tree.Text, copied, start - copied).Append(replacement);
            for (var i = start; i < end; i++)
            {
                if (tree.Text[i] is '\r' or '\n' || i >= start + replacement.Length)
                    result.Append(tree.Text[i] is '\r' or '\n' ? tree.Text[i] : ' ');
            }
            copied = end;
        }
        return result.Append(tree.Text, copied, tree.Text.Length - copied).ToString();
    }

    /// <summary>
    /// TypeScript configs mix <c>import</c> with <c>require</c> and <c>__dirname</c>, as ESLint's loader allows.
    /// </summary>
    private void AddCommonJsNames()
    {
        var needed = scopes.Unresolved.Select(reference => reference.Name).ToHashSet();
        if (tree.Root.Body.Any(statement => statement is TSImportEqualsDeclaration))
            needed.Add("require");
        string[] provided = ["require", "__dirname", "__filename"];
        var prefix = string.Concat(
            provided.Where(needed.Contains).Select(name => $"const {name} = import.meta.{name.TrimStart('_')};"));
        var setsModuleExports = needed.Contains("module") && !tree.Root.Body.OfType<ExportDefaultDeclaration>().Any();
        if (setsModuleExports || tree.Root.Body.OfType<TSExportAssignment>().Any())
        {
            prefix += "const module = { exports: {} };";
            edits.Add(new(tree.Text.Length, tree.Text.Length, "\nexport default module.exports;"));
        }
        edits.Insert(0, new(tree.Root.Body[0].Start, tree.Root.Body[0].Start, prefix));
    }

    private void Blank(int start, int end, string replacement = "") => edits.Add(new(start, end, replacement));

    private void Blank(SyntaxElement element, string replacement = "") =>
        Blank(element.Start, element.End, replacement);

    private void BlankListItem(Node item) =>
        Blank(item.Start, item.TokenAfter.Is(",") ? item.TokenAfter.End : item.End);

    private void Visit(Node node)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (IsOnlyTypes(node))
        {
            Blank(node, ";");
            return;
        }
        isModule |= node.Parent is Program
            && node is ImportDeclaration or ExportNamedDeclaration or ExportDefaultDeclaration or ExportAllDeclaration;
        if (lowering.TryLower(node) || TryErase(node))
            return;
        EraseMarks(node);
        foreach (var child in node.ChildNodes)
            Visit(child);
    }

    private bool IsOnlyTypes(Node? node) => node switch
    {
        TSInterfaceDeclaration or TSTypeAliasDeclaration or TSDeclareFunction or TSIndexSignature or TSNamespaceExportDeclaration => true,
        TSAbstractMethodDefinition or TSAbstractPropertyDefinition or TSAbstractAccessorProperty => true,
        ClassMethod { Value: TSEmptyBodyFunctionExpression } => true,
        VariableDeclaration { Declare: true } or Class { Declare: true } or ClassField { Declare: true } => true,
        TSEnumDeclaration { Declare: true } or TSModuleDeclaration { Declare: true } => true,
        ImportDeclaration import =>
            import.ImportKind == "type" || (import.Specifiers.Length > 0 && import.Specifiers.All(IsUnusedAsValue)),
        ExportAllDeclaration { ExportKind: "type" } or ExportNamedDeclaration { ExportKind: "type" } => true,
        TSImportEqualsDeclaration { ImportKind: "type" } => true,
        ExportNamedDeclaration export => IsOnlyTypes(export.Declaration),
        ExportDefaultDeclaration export => IsOnlyTypes(export.Declaration) || NamesType(export.Declaration),
        _ => false,
    };

    private bool IsUnusedAsValue(ImportBinding binding) => binding is ImportSpecifier { ImportKind: "type" }
        || !scopes.DeclaredBy(binding).SelectMany(variable => variable.References).Any(RunsAsCode);

    private static bool RunsAsCode(Reference reference) =>
        reference.IsValueReference && reference.Identifier.Enclosing<TSTypeQuery>() is null;

    private bool NamesType(Node name)
    {
        if (name is not Identifier identifier || scopes.VariableOf(identifier) is not { } variable)
            return false;
        var isImportedAsType = variable.Definition
            is { Node: ImportSpecifier { ImportKind: "type" } } or { Parent: ImportDeclaration { ImportKind: "type" } };
        return !variable.IsValue || isImportedAsType;
    }

    private bool TryErase(Node node)
    {
        switch (node)
        {
            case TSTypeAnnotation { Parent: ArrowFunctionExpression } when node.TokenBefore.Line != node.EndLine:
                // No line may end before the arrow, so the parenthesis moves up to it.
                Blank(node.TokenBefore.Start, node.End - 1);
                Blank(node.End - 1, node.End, ")");
                return true;
            case TSTypeAnnotation or TSTypeParameterDeclaration or TSTypeParameterInstantiation:
                Blank(node);
                return true;
            case TSClassImplements:
                Blank(node.TokenBefore.Start, node.End);
                return true;
            case TSTypeAssertion assertion:
                Blank(node.Start, assertion.TypeAnnotation.FindAfter(">").End, "(");
                Visit(assertion.Expression);
                Blank(node.End, node.End, ")");
                return true;
            case TSWrapperExpression wrapper:
                Visit(wrapper.Expression);
                var nextLineWouldJoin = node.TokenAfter.Text is ['(' or '[' or '`', ..]
                    && node is TSAsExpression or TSSatisfiesExpression;
                Blank(wrapper.Expression.TokenAfterParens.Start, node.End, nextLineWouldJoin ? ";" : "");
                return true;
            case Identifier { Name: "this", Parent: FunctionLike }:
            case ImportSpecifier specifier when IsUnusedAsValue(specifier):
            case ExportSpecifier { ExportKind: "type" }:
            case ExportSpecifier { Parent: ExportNamedDeclaration { Source: null } } export when NamesType(export.Local):
                BlankListItem(node);
                return true;
            case ImportDefaultSpecifier binding when IsUnusedAsValue(binding):
                BlankListItem(node);
                return true;
            default:
                return false;
        }
    }

    /// <summary>Modifiers, and the <c>?</c> or <c>!</c> after a name.</summary>
    private void EraseMarks(Node node)
    {
        var (first, end) = node switch
        {
            ClassMember member => (node.FirstToken, member.Key.Start),
            TSParameterProperty property => (node.FirstToken, property.Parameter.Start),
            Class { Abstract: true } => (node.FirstToken, node.FindToken("class").Start),
            _ => (null, 0),
        };
        for (var token = first; token?.Start < end; token = token.TokenAfter)
        {
            if (token.Text is "public" or "protected" or "private" or "readonly" or "override" or "abstract")
                Blank(token, token == first && node is ClassMember ? ";" : "");
        }

        var mark = node switch
        {
            ClassMember member and ({ Optional: true } or ClassField { Definite: true }) =>
                member.Computed ? member.Key.FindAfter("]").TokenAfter : member.Key.TokenAfter,
            Pattern { Optional: true } pattern => pattern.TypeAnnotation?.TokenBefore ?? node.LastToken,
            VariableDeclarator { Definite: true } declarator => declarator.Id.FirstToken.TokenAfter,
            _ => null,
        };
        if (mark is not null)
            Blank(mark);
    }
}
