namespace Lint.Markup;

internal enum UseKind : byte
{
    /// <summary>A request for the URL that is its name. The owner is whatever may put more before that URL.</summary>
    Url,

    /// <summary><c>Url.Action</c>. The owner is the controller, or empty for the view's own.</summary>
    Action,

    /// <summary><c>Url.Page</c>. The owner is the handler, if any.</summary>
    Page,

    /// <summary>The owner is the name of the .NET object.</summary>
    Invokable,

    /// <summary>The owner is the assembly.</summary>
    StaticInvokable,

    /// <summary>The owner is the name of the connection.</summary>
    HubMethod,

    /// <summary>A connection, named by the owner, to the hub at the URL that is its name.</summary>
    Connection,

    /// <summary>A search for an id, whose result may be tested.</summary>
    Element,

    /// <summary>A search for an id whose result is read or handed on, with no test.</summary>
    UsedElement,

    /// <summary>A search for an id that throws if nothing is found.</summary>
    NeededElement,

    /// <summary>C# that is written unencoded. The owner is how to write it safely.</summary>
    Raw,
}

/// <summary>A place where a script relies on the server's code or on markup.</summary>
/// <param name="Kind">Says what the name and the owner are.</param>
/// <param name="Name">May have a <see cref="ServerFacts.Hole"/>.</param>
/// <param name="Span">In the file.</param>
/// <param name="Owner">Depends on the kind.</param>
internal sealed record ScriptUse(UseKind Kind, string Name, TextSpan Span, string Owner = "")
{
    /// <summary>The HTTP method, or empty where it is not in sight.</summary>
    public string Method { get; init; } = "";

    /// <summary>Null where none is given.</summary>
    public string? Area { get; init; }

    /// <summary>The script only keeps or hands on the URL, so it may add to its end.</summary>
    public bool IsKept { get; init; }

    public bool IsOfElement => Kind is UseKind.Element or UseKind.UsedElement or UseKind.NeededElement;

    public static ScriptUse Read(BinaryReader reader) =>
        new((UseKind)reader.ReadByte(), reader.ReadString(), new(reader.ReadInt32(), reader.ReadInt32()),
            reader.ReadString())
        {
            Method = reader.ReadString(),
            Area = reader.ReadOptional(),
            IsKept = reader.ReadBoolean(),
        };

    public void Write(BinaryWriter writer)
    {
        writer.Write((byte)Kind);
        writer.Write(Name);
        writer.Write(Span.Start);
        writer.Write(Span.End);
        writer.Write(Owner);
        writer.Write(Method);
        writer.WriteOptional(Area);
        writer.Write(IsKept);
    }
}
