using Lint.Types.Protocol;

namespace Lint.Types;

/// <summary>A project in one checker, with all the answers so far. For one thread at a time.</summary>
internal sealed class TypeProgram
{
    private readonly Dictionary<Key, object?> answers = [];

    public TypeProgram(Snapshot snapshot, string directory)
    {
        Snapshot = snapshot;
        Directory = directory;
        Reader = new AnswerReader(this);
    }

    /// <summary>The folder of the tsconfig.</summary>
    public string Directory { get; }

    public CompilerOptions Options => Snapshot.Options;

    public TsType Any => Ask(Questions.Any);

    public TsType Unknown => Ask(Questions.Unknown);

    public TsType Never => Ask(Questions.Never);

    public TsType Void => Ask(Questions.Void);

    public TsType Undefined => Ask(Questions.Undefined);

    public TsType Null => Ask(Questions.Null);

    public TsType String => Ask(Questions.String);

    public TsType Number => Ask(Questions.Number);

    public TsType BigInt => Ask(Questions.BigInt);

    public TsType Boolean => Ask(Questions.Boolean);

    public TsType Symbol => Ask(Questions.AnySymbol);

    /// <summary>The type <c>object</c>.</summary>
    public TsType NonPrimitive => Ask(Questions.NonPrimitive);

    internal Snapshot Snapshot { get; }

    internal AnswerReader Reader { get; }

    public TsType StringLiteral(string value) => Ask(Questions.StringLiteral, value);

    /// <summary>Works out a fact once for the project. It must not depend on the file or on a rule's options.</summary>
    /// <param name="compute">A static lambda, since it also names the fact.</param>
    public T Once<TSubject, T>(TSubject subject, Func<TSubject, T> compute) where TSubject : class
    {
        var key = new Key(compute, subject, null, null);
        if (!answers.TryGetValue(key, out var answer))
            answers[key] = answer = compute(subject);
        return (T)answer!;
    }

    internal T Ask<T>(Question<T> question, object? first = null, object? second = null, object? third = null)
    {
        var key = new Key(question, first, second, third);
        if (!answers.TryGetValue(key, out var answer))
            answers[key] = answer = Snapshot.Ask(question, Reader, first, second, third);
        return (T)answer!;
    }

    // A class, since a dictionary keyed by a struct of ours would have to be compiled at every start.
    private sealed record Key(object Question, object? First, object? Second, object? Third);
}
