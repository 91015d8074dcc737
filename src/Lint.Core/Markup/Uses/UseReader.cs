using System.Globalization;
using System.Text.RegularExpressions;
using static Lint.Markup.ScriptValues;

namespace Lint.Markup;

/// <summary>Finds the <see cref="ScriptUse"/>s of a script or a view.</summary>
internal sealed partial class UseReader
{
    private readonly SyntaxTree tree;
    private readonly ScriptValues values;

    private UseReader(SyntaxTree tree, ScopeManager? scopes, Func<string, string> fillIn) =>
        (this.tree, values) = (tree, new ScriptValues(tree, scopes, fillIn));

    public static List<ScriptUse> OfScript(SyntaxTree tree, ScopeManager? scopes = null) =>
        [.. new UseReader(tree, scopes, text => text).Read()];

    public static List<ScriptUse> OfView(MarkupDocument document, IEnumerable<ScriptBlock> blocks)
    {
        var uses = new List<ScriptUse>();
        foreach (var block in blocks)
        {
            var inScript = block.Readings.SelectMany(script => OfReading(document, script)).ToList();
            uses.AddRange(inScript);
            foreach (var use in ServerOutput.Read(document, block.Region))
            {
                // Where the server writes a path, the script's request for it knows more, unless it is a guess.
                var request = inScript.Find(other => other.Kind == UseKind.Url && other.Span.Contains(use.Span));
                if (use.Kind == UseKind.Url && request is { Owner: "" })
                    continue;
                if (use.Kind == UseKind.Url)
                    uses.RemoveAll(other => other.Kind == UseKind.Url && other.Span.Contains(use.Span));
                var isItsTarget = request is { Name: [ServerFacts.Hole] or [ServerFacts.Hole, '?' or '/', ..] }
                    && use.Span.Start <= request.Span.Start + "'@Html.Raw(".Length;
                uses.Add(isItsTarget ? use with { Method = request!.Method } : use);
            }
        }
        return [.. uses.Where(use => use.Name is not [ServerFacts.Hole, ..] || use.Kind != UseKind.Url).Distinct()];
    }

    private static IEnumerable<ScriptUse> OfReading(MarkupDocument document, EmbeddedScript script)
    {
        var reader = new UseReader(script.Tree!, null, text => Placeholder().Replace(text, ValueOf));
        return reader.Read(keepsComputed: true).Select(use => use with { Span = InFile(use.Span) });

        TextSpan InFile(TextSpan span) => new(script.ToFile(span.Start), script.ToFile(span.End, isEnd: true));

        // Digits of the script's own may follow the number of a placeholder.
        string ValueOf(Match name) => int.TryParse(name.Groups[1].Value, CultureInfo.InvariantCulture, out var index)
            && script.Splices.ElementAtOrDefault(index) is { IsValue: true, InFile: var span }
            && ServerOutput.PathIn(document.Text[span.Start..span.End]) is { } path
            ? path : ServerFacts.Hole.ToString();
    }

    /// <summary>The variable or member that takes the result of a chain of calls.</summary>
    private static string HolderOf(Node call)
    {
        while (call.Parent is MemberExpression or AwaitExpression || (call.Parent as CallExpression)?.Callee == call)
            call = call.Parent!;
        return call.Parent switch
        {
            VariableDeclarator declarator => NameOf(declarator.Id),
            AssignmentExpression assignment => NameOf(assignment.Left),
            var other => other is KeyedMember ? NameOf(other) : "",
        };
    }

    private IEnumerable<ScriptUse> Read(bool keepsComputed = false)
    {
        var (requests, elements) = (new RequestFinder(values), new ElementFinder(values));
        var sent = new HashSet<TextSpan>();
        var paths = new List<Node>();
        foreach (var node in tree.Nodes)
        {
            if (MarkupIn(node) is { } markup)
            {
                foreach (var link in LinksIn(markup, node))
                    yield return link;
            }
            if (MayBePath(node))
                paths.Add(WholeOf(node));
            if (node is not (CallExpression or AssignmentExpression or Property))
                continue;
            if ((elements.Find(node) ?? FindCall(node)) is { } use)
                yield return use;
            if (requests.Find(node) is not { } request || FromRequest(request, keepsComputed) is not { } url)
                continue;

            // A call comes before its options, and knows more of them.
            if (sent.Add(url.Span) || request.Sender != RequestFinder.Option)
                yield return url;
        }
        foreach (var path in paths.Distinct().Where(path => !sent.Contains(path.Span) && RequestFinder.IsStored(path)))
        {
            if (FromRequest(new(path, "", RequestFinder.Stored), keepsComputed: false) is { } url)
                yield return url;
        }
    }

    // A string by itself with a slash only inside is mostly a media type, a date format or a module.
    private static bool MayBePath(Node node) => node switch
    {
        StringLiteral { Value: ['/' or '~', _, ..] } => true,
        StringLiteral { Parent: BinaryExpression } text => text.Value.Contains('/'),
        TemplateLiteral template => Array.Exists(template.Quasis, part => part.Raw.Contains('/')),
        _ => false,
    };

    private ScriptUse? FromRequest(Request request, bool keepsComputed)
    {
        // jQuery's load takes a selector after a space.
        var url = values.TextOf(request.Url).Split(' ')[0].TrimStart('~');
        var node = values.Resolve(request.Url);
        var isGuess = request.Sender is not ("" or RequestFinder.Axios);
        var use = new ScriptUse(UseKind.Url, url, node.Span, request.Sender)
        {
            Method = request.Method,
            IsKept = isGuess,
        };
        if (!isGuess && url is ['/', not '/', ..] or ['?', ..])
            return use;
        if (!TwoNames().IsMatch(url))
            return keepsComputed && !isGuess && url is [ServerFacts.Hole, ..] ? use : null;
        if (url.Contains("/:", StringComparison.Ordinal) || url.AsSpan().ContainsAny('{', '*', '<'))
            return null;
        if (url[0] == '/')
            return use;
        var start = url[0] == ServerFacts.Hole ? StartOf(node) : $"the page of {request.Sender}";
        var path = "/" + url.TrimStart(ServerFacts.Hole).TrimStart('/');
        return use with { Name = path, Owner = start + RequestFinder.AfterBase };
    }

    private static string StartOf(Node url) => url switch
    {
        BinaryExpression sum => StartOf(sum.Left),
        TemplateLiteral { Expressions: [var first, ..] } => first.Text,
        _ => url.Text,
    };

    private static string? MarkupIn(Node node)
    {
        var text = (node as StringLiteral)?.Value ?? (node as TemplateElement)?.Cooked;
        return text?.Contains("href=", StringComparison.Ordinal) == true ? text : null;
    }

    /// <summary>The links in markup that a script puts together.</summary>
    private IEnumerable<ScriptUse> LinksIn(string markup, Node node) => Link().Matches(markup).Select(link =>
    {
        var rest = link.Groups["end"].Success ? "" : ServerFacts.Hole.ToString();
        var path = link.Groups["path"].Value;

        // A template may span many lines. The path is shown with its quotes, unless escapes hide it.
        var at = node.Text.IndexOf(path, StringComparison.Ordinal);
        var span = at < 0 ? node.Span : new(node.Start + at - 1, Math.Min(node.End, node.Start + at + path.Length + 1));
        return new ScriptUse(UseKind.Url, values.TextOf(path) + rest, span);
    });

    private ScriptUse? FindCall(Node node)
    {
        if (node is not CallExpression { Callee: MemberExpression callee, Arguments: [var first, ..] } call)
            return null;
        var receiver = NameOf(callee.Object);
        return NameOf(callee) switch
        {
            "invokeMethod" or "invokeMethodAsync" => receiver == "DotNet"
                ? Named(UseKind.StaticInvokable, call.Arguments.ElementAtOrDefault(1), values.TextOf(first))
                : Named(UseKind.Invokable, first, receiver),
            "invoke" or "send" or "stream" when receiver.Length > 0 => Named(UseKind.HubMethod, first, receiver),
            "withUrl" => new(UseKind.Connection, values.TextOf(first), first.Span, HolderOf(call)),
            _ => null,
        };
    }

    private ScriptUse? Named(UseKind kind, Node? argument, string owner) =>
        values.TextOf(argument) is [_, ..] name && name.All(c => Words.IsNameChar(c) || c is '.' or '-')
            ? new(kind, name, argument!.Span, owner)
            : null;

    [GeneratedRegex(@"^\uFFFF?/?[A-Za-z][\w-]*/(\uFFFF/)?[\w-]")]
    private static partial Regex TwoNames();

    [GeneratedRegex(@"\bhref=[""'](?<path>/\w[\w/-]*)(?<end>[""'?])?")]
    private static partial Regex Link();

    [GeneratedRegex(EmbeddedScript.Placeholder + @"(\d*)")]
    private static partial Regex Placeholder();
}
