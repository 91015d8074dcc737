using Lint.Configuration;
using Lint.Rules;
using Lint.Syntax.RegExp;

namespace Lint.Scripting;

/// <summary>
/// Checks a rule's options against its JSON Schema, draft 4 with a few later keywords, and fills in the schema's
/// defaults.
/// </summary>
internal sealed class OptionSchema
{
    private const int MaxDepth = 500;

    private readonly DataObject root;
    private int depth;

    /// <summary>Within <c>anyOf</c> and the like a branch may yet fail, so it sets no defaults.</summary>
    private int choiceDepth;

    private OptionSchema(DataObject root) => this.root = root;

    /// <param name="schema">
    /// One for the whole list, an array with one for each option, or anything else to allow all.
    /// </param>
    /// <param name="options">The options after the severity.</param>
    /// <exception cref="RuleOptionException">The options do not fit.</exception>
    public static IReadOnlyList<DataValue> Check(DataValue? schema, IReadOnlyList<DataValue> options)
    {
        if (schema is DataArray { Items.Count: var count } && options.Count > count)
        {
            var limit = count == 1 ? "1 option" : $"{count} options";
            throw new RuleOptionException(
                count == 0 ? "it takes no options." : $"it takes at most {limit}, but has {options.Count}.");
        }
        if ((schema is DataArray ? DataValues.Object(("items", schema)) : schema) is not DataObject whole)
            return options;
        DataValue value = new DataArray(options);
        if (new OptionSchema(whole).Check(whole, ref value, "options") is { } problem)
            throw new RuleOptionException(problem + ".");
        return [.. ((DataArray)value).Items.Take(options.Count)];
    }

    /// <summary>Gives what is wrong, or null.</summary>
    private string? Check(DataValue? written, ref DataValue value, string place)
    {
        if (written is not DataObject schema)
            return written is DataBool { Value: false } ? $"{place} is not allowed" : null;
        if (++depth > MaxDepth)
            throw new RuleOptionException("the rule's schema refers to itself without end.");
        var problem = schema.StringAt("$ref") is { } reference
            ? Check(Follow(reference), ref value, place)
            : CheckKind(schema, value, place) ?? value switch
            {
                DataNumber number => CheckNumber(schema, number.Value, place),
                DataString text => CheckText(schema, text.Value, place),
                DataArray => CheckItems(schema, ref value, place),
                DataObject => CheckProperties(schema, ref value, place),
                _ => null,
            } ?? CheckCombinations(schema, ref value, place);
        depth--;
        return problem;
    }

    private DataValue? Follow(string reference)
    {
        DataValue? at = root;
        foreach (var written in reference[(reference.IndexOf('#') + 1)..].Split('/').Skip(1))
        {
            var step = Uri.UnescapeDataString(written)
                .Replace("~1", "/", StringComparison.Ordinal)
                .Replace("~0", "~", StringComparison.Ordinal);
            at = at is DataArray list && int.TryParse(step, out var index)
                ? list.Items.ElementAtOrDefault(index)
                : (at as DataObject)?[step];
        }
        return at;
    }

    private static string? CheckKind(DataObject schema, DataValue value, string place)
    {
        var types = schema["type"].AsList().OfType<DataString>().Select(type => type.Value).ToList();
        if (types.Count > 0 && !types.Exists(type => IsOfType(value, type)))
            return $"{place} must be of type {string.Join(" or ", types)}, but it is {value.Describe()}";
        var allowed = schema["const"] is { } only ? [only] : (schema["enum"] as DataArray)?.Items;
        if (allowed is null || allowed.Contains(value))
            return null;
        var choices = string.Join(" or ", allowed.Select(item => item.ToJson()));
        return $"{place} must be {choices}, but it is {value.Describe()}";
    }

    private static bool IsOfType(DataValue value, string type) => (type, value) switch
    {
        ("integer", DataNumber number) => number.Value == Math.Floor(number.Value),
        ("string", DataString) or ("number", DataNumber) or ("boolean", DataBool) or ("null", DataNull) or ("array", DataArray) => true,
        ("object", DataObject or ScriptValue { Kind: not ScriptValueKind.Function }) => true,
        _ => false,
    };

    private static double? Number(DataObject schema, string keyword) => (schema[keyword] as DataNumber)?.Value;

    private static string? CheckNumber(DataObject schema, double value, string place)
    {
        var above = schema["exclusiveMinimum"] is DataBool { Value: true } ? Number(schema, "minimum") : Number(schema, "exclusiveMinimum");
        var below = schema["exclusiveMaximum"] is DataBool { Value: true } ? Number(schema, "maximum") : Number(schema, "exclusiveMaximum");
        return value < Number(schema, "minimum") ? $"{place} must be at least {schema["minimum"].Describe()}"
            : value > Number(schema, "maximum") ? $"{place} must be at most {schema["maximum"].Describe()}"
            : value <= above ? $"{place} must be more than {above}"
            : value >= below ? $"{place} must be less than {below}"
            : Number(schema, "multipleOf") is { } step && value % step != 0 ? $"{place} must be a multiple of {step}"
            : null;
    }

    private static string? CheckText(DataObject schema, string value, string place)
    {
        if (CheckCount(schema, "Length", value.EnumerateRunes().Count(), place, "characters") is { } problem)
            return problem;
        var pattern = schema.StringAt("pattern");
        return pattern is null || Matches(pattern, value) ? null : $"{place} must match /{pattern}/, but it is \"{value}\"";
    }

    private static bool Matches(string pattern, string text) => new JsRegex(pattern, "").IsMatch(text);

    private static string? CheckCount(DataObject schema, string keyword, int count, string place, string unit) =>
        count < Number(schema, "min" + keyword) ? $"{place} must have at least {schema["min" + keyword].Describe()} {unit}"
        : count > Number(schema, "max" + keyword) ? $"{place} must have at most {schema["max" + keyword].Describe()} {unit}"
        : null;

    private string? CheckItems(DataObject schema, ref DataValue value, string place)
    {
        var items = ((DataArray)value).Items.ToList();
        var tuple = (schema["items"] as DataArray)?.Items;
        while (choiceDepth == 0 && tuple?.ElementAtOrDefault(items.Count) is DataObject next && next["default"] is { } fallback)
            items.Add(fallback);
        for (var i = 0; i < items.Count; i++)
        {
            var item = items[i];
            var itemSchema = tuple is null ? schema["items"] : tuple.ElementAtOrDefault(i) ?? schema["additionalItems"];
            if (Check(itemSchema, ref item, $"{place}[{i}]") is { } problem)
                return problem;
            items[i] = item;
        }
        value = new DataArray(items);
        if (CheckCount(schema, "Items", items.Count, place, "items") is { } wrongCount)
            return wrongCount;
        if (schema["uniqueItems"].IsTruthy() && items.Distinct().Count() < items.Count)
            return $"{place} has the same item twice";
        var lacksItem = schema["contains"] is { } wanted && !items.Exists(item => Try(wanted, item, place) is null);
        return lacksItem ? $"{place} lacks an item that the rule requires" : null;
    }

    private string? CheckProperties(DataObject schema, ref DataValue value, string place)
    {
        var result = new DataObjectBuilder((DataObject)value);
        var known = schema.ObjectAt("properties");
        foreach (var (name, member) in choiceDepth == 0 ? known.Properties : [])
            result[name] ??= (member as DataObject)?["default"];

        foreach (var (name, original) in result.Build().Properties.ToList())
        {
            var schemas = schema.ObjectAt("patternProperties").Properties
                .Where(entry => Matches(entry.Key, name))
                .Select(entry => entry.Value)
                .Concat(known[name] is { } own ? [own] : [])
                .ToList();
            if (schemas.Count == 0 && schema["additionalProperties"] is DataBool { Value: false })
            {
                var keys = string.Join(", ", known.Properties.Select(entry => entry.Key));
                return $"{place} has no key '{name}'{(keys.Length > 0 ? $". The keys are {keys}" : "")}";
            }
            var member = original;
            foreach (var memberSchema in schemas.DefaultIfEmpty(schema["additionalProperties"]))
            {
                var problem = Check(memberSchema, ref member, $"{place}.{name}")
                    ?? Try(schema["propertyNames"], new DataString(name), $"the key '{name}' of {place}");
                if (problem is not null)
                    return problem;
            }
            result[name] = member;
        }

        var filled = result.Build();
        value = filled;
        var dependencies = schema.ObjectAt("dependencies").Properties
            .Where(entry => filled[entry.Key] is not null)
            .Select(entry => entry.Value)
            .ToList();
        var required = dependencies.Append(schema["required"]).OfType<DataArray>().SelectMany(names => names.Items);
        if (required.OfType<DataString>().FirstOrDefault(name => filled[name.Value] is null) is { } missing)
            return $"{place} needs the key '{missing.Value}'";
        return CheckCount(schema, "Properties", filled.Properties.Count, place, "keys")
            ?? dependencies.Select(dependency => Try(dependency, filled, place)).OfType<string>().FirstOrDefault();
    }

    private string? CheckCombinations(DataObject schema, ref DataValue value, string place)
    {
        var conditional =
            schema["if"] is { } condition ? schema[Try(condition, value, place) is null ? "then" : "else"] : null;
        foreach (var part in schema["allOf"].AsList().Append(conditional))
        {
            if (Check(part, ref value, place) is { } problem)
                return problem;
        }
        var current = value;
        foreach (var keyword in (ReadOnlySpan<string>)["anyOf", "oneOf"])
        {
            var problems = schema[keyword].AsList().Select(choice => Try(choice, current, place)).ToList();
            var fits = problems.Count(problem => problem is null);
            if (problems.Count > 0 && fits == 0)
                return string.Join("; or ", problems.Distinct());
            if (fits > 1 && keyword == "oneOf")
                return $"{place} fits more than one of the forms that the rule takes";
        }
        return schema["not"] is { } banned && Try(banned, value, place) is null ? $"{place} has a form that the rule does not take" : null;
    }

    private string? Try(DataValue? schema, DataValue value, string place)
    {
        choiceDepth++;
        var problem = Check(schema, ref value, place);
        choiceDepth--;
        return problem;
    }
}
