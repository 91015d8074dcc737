namespace Lint.Markup;

internal enum ScriptKind { Classic, Module, Handler }

/// <summary>Where a script stands in its file. A handler is in an attribute, between <paramref name="Quote"/>s.</summary>
internal sealed record ScriptRegion(TextSpan Span, ScriptKind Kind, char Quote = '\0')
{
    /// <summary>A handler's element and attribute, in lower case, where they are known.</summary>
    public string? Element { get; init; }

    public string? Event { get; init; }

    /// <summary>The browser decodes character references in it.</summary>
    public bool HasReferences { get; init; }

    /// <summary>For a handler inside server code: all that is not its text.</summary>
    public IReadOnlyList<ServerSpan>? OwnSpans { get; init; }

    /// <summary>The first analysis level did not find it.</summary>
    public bool IsNew { get; init; }
}

/// <summary>A script tag's <c>src</c>. Server code in it shows as <see cref="HtmlScanner.Server"/>.</summary>
internal sealed record ScriptLink(string Source, TextSpan Span, bool IsModule);

/// <summary>A view, a page or a C# file: the scripts in it, the scripts that it links, and its server code.</summary>
internal sealed class MarkupDocument
{
    private readonly string masked;
    private readonly bool isComponent;

    public MarkupDocument(string path, string text)
    {
        var extension = Path.GetExtension(path).ToLowerInvariant();
        Text = text;
        IsCSharp = extension == ".cs";
        isComponent = extension == ".razor";
        IsRazor = isComponent || extension == ".cshtml";
        Server = IsRazor ? RazorReader.Read(text) : extension == ".cs" ? ServerCode.OfCSharp(text) : WebFormsReader.Read(text);
        masked = string.Create(text.Length, this, static (chars, document) =>
        {
            document.Text.CopyTo(chars);
            foreach (var span in document.Server.Spans)
                chars[span.Start..span.End].Fill(HtmlScanner.Server);
        });
        foreach (var tag in new HtmlScanner(masked, Server.Comments, IsRazor).Tags())
            Read(tag);
        if (extension is not (".cs" or ".razor" or ".html" or ".htm"))
            Scripts.AddRange(HelperHandlers.In(text, Server));
    }

    public string Text { get; }

    public bool IsRazor { get; }

    public bool IsCSharp { get; }

    /// <summary>It has a body, so it is a whole page or a layout, rather than a part of one.</summary>
    public bool IsPage { get; private set; }

    public ServerCode Server { get; }

    public List<ScriptRegion> Scripts { get; } = [];

    public List<ScriptLink> Links { get; } = [];

    /// <summary>Text that is not linted but may name a script's function, such as <c>data-ajax-success</c> or a template.</summary>
    public List<TextSpan> LooseCode { get; } = [];

    public List<string> ElementIds { get; } = [];

    /// <summary>Each <c>id</c> attribute, with server code as <see cref="HtmlScanner.Server"/> and as written.</summary>
    public List<(string Value, string Source)> IdValues { get; } = [];

    /// <summary>The attributes that a tag helper, a component or a widget may make an id of.</summary>
    public List<string> HelperValues { get; } = [];

    /// <summary>The names of form controls, which their forms have as members.</summary>
    public HashSet<string> ControlNames { get; } = [];

    /// <summary>The server code in a script, in source order.</summary>
    public IReadOnlyList<ServerSpan> SpansIn(ScriptRegion region)
    {
        var first = Server.Spans.FirstIndex(span => span.End > region.Span.Start);
        var end = Server.Spans.FirstIndex(span => span.Start >= region.Span.End);
        return region.OwnSpans ?? Server.Spans.GetRange(first, Math.Max(0, end - first));
    }

    public ReadOnlySpan<char> Masked(TextSpan span) => masked.AsSpan(span.Start, span.Length);

    public bool IsServerCode(int offset) => masked[offset] == HtmlScanner.Server;

    private string ValueOf(HtmlAttribute? attribute) => attribute is null ? "" : Masked(attribute.Value).Trim().ToString();

    private void Read(HtmlTag tag)
    {
        IsPage |= tag.Is("body") || tag.Is("html");
        foreach (var attribute in tag.Attributes.Where(attribute => attribute.Value.Length > 0))
        {
            if (IsHandler(tag, attribute) && !tag.IsInTemplate)
                Scripts.Add(HandlerOf(tag, attribute));
            else if (MayNameFunction(tag, attribute))
                LooseCode.Add(attribute.Value);
            if (attribute.Name.Equals("id", StringComparison.OrdinalIgnoreCase))
                IdValues.Add((ValueOf(attribute), Text[attribute.Value.Start..attribute.Value.End]));
            else if (attribute.Name == "asp-for" && !tag.Is("label") && tag["id"] is null)
                IdValues.Add((ValueOf(attribute).Replace('.', '_'), ""));
            if (IdFacts.MayBecomeId(tag, attribute))
                HelperValues.Add(Text[attribute.Value.Start..attribute.Value.End]);
        }
        if (ValueOf(tag["id"] ?? (tag.Is("form") || tag.Is("iframe") ? tag["name"] : null)) is [_, ..] id
            && id.All(c => Words.IsNameChar(c) || c == '-'))
            ElementIds.Add(id);
        if (tag.Is("input") || tag.Is("select") || tag.Is("textarea") || tag.Is("button"))
            ControlNames.Add(ValueOf(tag["name"] ?? tag["asp-for"]));
        if (tag.Is("asp:ScriptReference") && tag["Path"] is { } reference)
            Links.Add(new(ValueOf(reference), reference.Value, IsModule: false));
        if (tag.Is("script"))
            ReadScript(tag);
    }

    private static ScriptRegion HandlerOf(HtmlTag tag, HtmlAttribute attribute) =>
        new(attribute.Value, ScriptKind.Handler, attribute.Quote)
        {
            Element = tag.Name.ToLowerInvariant(),
            Event = attribute.Name.ToLowerInvariant(),
            HasReferences = true,
            IsNew = tag.OptsOut,
        };

    /// <summary>In SVG a script is not raw text: it has character references, or stands in a CDATA section.</summary>
    private ScriptRegion AsXml(ScriptRegion region)
    {
        const string Open = "<![CDATA[", Close = "]]>";
        var content = Masked(region.Span);
        if (content.TrimStart().StartsWith(Open) && content.TrimEnd().EndsWith(Close))
        {
            var start = region.Span.Start;
            return region with { Span = new(start + content.IndexOf(Open) + Open.Length, start + content.LastIndexOf(Close)), IsNew = true };
        }
        var isEscaped = content.IndexOf(Open) < 0
            && (content.IndexOf("&lt;") >= 0 || content.IndexOf("&gt;") >= 0 || content.IndexOf("&amp;") >= 0);
        return isEscaped ? region with { HasReferences = true, IsNew = true } : region;
    }

    private void ReadScript(HtmlTag tag)
    {
        var type = ValueOf(tag["type"]);
        var isModule = type.Equals("module", StringComparison.OrdinalIgnoreCase);
        var language = ValueOf(tag["language"]).ToLowerInvariant();
        var isOtherLanguage = language.StartsWith("vb", StringComparison.Ordinal)
            || type is "" && language.Length > 0 && !language.Contains("script", StringComparison.Ordinal);
        var isScript = (isModule || HtmlNames.IsJavaScriptType(type)) && tag["runat"] is null && !isOtherLanguage;
        if (isScript && tag["src"] is { } source)
        {
            Links.Add(new(ValueOf(source), source.Value, isModule));

            // Such as ?callback=initMap.
            if (Masked(source.Value).IndexOf('?') is >= 0 and var query)
                LooseCode.Add(source.Value with { Start = source.Value.Start + query });
        }
        else if (isScript && !tag.IsInTemplate)
        {
            var region = new ScriptRegion(tag.Content, isModule
                ? ScriptKind.Module : ScriptKind.Classic)
            { IsNew = tag.OptsOut };
            Scripts.Add(tag.IsInSvg ? AsXml(region) : region);
        }
        else
        {
            LooseCode.Add(tag.Content);
        }
    }

    // On a component or a server control, OnClick names a C# method. A control passes other handlers on to its element.
    private bool IsHandler(HtmlTag tag, HtmlAttribute attribute)
    {
        var name = attribute.Name.ToLowerInvariant();
        if (tag.Name.Contains(':'))
            return name == "onclientclick" || !IsRazor && HtmlNames.IsEventHandler(name) && Masked(attribute.Value).Contains('(');
        if (isComponent && (char.IsUpper(tag.Name[0]) || tag.Name.Contains('.')))
            return false;
        return HtmlNames.IsEventHandler(name) && !(tag["runat"] is not null && name is "onload" or "onunload");
    }

    // Tag helpers, components and server controls take functions' names in attributes of their own.
    private static bool IsCustom(HtmlTag tag, string attribute)
    {
        var holdsNoCode = attribute is "id" or "class" or "name"
            or "asp-for" or "asp-action" or "asp-controller" or "asp-page-handler";
        var isComponent = tag.Name.AsSpan().ContainsAny(':', '-') || char.IsUpper(tag.Name[0]);
        return !holdsNoCode && (attribute.Contains('-') || isComponent);
    }

    private bool MayNameFunction(HtmlTag tag, HtmlAttribute attribute)
    {
        var name = attribute.Name.ToLowerInvariant();
        var isBinding = name is [':' or '@' or '(', ..] or ['o', 'n', ..] or ['x' or 'v', '-', ..]
            or ['n', 'g', '-', ..] or ['h', 'x', '-', ..] or ['d', 'a', 't', 'a', '-', ..];
        var namesFunction = name.Contains("callback", StringComparison.Ordinal)
            || name.Contains("function", StringComparison.Ordinal);
        return isBinding || namesFunction || Masked(attribute.Value).Contains('(')
            || IsCustom(tag, name) && !Masked(attribute.Value).Contains(' ');
    }
}
