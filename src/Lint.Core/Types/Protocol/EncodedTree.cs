using System.Buffers.Binary;
using System.Numerics;
using System.Text;

namespace Lint.Types.Protocol;

/// <summary>
/// The checker's tree of one file, in its binary form: records of one size with parents first, where a list of children
/// is a record too. Index 0 stands for no node.
/// </summary>
internal sealed class EncodedTree(byte[] bytes)
{
    public const int HeaderSize = 64;
    public const int Root = 1;

    private const int StringOffsetsField = 24;
    private const int StringsField = 28;
    private const int ExtendedDataField = 32;
    private const int NodesField = 40;
    private const int FileIdField = 44;

    private const int NodeSize = 28;
    private const int ListKind = -1;
    private const int DataMask = 0xFFFFFF;
    private const int DataKindShift = 30;
    private const int TypeOnlyBit = 1 << 24;
    private const int ImplementsBit = 1 << 24;

    private readonly int nodes = BinaryPrimitives.ReadInt32LittleEndian(bytes.AsSpan(NodesField));

    private enum Field { Kind, FullStart, End, Next, Parent, Data, Flags }

    private enum DataKind { Children, String, Extended }

    public long FileId => BinaryPrimitives.ReadInt64LittleEndian(bytes.AsSpan(FileIdField));

    public int Count => (bytes.Length - nodes) / NodeSize;

    public string Text => field ??= ValueOf(Root)!;

    public bool HasText(string text) => StringAt(StringIndexOf(Root)).SequenceEqual(Encoding.UTF8.GetBytes(text));

    public TsKind KindOf(int node) => (TsKind)Read(node, Field.Kind);

    public bool IsList(int node) => Read(node, Field.Kind) == ListKind;

    /// <summary>Where the comments and spaces before the node start, in UTF-16 units.</summary>
    public int FullStartOf(int node) => Read(node, Field.FullStart);

    public int EndOf(int node) => Read(node, Field.End);

    public TsNodeFlags FlagsOf(int node) => (TsNodeFlags)Read(node, Field.Flags);

    /// <summary>Whether the node stands for code, and is neither a list nor from a comment.</summary>
    public bool IsCode(int node) => !IsList(node) && KindOf(node) <= TsKind.SourceFile
        && (FlagsOf(node) & (TsNodeFlags.JSDoc | TsNodeFlags.Reparsed)) == 0;

    public bool IsTypeOnly(int node) => KindOf(node) switch
    {
        TsKind.ImportClause => (Read(node, Field.Data) >> 24 & 3) == 1,
        TsKind.ImportSpecifier or TsKind.ExportSpecifier or TsKind.ExportDeclaration
            or TsKind.ImportEqualsDeclaration =>
            (Read(node, Field.Data) & TypeOnlyBit) != 0,
        _ => false,
    };

    public bool IsImplementsClause(int node) =>
        KindOf(node) == TsKind.HeritageClause && (Read(node, Field.Data) & ImplementsBit) != 0;

    public int ParentOf(int node)
    {
        var parent = Read(node, Field.Parent);
        return parent != 0 && IsList(parent) ? Read(parent, Field.Parent) : parent;
    }

    /// <summary>The node's children, with the items of each list in its place. Of a list, its items.</summary>
    public IEnumerable<int> ChildrenOf(int node)
    {
        for (var child = FirstChildOf(node); child != 0; child = Read(child, Field.Next))
        {
            foreach (var item in IsList(child) ? ChildrenOf(child) : [child])
                yield return item;
        }
    }

    /// <summary>The child or the list in a slot, or 0.</summary>
    public int ChildOf(int node, ChildSlot slot)
    {
        var position = Array.IndexOf(ChildSlots.Of(KindOf(node)), slot);
        var filledSlots = (uint)Read(node, Field.Data);
        if (position < 0 || (filledSlots & 1u << position) == 0)
            return 0;
        var child = FirstChildOf(node);
        for (var before = BitOperations.PopCount(filledSlots & (1u << position) - 1); before > 0; before--)
            child = Read(child, Field.Next);
        return child;
    }

    /// <summary>The text of a name or a literal, without quotes and escapes.</summary>
    public string? ValueOf(int node) =>
        StringIndexOf(node) is >= 0 and var index ? Encoding.UTF8.GetString(StringAt(index)) : null;

    private int FirstChildOf(int node) => node + 1 < Count && Read(node + 1, Field.Parent) == node ? node + 1 : 0;

    private int StringIndexOf(int node)
    {
        var data = Read(node, Field.Data);
        return (DataKind)(data >>> DataKindShift) switch
        {
            DataKind.String => data & DataMask,
            DataKind.Extended => Int(Int(ExtendedDataField) + (data & DataMask)),
            _ => -1,
        };
    }

    private ReadOnlySpan<byte> StringAt(int index)
    {
        var entry = Int(StringOffsetsField) + index * sizeof(int);
        var (start, end) = (Int(entry), Int(entry + sizeof(int)));
        return bytes.AsSpan(Int(StringsField) + start, end - start);
    }

    private int Read(int node, Field field) => Int(nodes + node * NodeSize + (int)field * sizeof(int));

    private int Int(int offset) => BinaryPrimitives.ReadInt32LittleEndian(bytes.AsSpan(offset));
}
