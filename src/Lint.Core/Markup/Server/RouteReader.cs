using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static Lint.Markup.CSharpValues;

namespace Lint.Markup;

/// <summary>Finds the routes that start-up code maps, and the signs of routing that cannot be followed.</summary>
internal sealed class RouteReader(CSharpValues values, ServerFacts facts)
{
    private const int MaxChain = 30;
    private const string AndBelow = "/{*rest}";

    public void Read(SyntaxNode node)
    {
        switch (node)
        {
            case InvocationExpressionSyntax call:
                ReadCall(call, NameOf(call.Expression));
                break;
            case AssignmentExpressionSyntax assignment:
                ReadAssignment(assignment);
                break;
            case BinaryExpressionSyntax { OperatorToken.Text: "==" } test when IsRequestPath(test.Left):
                NotePrefix(values.TextOf(test.Right), RouteKind.Tested);
                break;
        }
    }

    private static bool IsRequestPath(SyntaxNode node) => node switch
    {
        MemberAccessExpressionSyntax member when NameOf(member) == "Path" =>
            NameOf(member.Expression) is "Request" or "request",
        MemberAccessExpressionSyntax member => IsRequestPath(member.Expression),
        _ => false,
    };

    private static ExpressionSyntax? ReceiverOf(InvocationExpressionSyntax call) =>
        (call.Expression as MemberAccessExpressionSyntax)?.Expression;

    private void ReadAssignment(AssignmentExpressionSyntax assignment)
    {
        var name = NameOf(assignment.Left);
        if (IsRequestPath(assignment.Left) && assignment.Right is not LiteralExpressionSyntax)
            facts.Traits |= ServerTraits.CustomRouting;
        else if (name is "AttributeRouteModel")
            facts.Traits |= ServerTraits.CustomRouting;
        else if (name is "ActionName" or "ControllerName" && IsInConvention(assignment))
            facts.Traits |= ServerTraits.CustomNames;
        else if (name is "RequestPath" or "CallbackPath" or "TokenEndpointPath" or "RouteBasePath")
            NotePrefix(values.TextOf(assignment.Right));

        static bool IsInConvention(SyntaxNode node) =>
            node.FirstAncestorOrSelf<MethodDeclarationSyntax>()?.Identifier.ValueText == "Apply";
    }

    private void ReadCall(InvocationExpressionSyntax call, string name)
    {
        switch (name)
        {
            case "MapDefaultControllerRoute" or "UseMvcWithDefaultRoute":
                facts.Routes.Add(new(RouteKind.Conventional, MappedRoute.Default));
                break;
            case "MapAreaControllerRoute" or "MapAreaRoute":
                ReadConventional(call, 2, $"area={values.TextOf(Argument(call, 1, "areaName"))}");
                break;
            case "MapGet" or "MapPost" or "MapPut" or "MapDelete" or "MapPatch":
                Map(RouteKind.Handler, call, name["Map".Length..].ToUpperInvariant());
                break;
            case "MapMethods":
                Map(RouteKind.Handler, call);
                break;
            case "MapGroup":
                Map(RouteKind.Group, call);
                break;
            case "MapHub" when call.Expression is MemberAccessExpressionSyntax { Name: GenericNameSyntax generic }:
                Map(RouteKind.Hub, call, NameOf(generic.TypeArgumentList.Arguments.FirstOrDefault()));
                break;
            case "MapIdentityApi":
                ReadIdentityApi(PrefixOf(ReceiverOf(call)).Prefix);
                break;
            case "AddPageRoute" or "AddAreaPageRoute" or "MapPageRoute":
                var template = Argument(call, name == "AddAreaPageRoute" ? 2 : 1, "route", "routeUrl");
                facts.Routes.Add(new(RouteKind.Unknown, values.TextOf(template)));
                break;
            case "MapReverseProxy" or "RunProxy" or "UseOcelot" or "UseProxies" or "MapForwarder":
                facts.Traits |= ServerTraits.Proxy;
                break;
            case "UseSpa" or "RewritePath" or "AddIISUrlRewrite" or "AddApacheModRewrite" or "MapSpaFallbackRoute":
            case "Add" or "Insert" when NameOf(ReceiverOf(call)) is "Routes" or "routes":
                facts.Traits |= ServerTraits.CustomRouting;
                break;
            case "AddRewrite" or "AddRedirect":
                ReadRewrite(values.TextOf(Argument(call, 0, "regex")), isRedirect: name == "AddRedirect");
                break;
            case "StartsWithSegments":
            case "StartsWith" or "Equals" when ReceiverOf(call) is { } receiver && IsRequestPath(receiver):
                NotePrefix(values.TextOf(Argument(call, 0)), RouteKind.Tested);
                break;
            default:
                ReadOtherCall(call, name);
                break;
        }
    }

    private void ReadOtherCall(InvocationExpressionSyntax call, string name)
    {
        var isMap = name.StartsWith("Map", StringComparison.Ordinal) && name != "MapPath";
        var isUse = name is ['U', 's', 'e', ..] and not ("UseExceptionHandler" or "UsePathBase");
        if (!isMap && !isUse)
            return;
        var first = values.TextOf(Argument(call, 0));
        if (name.StartsWith("MapFallback", StringComparison.Ordinal)
            || name.StartsWith("MapDynamic", StringComparison.Ordinal))
            facts.Routes.Add(new(RouteKind.Unknown, first.Contains('{') ? first : AndBelow));
        else if (isMap && name.Contains("Route", StringComparison.Ordinal) && call.ArgumentList.Arguments.Count > 1)
            ReadConventional(call, 1, "");
        else if (name == "Map" && first.Contains('{'))
            Map(RouteKind.Handler, call);
        else if (!name.StartsWith("UseStatusCodePages", StringComparison.Ordinal))
            NotePrefix(isMap && first is [not ('/' or ServerFacts.Hole), ..] ? "/" + first : first);
    }

    private void ReadConventional(InvocationExpressionSyntax call, int place, string area)
    {
        var template = values.TextOf(Argument(call, place, "pattern", "template", "url", "routeTemplate"));
        var defaults = Argument(call, place + 1, "defaults");
        var members = (defaults as AnonymousObjectCreationExpressionSyntax)?.Initializers ?? default;
        var pairs = members.Select(member =>
            $"{NameOf(member.NameEquals?.Name ?? member.Expression)}={values.TextOf(member.Expression)}");
        facts.Routes.Add(new(RouteKind.Conventional, template, string.Join('&', pairs.Append(area))));
    }

    // A redirect that starts with no name is for a trailing slash or the like.
    private void ReadRewrite(string pattern, bool isRedirect)
    {
        var start = string.Concat(pattern.TrimStart('^', '/').TakeWhile(c => c == '/' || IdFacts.IsIdChar(c)));
        if (start.Length > 0)
            NotePrefix("/" + start);
        else if (!isRedirect)
            facts.Traits |= ServerTraits.CustomRouting;
    }

    private void ReadIdentityApi(string prefix)
    {
        const string Paths =
            "register login refresh confirmEmail resendConfirmationEmail forgotPassword resetPassword manage";
        foreach (var path in Paths.Split(' '))
            NotePrefix($"/{prefix}/{path}");
    }

    private void Map(RouteKind kind, InvocationExpressionSyntax call, string detail = "")
    {
        var (prefix, isRooted) = PrefixOf(ReceiverOf(call));
        facts.Routes.Add(new(kind, $"{prefix}/{PatternOf(call)}", detail, !isRooted));
    }

    private string PatternOf(InvocationExpressionSyntax call)
    {
        // Some templates add overloads that take the handler first.
        var isHandlerFirst = call.ArgumentList.Arguments is [_, { Expression: LiteralExpressionSyntax }];
        return values.TextOf(isHandlerFirst ? Argument(call, 1) : Argument(call, 0, "pattern", "prefix"));
    }

    private (string Prefix, bool IsRooted) PrefixOf(ExpressionSyntax? builder)
    {
        var prefix = "";
        for (var step = 0; builder is not null && step < MaxChain; step++)
        {
            if (builder is not InvocationExpressionSyntax call)
            {
                builder = builder is IdentifierNameSyntax name ? values.InitializerOf(name) : null;
                continue;
            }
            if (NameOf(call.Expression) is "Build" or "Create")
                return (prefix, true);
            if (NameOf(call.Expression) == "MapGroup")
                prefix = $"/{PatternOf(call)}{prefix}";
            builder = ReceiverOf(call);
        }
        return (prefix, false);
    }

    private void NotePrefix(string path, RouteKind kind = RouteKind.Unknown)
    {
        if (path is ['/', not ServerFacts.Hole, ..])
            facts.Routes.Add(new(kind, path + AndBelow));
    }
}
