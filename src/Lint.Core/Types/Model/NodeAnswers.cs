using Lint.Types.Protocol;

namespace Lint.Types;

/// <summary>
/// The answers to one question about the nodes of a file. The first time that a stretch of the file is asked about, all
/// the nodes in it that the rules are likely to want go into one request, so a rule need not think of batches.
/// </summary>
internal sealed class NodeAnswers<T>(FileTypes file, Question<T> question, Demand demand) where T : class?
{
    private const int StretchLength = 2048;

    private readonly Node[] nodes = file.Tree.Nodes;
    private readonly T[] answers = new T[file.Tree.Nodes.Length];
    private readonly State[] states = new State[file.Tree.Nodes.Length];
    private readonly bool[] stretchesRead = new bool[file.Tree.Nodes.Length / StretchLength + 1];

    private enum State : byte { Unknown, Fetched, Asked }

    public T this[Node node]
    {
        get
        {
            var index = node.Index;
            if (states[index] == State.Asked)
                return answers[index];
            if (!stretchesRead[index / StretchLength])
                ReadAhead(index / StretchLength);
            if (states[index] == State.Unknown)
                answers[index] = file.Program.Snapshot.Ask(question, file.Program.Reader, file.NodeOf(node));
            states[index] = State.Asked;
            demand.NoteAsked(node);
            return answers[index];
        }
    }

    private void ReadAhead(int stretch)
    {
        stretchesRead[stretch] = true;
        var start = stretch * StretchLength;
        var all = nodes.AsSpan(start, Math.Min(StretchLength, nodes.Length - start));
        var likely = new List<Node>();
        foreach (var node in all)
        {
            if (demand.IsLikely(node))
                likely.Add(node);
        }
        foreach (var node in all)
            demand.NoteSeen(node);
        if (likely.Count > 1)
            Fetch(likely);
    }

    private void Fetch(List<Node> wanted)
    {
        try
        {
            var found = file.Program.Snapshot.AskEach(question, file.Program.Reader, wanted.ConvertAll(file.NodeOf));
            for (var i = 0; i < found.Length; i++)
            {
                answers[wanted[i].Index] = found[i];
                states[wanted[i].Index] = State.Fetched;
            }
        }
        catch (RefusedQuestionException)
        {
            // The node at fault may be one that no rule wants. If one does, it meets the error by itself.
        }
    }
}
