using System.Collections.Concurrent;
using Lint.Configuration;
using Lint.Inputs;
using Lint.Rules;

namespace Lint.Workspace;

/// <summary>
/// Remembers what configs evaluate to, so that a run with only built-in rules need not start a JavaScript engine.
/// The answers are kept with the <see cref="ResultCache"/>, which drops them when anything that a config read has changed.
/// </summary>
internal sealed class StoredConfigs(IScriptHost scripts) : IScriptHost
{
    private readonly ConcurrentDictionary<string, DataValue?> answers = new();
    private volatile bool isChanged;

    private enum Tag : byte { Absent, Null, Bool, Number, String, Array, Object, Script }

    /// <summary>Whether there are answers that have not been saved.</summary>
    public bool IsChanged => isChanged;

    public string? ResolveModule(string specifier, string fromFile) => scripts.ResolveModule(specifier, fromFile);

    public ScriptValue? Find(string module, params string[] path) =>
        (ScriptValue?)Remember(["find", module, .. path], () => scripts.Find(module, path));

    public DataValue? ReadConfig(string module, params string[] path) =>
        Remember(["read", module, .. path], () => scripts.ReadConfig(module, path));

    public bool AreSame(ScriptValue first, ScriptValue second) => Remember(
        ["same", first.Module, .. first.Path, second.Module, .. second.Path],
        () => new DataBool(scripts.AreSame(first, second))).IsTruthy();

    public bool Matches(ScriptValue matcher, string path) =>
        Remember(["match", matcher.Module, .. matcher.Path, path], () => new DataBool(scripts.Matches(matcher, path))).IsTruthy();

    public RuleDefinition? FindRule(string id, ScriptValue source, bool needsSchema) =>
        scripts.FindRule(id, source, needsSchema);

    public void Load(BinaryReader reader)
    {
        foreach (var (key, answer) in reader.ReadList(r => (r.ReadString(), Read(r))))
            answers.TryAdd(key, answer);
    }

    public void Save(BinaryWriter writer)
    {
        isChanged = false;
        writer.WriteList(answers.ToArray(), answer =>
        {
            writer.Write(answer.Key);
            Write(writer, answer.Value);
        });
    }

    private DataValue? Remember(string[] question, Func<DataValue?> ask) => answers.GetOrAdd(string.Join('\0', question), _ =>
    {
        var answer = ask();
        isChanged = true;
        return answer;
    });

    private static DataValue? Read(BinaryReader reader) => (Tag)reader.ReadByte() switch
    {
        Tag.Null => DataNull.Instance,
        Tag.Bool => new DataBool(reader.ReadBoolean()),
        Tag.Number => new DataNumber(reader.ReadDouble()),
        Tag.String => new DataString(reader.ReadString()),
        Tag.Array => new DataArray(reader.ReadList(r => Read(r)!)),
        Tag.Object =>
            new DataObject(reader.ReadList(r => new KeyValuePair<string, DataValue>(r.ReadString(), Read(r)!))),
        Tag.Script =>
            new ScriptValue(reader.ReadString(), reader.ReadList(r => r.ReadString()), (ScriptValueKind)reader.ReadByte())
            {
                Name = reader.ReadOptional(),
            },
        _ => null,
    };

    private static void Write(BinaryWriter writer, DataValue? value)
    {
        switch (value)
        {
            case DataBool flag:
                Start(Tag.Bool).Write(flag.Value);
                break;
            case DataNumber number:
                Start(Tag.Number).Write(number.Value);
                break;
            case DataString text:
                Start(Tag.String).Write(text.Value);
                break;
            case DataArray array:
                Start(Tag.Array).WriteList(array.Items, item => Write(writer, item));
                break;
            case DataObject source:
                Start(Tag.Object).WriteList(source.Properties, property =>
                {
                    writer.Write(property.Key);
                    Write(writer, property.Value);
                });
                break;
            case ScriptValue reference:
                Start(Tag.Script).Write(reference.Module);
                writer.WriteList(reference.Path, writer.Write);
                writer.Write((byte)reference.Kind);
                writer.WriteOptional(reference.Name);
                break;
            default:
                Start(value is null ? Tag.Absent : Tag.Null);
                break;
        }

        BinaryWriter Start(Tag tag)
        {
            writer.Write((byte)tag);
            return writer;
        }
    }
}
