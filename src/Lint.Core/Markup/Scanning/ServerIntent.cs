using System.Text.RegularExpressions;

namespace Lint.Markup;

/// <summary>What a piece of C# or Visual Basic may do to the page, going by its words. In doubt, it may.</summary>
internal static partial class ServerIntent
{
    extension(MarkupDocument document)
    {
        /// <summary>Whether the markup after this code may be written more than once.</summary>
        public bool MayRepeat(ServerSpan span) =>
            span.Kind == ServerKind.Code && Loop().IsMatch(TextOf(document, span));

        /// <summary>Whether this code ends a block that earlier code began.</summary>
        public bool EndsBlock(ServerSpan span) =>
            span.Kind == ServerKind.Code && BlockEnd().IsMatch(TextOf(document, span));

        /// <summary>Whether this writes text that is neither encoded nor JSON, and so can be any script.</summary>
        public bool MayWriteScript(ServerSpan span)
        {
            var code = TextOf(document, span);
            return span.Kind switch
            {
                ServerKind.Code => Writer().IsMatch(code),
                ServerKind.Value => RawValue().IsMatch(code) && !Serializer().IsMatch(code),
                _ => false,
            };
        }
    }

    private static ReadOnlySpan<char> TextOf(MarkupDocument document, ServerSpan span) =>
        document.Text.AsSpan(span.Start..span.End);

    // A template or a method with markup in it may be called any number of times.
    [GeneratedRegex(@"\b(for|foreach|each|while|do|goto|helper|void|task|sub|function)\b|=>|@$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Loop();

    [GeneratedRegex(@"^\s*(</text>|}|<%\s*(}|(end|next|else|elseif|loop)\b))", RegexOptions.IgnoreCase)]
    private static partial Regex BlockEnd();

    [GeneratedRegex(@"\b(Write|Render)\w*\b", RegexOptions.IgnoreCase)]
    private static partial Regex Writer();

    // In Web Forms, only <%: and <%#: encode.
    [GeneratedRegex(@"^<(?!%#?:)|\bRaw\b|HtmlString|MarkupString|Partial|Render|\bHtml\.Action\b|\bInvoke")]
    private static partial Regex RawValue();

    [GeneratedRegex(@"(Serialize\w*|ToJson\w*|Json\.Encode)\s*\(")]
    private static partial Regex Serializer();
}
