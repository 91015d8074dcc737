namespace Lint.Markup;

/// <summary>
/// An attribute without its suffix, and its unnamed arguments as <see cref="CSharpValues"/> reads them.
/// </summary>
internal sealed record CodeAttribute(string Name, List<string> Arguments);

/// <summary>A public method of an instance.</summary>
internal sealed record CodeMethod(string Name, List<CodeAttribute> Attributes, List<string> NumericParameters)
{
    public string? ArgumentOf(string attribute) =>
        Attributes.Find(other => other.Name == attribute)?.Arguments.FirstOrDefault();
}

/// <summary>One declaration of a class, which may be a part of it.</summary>
internal sealed record CodeClass(
    string Name, string Namespace, string? Base, bool IsAbstract,
    List<CodeAttribute> Attributes, List<CodeMethod> Methods);

internal enum RouteKind : byte
{
    /// <summary>A template for controllers. The detail is its defaults, as a query string.</summary>
    Conventional,

    /// <summary>A minimal API. The detail is its HTTP method, or empty for any.</summary>
    Handler,
    Group,

    /// <summary>The detail is the hub's class.</summary>
    Hub,

    /// <summary>Something answers there that the linter cannot look into.</summary>
    Unknown,

    /// <summary>Code tests requests for this path: to answer them, or only to guard or to log them.</summary>
    Tested,
}

/// <param name="Kind">What is mapped.</param>
/// <param name="Template">With the groups that are in sight.</param>
/// <param name="Detail">Depends on the kind.</param>
/// <param name="MayBeInGroup">It is mapped on a builder that comes from elsewhere.</param>
internal sealed record MappedRoute(RouteKind Kind, string Template, string Detail = "", bool MayBeInGroup = false)
{
    public const string Default = "{controller=Home}/{action=Index}/{id?}";
}

[Flags]
internal enum ServerTraits : byte
{
    None = 0,

    /// <summary>A rewriter, a convention or a router of its own may serve other paths than the routes do.</summary>
    CustomRouting = 1,

    /// <summary>It changes what actions are called.</summary>
    CustomNames = 2,
    KeepsAsyncSuffix = 4,

    /// <summary>It gives .NET objects to scripts.</summary>
    SharesObjects = 8,

    /// <summary>It is written for MVC 5 or Web API 2.</summary>
    Classic = 16,

    /// <summary>It hands requests to another server, which may have more actions of the same controller.</summary>
    Proxy = 32,

    /// <summary>It has a hub in Azure Functions, which no route leads to.</summary>
    ServerlessHub = 64,
}

/// <summary>
/// What one C# file or component offers to scripts. It depends on that file alone, so it can be stored.
/// </summary>
internal sealed class ServerFacts
{
    /// <summary>Stands for a part of a text that is computed.</summary>
    public const char Hole = HtmlScanner.Server;

    /// <summary>A C# file with none of these serves nothing, so it need not be parsed.</summary>
    public const string Clues = "Controller;Route;Hub;PageModel;OnGet;OnPost;MapGet;MapPost;MapPut;MapDelete;MapPatch;"
        + "MapMethods;MapGroup;.Map(\";IApplicationBuilder;WebApplication;Request.Path;RewritePath;" + ComponentClues;

    public const string ComponentClues = "JSInvokable;DotNetObjectReference;";

    /// <summary>For a file that cannot be read, and so may serve anything.</summary>
    public static ServerFacts Unreadable =>
        new() { Traits = ServerTraits.CustomNames, Invokables = [Hole.ToString()] };

    public ServerTraits Traits { get; set; }

    public bool HidesRoutes => (Traits & (ServerTraits.Proxy | ServerTraits.CustomNames)) != 0;

    public List<CodeClass> Classes { get; init; } = [];

    public List<MappedRoute> Routes { get; init; } = [];

    /// <summary>The names under which scripts may call methods.</summary>
    public List<string> Invokables { get; init; } = [];

    public static ServerFacts Read(BinaryReader reader) => new()
    {
        Traits = (ServerTraits)reader.ReadByte(),
        Classes = reader.ReadList(r => new CodeClass(
            r.ReadString(), r.ReadString(), r.ReadOptional(), r.ReadBoolean(), ReadAttributes(r),
            r.ReadList(_ => new CodeMethod(r.ReadString(), ReadAttributes(r), r.ReadList(_ => r.ReadString()))))),
        Routes = reader.ReadList(r =>
            new MappedRoute((RouteKind)r.ReadByte(), r.ReadString(), r.ReadString(), r.ReadBoolean())),
        Invokables = reader.ReadList(r => r.ReadString()),
    };

    public void Write(BinaryWriter writer)
    {
        writer.Write((byte)Traits);
        writer.WriteList(Classes, type =>
        {
            writer.Write(type.Name);
            writer.Write(type.Namespace);
            writer.WriteOptional(type.Base);
            writer.Write(type.IsAbstract);
            Write(writer, type.Attributes);
            writer.WriteList(type.Methods, method =>
            {
                writer.Write(method.Name);
                Write(writer, method.Attributes);
                writer.WriteList(method.NumericParameters, writer.Write);
            });
        });
        writer.WriteList(Routes, route =>
        {
            writer.Write((byte)route.Kind);
            writer.Write(route.Template);
            writer.Write(route.Detail);
            writer.Write(route.MayBeInGroup);
        });
        writer.WriteList(Invokables, writer.Write);
    }

    private static List<CodeAttribute> ReadAttributes(BinaryReader reader) =>
        reader.ReadList(r => new CodeAttribute(r.ReadString(), r.ReadList(_ => r.ReadString())));

    private static void Write(BinaryWriter writer, List<CodeAttribute> attributes) =>
        writer.WriteList(attributes, item =>
        {
            writer.Write(item.Name);
            writer.WriteList(item.Arguments, writer.Write);
        });
}
