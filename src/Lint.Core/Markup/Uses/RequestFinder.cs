using static Lint.Markup.ScriptValues;

namespace Lint.Markup;

/// <summary>A request that a script sends. Its method is empty where that is not in sight.</summary>
/// <remarks>It has a sender where that may put more before the URL, or may not send it at all.</remarks>
internal sealed record Request(Node Url, string Method, string Sender = "");

/// <summary>Knows how <c>fetch</c>, jQuery, axios, <c>XMLHttpRequest</c> and <c>location</c> take a URL.</summary>
internal sealed class RequestFinder(ScriptValues values)
{
    public const string Axios = "axios";

    /// <summary>The sender of a URL that is only kept or handed on.</summary>
    public const string Stored = "stored";

    /// <summary>The sender of the <c>url</c> in an object of options.</summary>
    public const string Option = "url:";

    /// <summary>Ends the sender of a URL that follows a base.</summary>
    public const string AfterBase = " +";

    private const string Get = "GET";

    public Request? Find(Node node) => node switch
    {
        CallExpression { Arguments: [_, ..] } call => FromCall(call),
        AssignmentExpression { Operator: "=" } write when IsAddress(write.Left) => new(write.Right, Get),
        Property { Value: ObjectExpression options } when NameOf(node) == "ajax" => FromOptions(options, "", ""),
        Property { Parent: ObjectExpression options } url when NameOf(url) == "url" && !IsClientRoute(options)
            => new(url.Value, "", Option),
        _ => null,
    };

    /// <summary>Whether a string stands where a URL may wait to be requested.</summary>
    public static bool IsStored(Node text) => text.Parent switch
    {
        Property { Parent: ObjectExpression options } property =>
            property.Value == text && !IsOfOtherPath(NameOf(property)) && !IsClientRoute(options),
        AssignmentExpression assignment => assignment.Operator == "=" && !IsOfOtherPath(NameOf(assignment.Left)),
        Invocation call => !IsOfText(NameOf(call.Callee)) && !IsOfRouter(NameOf(call.Callee)),
        ConditionalExpression or LogicalExpression => IsStored(text.Parent),
        var parent => parent is VariableDeclarator or ReturnStatement or ClassField or AssignmentPattern,
    };

    private static bool IsOfOtherPath(string holder) =>
        holder is "path" or "pathname" or "route" or "to" or "redirect" or "redirectTo" or "hash" or "baseURL";

    private static bool IsOfRouter(string method) => method is "navigate" or "navigateTo" or "navigateByUrl" or "push"
        or "pushState" or "replaceState" or "route" or "when" or "otherwise" or "path";

    private static bool IsClientRoute(ObjectExpression options) => Array.Exists(options.Properties, item =>
        NameOf(item) is "templateUrl" or "template" or "controller" or "views" or "component" or "abstract");

    private static bool IsOfText(string method) => method is "indexOf" or "lastIndexOf" or "includes" or "startsWith"
        or "endsWith" or "replace" or "replaceAll" or "split" or "match" or "search" or "concat" or "log" or "RegExp"
        or "require" or "withUrl" or "contains";

    private static bool IsLocation(Node node) => node is Identifier { Name: "location" }
        || node is MemberExpression member && NameOf(member) == "location"
        && NameOf(member.Object) is "window" or "$window" or "document" or "top" or "parent" or "self";

    private bool IsAddress(Node target) => target switch
    {
        Identifier name => IsLocation(name) && values.Scopes.VariableOf(name)?.Definition is null,
        MemberExpression member => IsLocation(member) || NameOf(member) == "href" && IsLocation(member.Object),
        _ => false,
    };

    private Request? FromCall(CallExpression call)
    {
        var receiver = (call.Callee as MemberExpression)?.Object;
        var first = call.Arguments[0];
        var second = call.Arguments.ElementAtOrDefault(1);
        var (owner, name) = (NameOf(receiver), NameOf(call.Callee));
        var library = owner == Axios || name == Axios ? Axios : "";
        return (owner, name) switch
        {
            (_, "fetch") when receiver is null || owner == "window" =>
                new(first, second is null ? Get : MethodIn(second, Get)),
            ("$" or "jQuery" or "$http" or Axios, "get" or "post" or "put" or "delete" or "patch") =>
                first is ObjectExpression options
                ? FromOptions(options, "", library)
                : new(first, name.ToUpperInvariant(), library),
            ("$" or "jQuery", "getJSON" or "getScript") => new(first, Get),
            (_, "ajax") or ("", Axios or "$http") or (Axios, "request") =>
                values.Resolve(first) is ObjectExpression options
                ? FromOptions(options, "", library)
                : new(first, MethodIn(second, ""), library),
            (_, "load") when receiver is CallExpression query && NameOf(query.Callee) is "$" or "jQuery" =>
                new(first, ""),
            (_, "open") when second is not null && MethodOf(first) is [_, ..] method => new(second, method),
            (_, "assign" or "replace") when receiver is not null && second is null && IsLocation(receiver) =>
                new(first, Get),
            ("navigator", "sendBeacon") => new(first, "POST"),
            ("window", "open") => new(first, Get),
            (_, "attr" or "prop" or "setAttribute") when first is StringLiteral { Value: "href" or "action" or "src" }
                => second is null ? null : new(second, ""),
            _ when IsOfText(name) || IsOfRouter(name) || first is Identifier && !IsUrlName(first) => null,
            _ => new(first, "", $"{owner}.{name}"),
        };
    }

    private static bool IsUrlName(Node name) => NameOf(name).Contains("url", StringComparison.OrdinalIgnoreCase);

    private Request? FromOptions(ObjectExpression options, string usual, string library) =>
        ValueIn(options, "url") is { } url ? new(url, MethodIn(options, usual), library) : null;

    private string MethodIn(Node? node, string usual)
    {
        if (node is not ObjectExpression options || !Array.TrueForAll(options.Properties, item => item is Property))
            return "";
        return (ValueIn(options, "method") ?? ValueIn(options, "type")) is { } method ? MethodOf(method) : usual;
    }

    private string MethodOf(Node node) =>
        values.TextOf(node).ToUpperInvariant() is var text && text is Get or "POST" or "PUT" or "DELETE" or "PATCH"
            ? text : "";
}
