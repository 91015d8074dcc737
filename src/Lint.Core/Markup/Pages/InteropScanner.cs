namespace Lint.Markup;

/// <summary>Finds a view's JS interop calls, and their receivers, from the text around its C# strings.</summary>
internal sealed class InteropScanner(MarkupDocument document, PageFacts facts)
{
    private static readonly string[] CallClues = [".InvokeVoid", ".InvokeAsync<", ".Invoke<"];

    private readonly string text = document.Text;

    // The path that each variable is imported from; null where it is assigned anything else as well.
    private readonly Dictionary<string, string?> modules = [];
    private readonly HashSet<string> objects = [];

    public void Scan()
    {
        if (!text.Contains("JS", StringComparison.Ordinal) && !text.Contains("Invoke", StringComparison.Ordinal))
            return;
        if (document.IsCSharp && MayCall())
        {
            InteropReader.Read(text, facts);
            return;
        }
        ReadDeclarations();
        if (!document.IsCSharp)
            ReadCalls();
    }

    // Roslyn is slow to load, and most files that have a runtime only hand it on.
    private bool MayCall() => Array.Exists(CallClues, clue => text.Contains(clue, StringComparison.Ordinal));

    private void ReadCalls()
    {
        var calls = new List<InteropCall>();
        var strings = document.Server.Strings;
        for (var i = 0; i < strings.Count; i++)
        {
            if (PlainValue(strings[i]) is not { } identifier || FindReceiver(strings[i].Start) is not { } receiver)
                continue;
            calls.Add(new(identifier, strings[i], text[receiver.Start..receiver.End], null));
            var isArgument = i + 1 < strings.Count && text.AsSpan(strings[i].End..strings[i + 1].Start).Trim() is ",";
            if (identifier == "import" && isArgument && PlainValue(strings[i + 1]) is { } path)
                NoteImport(receiver.Start, path);
        }
        var imported = modules.Keys.ToDictionary(name => name, ModuleOf);
        foreach (var onReceiver in calls.Where(call => call.Identifier != "import").GroupBy(call => call.Receiver))
        {
            var module = imported.GetValueOrDefault(onReceiver.Key)
                ?? imported.GetValueOrDefault(AwaitedBy(onReceiver.Key) ?? "");
            if (module is not null || !objects.Contains(onReceiver.Key))
                facts.Calls.AddRange(onReceiver.Select(call => call with { Module = module }));
        }
    }

    private void ReadDeclarations()
    {
        var previous = default(TextSpan);
        foreach (var word in Words.In(text, new(0, text.Length)))
        {
            var type = text.AsSpan(previous.Start, previous.Length);
            if (type.Contains("JS", StringComparison.Ordinal) && document.IsServerCode(word.Start)
                && text.AsSpan(previous.End..word.Start).Trim() is "" or "?")
            {
                if (type is "IJSRuntime" or "IJSInProcessRuntime")
                    facts.Runtimes.Add(text[word.Start..word.End]);
                else if (type is "IJSObjectReference" or "IJSInProcessObjectReference")
                    objects.Add(text[word.Start..word.End]);
            }
            previous = word;
        }
    }

    /// <summary>The text of a literal that is a whole argument, with no escapes and no holes.</summary>
    private string? PlainValue(TextSpan literal) =>
        text.AsSpan(literal.Start, literal.Length).TrimStart('@') is ['"', .. var value, '"']
        && !value.IsEmpty && !value.ContainsAny('\\', '"')
        && text.AsSpan(literal.End).TrimStart() is [',' or ')', ..] ? value.ToString() : null;

    /// <summary>Walks back from a first argument over <c>receiver.InvokeAsync&lt;T&gt;(</c>.</summary>
    private TextSpan? FindReceiver(int argument)
    {
        var before = text.AsSpan(0, argument).TrimEnd();
        if (before.EndsWith("identifier:"))
            before = before[..^"identifier:".Length].TrimEnd();
        if (before is not [.., '('])
            return null;
        before = WithoutTypeArguments(before[..^1].TrimEnd());
        var method = Words.Last(before);
        if (method is not ("InvokeAsync" or "InvokeVoidAsync" or "Invoke" or "InvokeVoid"))
            return null;
        if (before[..^method.Length] is not [.. var owner, '.'])
            return null;
        owner = owner.TrimEnd().TrimEnd("?!");
        return Words.Last(owner) is { Length: > 0 } name ? new(owner.Length - name.Length, owner.Length) : null;
    }

    private static ReadOnlySpan<char> WithoutTypeArguments(ReadOnlySpan<char> code)
    {
        for (int i = code.Length - 1, depth = 0; i >= Math.Max(0, code.Length - 200) && code[^1] == '>'; i--)
        {
            depth += code[i] == '>' ? 1 : code[i] == '<' ? -1 : 0;
            if (depth == 0)
                return code[..i];
        }
        return code;
    }

    /// <summary>Reads back over <c>module = await js.InvokeAsync</c>, or a lazy task around it.</summary>
    private void NoteImport(int receiver, string path)
    {
        facts.Imports.Add(path);
        var start = text.AsSpan(0, receiver).LastIndexOfAny(';', '{', '}') + 1;
        var statement = text.AsSpan(start..receiver);
        var equals = statement.IndexOf('=');
        if (equals <= 0 || statement[equals..].Contains('?'))
            return;
        if (Words.Last(statement[..equals].TrimEnd().TrimEnd('?').TrimEnd()).ToString() is { Length: > 0 } name)
            modules[name] = modules.TryGetValue(name, out var other) && other != path ? null : path;
    }

    private string? ModuleOf(string name)
    {
        var path = modules[name];
        return AssignmentsTo(name).All(IsImportOrNothing) ? path : null;

        bool IsImportOrNothing(string value) => value.Contains($"\"{path}\"", StringComparison.Ordinal)
            || value is "null" or "null!" or "default" or "default!";
    }

    /// <summary>The lazy task behind <c>var module = await moduleTask.Value;</c>.</summary>
    private string? AwaitedBy(string name) =>
        AssignmentsTo(name).Distinct().ToList() is [var value] && value.StartsWith("await ", StringComparison.Ordinal)
            ? value["await ".Length..].Replace(".Value", "", StringComparison.Ordinal).Trim()
            : null;

    private IEnumerable<string> AssignmentsTo(string name)
    {
        for (var at = Next(0); at >= 0; at = Next(at + name.Length))
        {
            var rest = text.AsSpan(at + name.Length).TrimStart().TrimStart('?');
            var isVariable = (at == 0 || !Words.IsNameChar(text[at - 1])) && document.IsServerCode(at);
            if (isVariable && rest is ['=', not ('=' or '>'), ..] && rest.IndexOf(';') is > 0 and var end)
                yield return rest[1..end].Trim().ToString();
        }

        int Next(int from) => text.IndexOf(name, from, StringComparison.Ordinal);
    }
}
