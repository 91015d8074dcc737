namespace Lint.Markup;

/// <summary>
/// For script that cannot be parsed: every word may be a use, and what looks like a global's declaration is one.
/// </summary>
internal static class GuessedFacts
{
    public static void Add(string text, PageFacts facts)
    {
        var nesting = new Nesting(text);
        var previous = "";
        foreach (var span in Words.In(text, new(0, text.Length)))
        {
            var word = text[span.Start..span.End];
            facts.Mentioned.Add(word);
            facts.Members.Add(word);
            nesting.MoveTo(span.Start);
            var rest = text.AsSpan(span.End);
            bool? isGlobal = previous switch
            {
                "var" => !nesting.IsInFunction,
                "function" => !nesting.IsInFunction && rest.TrimStart() is ['(', ..] && !nesting.IsInParameters,
                "let" or "const" or "class" => nesting.IsAtTop,
                "window" or "globalThis" => rest.TrimStart() is ['=', not '=', ..] or ['='] or ['"' or '\'', ']', ..],
                _ => rest.StartsWith(" = {") ? !nesting.IsInFunction : null,
            };
            if (isGlobal is not null)
                (isGlobal.Value ? facts.Assigned : facts.OnceAssumed).Add(word);
            if (word == "function")
                nesting.ExpectBody();
            previous = word;
        }
    }

    /// <summary>Counts the braces outside strings and comments.</summary>
    private sealed class Nesting(string text)
    {
        private readonly Stack<bool> isFunction = new();
        private int offset;
        private int functions;
        private bool expectsBody;

        public bool IsInFunction => functions > 0;

        public bool IsAtTop => isFunction.Count == 0;

        public bool IsInParameters { get; private set; }

        public void ExpectBody() => (expectsBody, IsInParameters) = (true, false);

        public void MoveTo(int end)
        {
            for (; offset < end; offset++)
            {
                var c = text[offset];
                IsInParameters |= c == '(';
                if (c == '{')
                    Open(expectsBody || text.AsSpan(0, offset).TrimEnd().EndsWith("=>"));
                else if (c == '}' && isFunction.TryPop(out var wasFunction))
                    functions -= wasFunction ? 1 : 0;
                else
                    offset = Math.Max(offset, JsLiterals.Skip(text, offset) - 1);
            }
        }

        private void Open(bool isBody)
        {
            isFunction.Push(isBody);
            functions += isBody ? 1 : 0;
            expectsBody = false;
        }
    }
}
