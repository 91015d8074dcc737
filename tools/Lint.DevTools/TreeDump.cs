using System.Text;
using Lint.Syntax;
using Lint.Text;

namespace Lint.DevTools;

/// <summary>Answers code and parser options with the tree and the tokens, or with the syntax error.</summary>
internal static class TreeDump
{
    public static string Answer(string line)
    {
        var request = (DataObject)DataReader.ParseJson(line);
        bool Flag(string name) => request[name] is DataBool { Value: true };
        var source = new SourceText(((DataString)request["code"]!).Value);
        var options = new ParserOptions
        {
            EcmaVersion = (int)((DataNumber)request["ecmaVersion"]!).Value,
            SourceType = Enum.Parse<SourceType>(((DataString)request["sourceType"]!).Value, ignoreCase: true),
            TypeScript = Flag("typescript"),
            Jsx = Flag("jsx"),
            GlobalReturn = Flag("globalReturn"),
            ImpliedStrict = Flag("impliedStrict"),
            AllowReserved = Flag("allowReserved"),
        };
        try
        {
            var tree = Parser.Parse(source, options);
            var json = new StringBuilder("{\"tree\":");
            Write(json, tree.Root);
            var tokens = tree.Tokens.CodeAndComments.Select(token => $"\"{token.Type} {token.Start} {token.End}\"");
            return json.Append(",\"tokens\":[").AppendJoin(',', tokens).Append("]}").ToString();
        }
        catch (SyntaxException error)
        {
            return $"{{\"error\":{new DataString(error.Message).ToJson()},\"line\":{source.LineOf(error.Offset)}}}";
        }
    }

    private static void Write(StringBuilder json, object? value)
    {
        switch (value)
        {
            case Node node:
                json.Append(null, $"{{\"type\":\"{node.Type}\",\"range\":[{node.Start},{node.End}]");
                foreach (var (index, field) in node.Fields.Index().Where(pair => !pair.Item.TypeScriptOnly || node.Tree.Options.TypeScript))
                    Write(json.Append(null, $",\"{field.Name}\":"), node.GetField(index));
                json.Append('}');
                break;
            case Node?[] nodes:
                json.Append('[');
                foreach (var (index, item) in nodes.Index())
                    Write(json.Append(index > 0 ? "," : ""), item);
                json.Append(']');
                break;
            default:
                DataValue data = value switch { string text => new DataString(text), bool flag => new DataBool(flag), double number => new DataNumber(number), _ => DataNull.Instance };
                json.Append(data.ToJson());
                break;
        }
    }
}
