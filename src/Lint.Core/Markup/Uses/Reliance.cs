using static Lint.Markup.ScriptValues;

namespace Lint.Markup;

/// <summary>Follows what a search for an element gives, to tell how far the script relies on finding one.</summary>
internal sealed class Reliance(ScriptValues values)
{
    private const int MaxSteps = 3;

    // Several searches may share a holder, and its uses may lead to other holders.
    private const int MaxUses = 50;

    private ILookup<string, Node> Members => field ??= values.Tree.Nodes.OfType<MemberExpression>()
        .Where(member => member is { Computed: false, Object: Identifier or ThisExpression })
        .ToLookup(member => member.Text, Node (member) => member);

    /// <summary>Whether a member is taken from a search's result, other than the number of elements.</summary>
    public static bool IsRead(Node search) => MemberOf(search) is { } member
        && !member.Computed && NameOf(member) is not ("length" or "size" or "get" or "is" or "exists");

    /// <summary>For a value that is an element or null.</summary>
    public UseKind OnElement(Node value, int step = 0)
    {
        if (MemberOf(value) is not null)
            return UseKind.NeededElement;
        value = WithoutAssertions(value);
        return value.Parent switch
        {
            NewExpression or Property => UseKind.UsedElement,
            CallExpression call when NameOf(call.Callee) is "$" or "jQuery" => OnQuery(call, step),
            CallExpression call when NeedsElement(NameOf(call.Callee)) => UseKind.UsedElement,
            _ => OnHolder(value, step, OnElement),
        };
    }

    /// <summary>For a jQuery object. A command such as <c>hide()</c> does no harm if that is empty.</summary>
    public UseKind OnQuery(Node query, int step = 0)
    {
        if (MemberOf(query) is not { } member)
            return OnHolder(WithoutAssertions(query), step, OnQuery);
        if (member is { Computed: true, Property: NumberLiteral })
            return OnElement(member, step);
        if (member.Parent is not CallExpression call || call.Callee != member)
            return UseKind.Element;
        var name = NameOf(member);
        if (name == "get" && call.Arguments is [NumberLiteral])
            return OnElement(call, step);
        if (GivesUndefined(name, call) && MemberOf(call) is not null)
            return UseKind.NeededElement;
        if (GivesUndefined(name, call) || GivesEmptyValue(name, call))
            return IsComparedWithNothing(call) ? UseKind.Element : UseKind.UsedElement;
        var isOfPlugin = !GivesQuery(name) && MemberOf(call) is null && IsKept(call);
        return isOfPlugin ? UseKind.UsedElement : OnQuery(call, step);
    }

    private static bool NeedsElement(string function) => function is "appendChild" or "removeChild" or "observe"
        or "getComputedStyle" or "render" or "createRoot" or "hydrateRoot" or "create" or "getOrCreateInstance"
        or "fromTextArea" or "init";

    private static bool GivesUndefined(string method, CallExpression call) => call.Arguments switch
    {
        [] => method is "val" or "html" or "offset" or "position" or "width" or "height" or "outerWidth"
            or "outerHeight" or "innerWidth" or "innerHeight" or "scrollTop" or "scrollLeft" or "data",
        [StringLiteral] => method is "attr" or "prop" or "data" or "css",
        _ => false,
    };

    private static bool GivesEmptyValue(string method, CallExpression call) => call.Arguments switch
    {
        [] => method is "text" or "serialize" or "serializeArray" or "valid",
        [StringLiteral { Value: ":checked" }] => method == "is",
        _ => false,
    };

    // With them, the questions that an empty object answers well.
    private static bool GivesQuery(string method) => method is "find" or "children" or "closest" or "parent"
        or "parents" or "siblings" or "next" or "prev" or "first" or "last" or "eq" or "filter" or "not" or "add"
        or "hide" or "show" or "empty" or "on" or "off" or "addClass" or "removeClass" or "each" or "map"
        or "is" or "hasClass" or "has" or "size" or "get" or "toArray" or "index" or "exists";

    private static bool IsKept(Node result) =>
        result.Parent is VariableDeclarator or AssignmentExpression or Property or Invocation;

    private static bool IsComparedWithNothing(Node result) => result.Parent is UnaryExpression { Operator: "typeof" }
        || result.Parent is BinaryExpression { Right.Text: "undefined" or "null" };

    private static Node WithoutAssertions(Node node) =>
        node.Parent is TSNonNullExpression or TSAsExpression or TSTypeAssertion ? WithoutAssertions(node.Parent) : node;

    private static MemberExpression? MemberOf(Node node) =>
        WithoutAssertions(node) is { Parent: MemberExpression { Optional: false } member } value
        && member.Object == value ? member : null;

    private static bool IsTested(Node use) => use.Parent switch
    {
        MemberExpression member => member.Optional || NameOf(member) is "length" or "size"
            || member.Property is NumberLiteral && IsTested(member),
        var parent => parent is IfStatement or ConditionalExpression or LogicalExpression or UnaryExpression
            or BinaryExpression,
    };

    private UseKind OnHolder(Node value, int step, Func<Node, int, UseKind> judge)
    {
        var uses = step < MaxSteps ? UsesOfHolder(value).Take(MaxUses).ToList() : [];

        // A test may guard all that follows it, and any function that is called from there.
        if (uses.Find(IsTested) is { } test)
        {
            var function = value.Enclosing<Function>();
            uses.RemoveAll(use =>
                use.Start < value.Start || use.Start >= test.Start || use.Enclosing<Function>() != function);
        }
        return uses.Select(use => judge(use, step + 1)).Append(UseKind.Element).Max();
    }

    private IEnumerable<Node> UsesOfHolder(Node value) => value.Parent switch
    {
        VariableDeclarator declarator => ReadsOf(declarator.Id),
        AssignmentExpression { Operator: "=", Left: MemberExpression member } =>
            Members[member.Text].Where(use => use != member),
        AssignmentExpression { Operator: "=" } assignment => ReadsOf(assignment.Left),
        ClassField { Computed: false } member => Members[$"this.{member.Key.Text}"],
        CallExpression call => ReadsOf(ParameterFor(value, call)),
        _ => [],
    };

    private Node? ParameterFor(Node argument, CallExpression call)
    {
        var definition = call.Callee is Identifier name ? values.Scopes.VariableOf(name)?.Definition : null;
        var function = definition?.Node as FunctionDeclaration ?? values.Resolve(call.Callee) as Function;
        return function?.Params.ElementAtOrDefault(Array.IndexOf(call.Arguments, argument));
    }

    private IEnumerable<Node> ReadsOf(Node? target) =>
        target is Identifier name && values.Scopes.VariableOf(name) is { } variable
            ? variable.References.Where(reference => reference.IsRead).Select(reference => reference.Identifier)
            : [];
}
