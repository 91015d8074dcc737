namespace Lint.Scripting;

/// <summary>Evaluates one module made of default imports, constants, literals, spreads and member accesses.</summary>
/// <exception cref="NotPlainException">It has anything else.</exception>
internal sealed class PlainModule(PlainModules modules, string path, bool isEsModule)
{
    public const int MaxDepth = 100;

    private const int MostItems = 100_000;

    private readonly Dictionary<string, DataValue> constants = [];
    private DataValue? exported;

    public DataValue Evaluate(IEnumerable<Node> body)
    {
        foreach (var statement in body)
            Run(statement);
        return exported ?? throw new NotPlainException();
    }

    private static DataValue MemberOf(DataValue owner, string name) => owner switch
    {
        DataObject data => data[name],
        LazyMembers members => members.Find(name),
        _ => null,
    } ?? throw new NotPlainException();

    private static string KeyOf(Node key, bool isComputed) => key switch
    {
        Identifier { Name: not "__proto__" } name when !isComputed => name.Name,
        StringLiteral { Value: not "__proto__" } text => text.Value,
        _ => throw new NotPlainException(),
    };

    private void Run(Node statement)
    {
        switch (statement)
        {
            case ExpressionStatement { Expression: StringLiteral }:
                break;
            case ImportDeclaration { Specifiers: [ImportDefaultSpecifier only], Attributes: [] } import:
                Declare(only.Local, modules.Import(import.Source.Value, path, isImport: true));
                break;
            case VariableDeclaration { Kind: "const" } declaration:
                foreach (var declarator in declaration.Declarations)
                    Declare(declarator.Id, ValueOf(declarator.Init));
                break;
            case ExportDefaultDeclaration export:
                exported = ValueOf(export.Declaration);
                break;
            case ExpressionStatement { Expression: AssignmentExpression { Operator: "=" } assignment }
                when !isEsModule && assignment.Left.Text == "module.exports":
                exported = ValueOf(assignment.Right);
                break;
            default:
                throw new NotPlainException();
        }
    }

    private void Declare(Node target, DataValue value)
    {
        switch (target)
        {
            case Identifier { Name: not ("module" or "exports" or "require" or "Object") } name:
                constants[name.Name] = value;
                break;
            case ObjectPattern pattern:
                foreach (var part in pattern.Properties)
                {
                    var property = part as Property ?? throw new NotPlainException();
                    Declare(property.Value, MemberOf(value, KeyOf(property.Key, property.Computed)));
                }
                break;
            default:
                throw new NotPlainException();
        }
    }

    private DataValue ValueOf(Node? node)
    {
        System.Runtime.CompilerServices.RuntimeHelpers.EnsureSufficientExecutionStack();
        return node switch
        {
            StringLiteral text => new DataString(text.Value),
            NumberLiteral number => new DataNumber(number.Value),
            BooleanLiteral flag => new DataBool(flag.Value),
            NullLiteral => DataNull.Instance,
            Identifier name when constants.TryGetValue(name.Name, out var value) => value,
            MemberExpression member => MemberOf(ValueOf(member.Object), KeyOf(member.Property, member.Computed)),
            ArrayExpression array => ArrayOf(array),
            ObjectExpression literal => ObjectOf(literal),
            CallExpression { Callee.Text: "Object.freeze", Arguments: [var frozen] } => ValueOf(frozen),
            CallExpression { Callee.Text: "require", Arguments: [StringLiteral specifier] } when !isEsModule =>
                modules.Import(specifier.Value, path, isImport: false),
            _ => throw new NotPlainException(),
        };
    }

    private DataArray ArrayOf(ArrayExpression array)
    {
        var items = new List<DataValue>();
        foreach (var element in array.Elements)
        {
            if (element is not SpreadElement spread)
                items.Add(ValueOf(element));
            else if (ValueOf(spread.Argument) is DataArray { Items.Count: < MostItems } more)
                items.AddRange(more.Items);
            else
                throw new NotPlainException();
        }
        return new DataArray(items);
    }

    private DataObject ObjectOf(ObjectExpression literal)
    {
        var data = new DataObjectBuilder();
        foreach (var part in literal.Properties)
        {
            if (part is Property { Kind: "init", Method: false } property)
            {
                data[KeyOf(property.Key, property.Computed)] = ValueOf(property.Value);
                continue;
            }
            var spread = part is SpreadElement { Argument: var argument } ? ValueOf(argument) as DataObject : null;
            foreach (var (name, value) in spread?.Properties ?? throw new NotPlainException())
                data[name] = value;
        }
        return data.Build();
    }
}
