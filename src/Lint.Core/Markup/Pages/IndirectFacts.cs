namespace Lint.Markup;

/// <summary>Reads the ways in which a script may reach or make a global without naming it plainly.</summary>
internal static class IndirectFacts
{
    /// <summary>The owner may be another window, or the <c>this</c> of a plain function, which is the window.</summary>
    public static void ReadMember(MemberExpression member, string name, PageFacts facts)
    {
        var isAssigned = (member.Parent as AssignmentExpression)?.Left == member;
        if (MayBeWindow(member.Object))
            (isAssigned ? facts.Namespaced : facts.MaybeUsed).Add(name);
        else if (member.Object is ThisExpression && (member.Parent as CallExpression)?.Callee == member
            && member.Enclosing<Function>() is FunctionDeclaration)
            facts.MaybeUsed.Add(name);
    }

    /// <summary>As in <c>window["show" + tab + "Grid"]</c> or <c>eval("show" + tab + "()")</c>.</summary>
    public static void ReadComputedName(Node name, PageFacts facts)
    {
        var (start, end) = name switch
        {
            TemplateLiteral { Quasis: [var first, .., var last] } => (first.Raw, last.Raw),
            BinaryExpression { Operator: "+" } sum => (TextAtStart(sum), (sum.Right as StringLiteral)?.Value ?? ""),
            _ => ("", ""),
        };
        start = Words.Last(start).ToString();
        end = string.Concat(end.TakeWhile(Words.IsNameChar));
        if (start.Length + end.Length > 1)
            facts.ComputedNames.Add($"{start}*{end}");

        static string TextAtStart(Node sum)
        {
            while (sum is BinaryExpression { Operator: "+" } part)
                sum = part.Left;
            return (sum as StringLiteral)?.Value ?? "";
        }
    }

    /// <summary>A service calls the function that its URL names, as in <c>?callback=showAddress</c>.</summary>
    public static void ReadCallback(string url, PageFacts facts)
    {
        if (url.AsSpan().IndexOfAny('?', '&') is not (>= 0 and var query))
            return;
        var values = url[query..].Split('?', '&').Select(pair => pair.Split('='));
        facts.MaybeUsed.UnionWith(values.Where(pair => pair is [var key, var name] && IsCallback(key, name))
            .Select(pair => pair[1]));

        static bool IsCallback(string key, string name) =>
            Words.IsCompoundName(name) || key.Contains("callback", StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>A bundle that copies its exports onto the window in a loop has assigned them by name.</summary>
    public static void ReadCopiedExports(SyntaxTree tree, GlobalObject window, PageFacts facts)
    {
        var targets = tree.Nodes.OfType<AssignmentExpression>().Select(write => write.Left).OfType<MemberExpression>();
        if (!targets.Any(target => target is { Computed: true, Parent.Parent.Parent: ForEachLoop }
            && window.Is(target.Object)))
            return;
        facts.Namespaced.UnionWith(targets.Where(target => !target.Computed).Select(target => target.Property)
            .OfType<Identifier>().Select(key => key.Name).Where(name => char.IsAsciiLetterUpper(name[0])));
    }

    /// <summary>In sloppy code a browser lifts a function out of its block.</summary>
    public static void ReadHoisted(ScopeManager scopes, List<Reference> free, PageFacts facts)
    {
        var uses = free.ToLookup(reference => reference.Name);
        foreach (var scope in scopes.All.Where(scope => scope is { IsStrict: false, Block: not (Function or Program) }))
        {
            var owner = scope.Block.Enclosing<Function>();
            foreach (var variable in scope.Variables.Where(item => item.Definition?.Name.Parent is FunctionDeclaration))
            {
                if (owner is null)
                    facts.Namespaced.Add(variable.Name);
                if (owner is null || uses[variable.Name].Any(use => use.Identifier.Ancestors.Contains(owner)))
                    facts.Hoisted.Add(variable.Name);
            }
        }
    }

    /// <summary>A C# string writes a line break as an escape, which would join the word after it.</summary>
    public static void ReadEscapedLines(string value, PageFacts facts)
    {
        var lines = value.Replace(@"\n", "\n").Replace(@"\r", "\r").Replace(@"\t", "\t");
        if (lines == value || !lines.AsSpan().ContainsAny('=', '('))
            return;
        var guessed = new PageFacts();
        GuessedFacts.Add(lines, guessed);

        // A piece from the middle of a script may be inside a function.
        if (lines.Contains("<script", StringComparison.OrdinalIgnoreCase))
            facts.Namespaced.UnionWith(guessed.Assigned);
        facts.MaybeUsed.UnionWith(guessed.Mentioned.Where(Words.IsCompoundName));
    }

    // As in window.opener, frames[0], frame.contentWindow or a variable such as dialogWin.
    private static bool MayBeWindow(Node owner) => owner switch
    {
        MemberExpression { Computed: true } item => LastName(item.Object) is "frames" or "window",
        MemberExpression frame when LastName(frame.Object) is "frames" => true,
        _ => LastName(owner) is { } name && (name is "parent" or "top" or "opener" or "defaultView" or "win"
            || name.EndsWith("Window", StringComparison.Ordinal) || name.EndsWith("Win", StringComparison.Ordinal)),
    };

    private static string? LastName(Node node) => (((node as MemberExpression)?.Property ?? node) as Identifier)?.Name;
}
