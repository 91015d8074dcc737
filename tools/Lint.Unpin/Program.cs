// Copies the assemblies of a folder without their AggressiveOptimization flags, as the input for precompiling.
// The compiler leaves such methods to the JIT, and Jint's parser has so many that they took a quarter of a short run.
using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;

if (args is not [var input, var output])
{
    Console.Error.WriteLine("Usage: Lint.Unpin INPUT_FOLDER OUTPUT_FOLDER");
    return 2;
}

Directory.CreateDirectory(output);
foreach (var path in Directory.GetFiles(input, "*.dll"))
    File.WriteAllBytes(Path.Join(output, Path.GetFileName(path)), Unpin(File.ReadAllBytes(path)));
return 0;

static byte[] Unpin(byte[] assembly)
{
    // A row of the table of methods begins with four bytes for the body's address, and then has these flags.
    const int FlagsInRow = 4;

    using var image = new PEReader(new MemoryStream([.. assembly]));
    var metadata = image.GetMetadataReader();
    var table = image.PEHeaders.MetadataStartOffset + metadata.GetTableMetadataOffset(TableIndex.MethodDef);
    foreach (var method in metadata.MethodDefinitions)
    {
        var row = table + (MetadataTokens.GetRowNumber(method) - 1) * metadata.GetTableRowSize(TableIndex.MethodDef);
        var flags = metadata.GetMethodDefinition(method).ImplAttributes & ~MethodImplAttributes.AggressiveOptimization;
        BitConverter.TryWriteBytes(assembly.AsSpan(row + FlagsInRow), (ushort)flags);
    }
    return assembly;
}
