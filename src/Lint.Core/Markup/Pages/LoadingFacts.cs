using System.Text.RegularExpressions;

namespace Lint.Markup;

/// <summary>
/// Reads what a script says about where it runs: what it imports, the workers that it starts, the elements that it
/// looks up.
/// </summary>
internal static partial class LoadingFacts
{
    private const int LongestSelector = 200;

    public static void Read(Node node, PageFacts facts)
    {
        if (node is Program && node.Tree.Text.StartsWith("#!", StringComparison.Ordinal))
            facts.Traits |= FileTraits.NeedsNode;
        if (IsCommonJs(node))
            facts.Traits |= FileTraits.CommonJs;
        if (node is not StringLiteral { Value: var text } || text.Length is 0 or > LongestSelector)
            return;

        // As in new Worker(new URL("./work.js", import.meta.url)).
        var user = node.Parent is NewExpression { Callee: Identifier { Name: "URL" } } url ? url.Parent : node.Parent;
        var callee = user is Invocation call ? (call.Callee as MemberExpression)?.Property ?? call.Callee : null;
        var name = (callee as Identifier)?.Name;
        if (user is ImportDeclaration || name == "require")
            NoteImport(text, facts);
        else if (name is "Worker" or "SharedWorker" or "register" or "importScripts" && ProjectLayout.IsScriptUrl(text))
            facts.Workers.Add(text.Split('?')[0].Split('/')[^1]);
        else if (IsInjected(user, name) && ProjectLayout.IsScriptUrl(text))
            facts.Injected.Add(text);
        else if (ExtendsApplication(user, name))
            facts.Traits |= FileTraits.PartOfApplication;
        else if (name == "getElementById")
            facts.Selectors.Add(text);
        else if (name is not null && text[0] == '#')
            facts.Selectors.Add(string.Concat(text.Skip(1).TakeWhile(c => Words.IsNameChar(c) || c == '-')));
    }

    /// <summary>For a script that does not parse.</summary>
    public static bool SeemsForNode(string text) => NodeMark().IsMatch(text);

    // A library for AngularJS makes its own module, with a list of dependencies.
    private static bool ExtendsApplication(Node? user, string? callee) => (callee, user)
        is ("controller", CallExpression { Arguments: [_, _] })
        or ("module", CallExpression { Arguments: [_], Parent: MemberExpression });

    private static bool IsInjected(Node? user, string? callee) => callee is "getScript" or "loadScript"
        || user is AssignmentExpression { Left: MemberExpression { Property: Identifier { Name: "src" } } };

    private static bool IsCommonJs(Node node) => node
        is VariableDeclarator { Init: CallExpression { Callee: Identifier { Name: "require" } } }
        or MemberExpression { Object: Identifier { Name: "module" }, Property: Identifier { Name: "exports" } };

    private static void NoteImport(string source, PageFacts facts)
    {
        var isOfNode = source.StartsWith("node:", StringComparison.Ordinal)
            || source.Split('/')[0] is "fs" or "path" or "os" or "child_process" or "http" or "https" or "net"
                or "readline";
        if (isOfNode)
            facts.Traits |= FileTraits.NeedsNode;
        else if (source[0] is not ('.' or '/'))
            facts.Packages.Add(string.Join('/', source.Split('/').Take(source[0] == '@' ? 2 : 1)));
    }

    [GeneratedRegex("""^#!|\brequire\(["'](node:|(fs|path|os|child_process)["'])|\bprocess\.(argv|exit)\b""")]
    private static partial Regex NodeMark();
}
