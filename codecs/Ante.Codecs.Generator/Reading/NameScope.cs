using System.Xml.Linq;

namespace Ante.Codecs.Generator.Reading;

/// <summary>
/// The names in use in one C# scope, starting with those that the writers and the compiler put there. A clash is refused at its
/// line in the schema, since the compiler would report it in code that nobody wrote.
/// </summary>
internal sealed class NameScope(params string[] reserved)
{
    private static readonly string[] OfObjects =
        ["Equals", "GetHashCode", "GetType", "MemberwiseClone", "ReferenceEquals", "ToString"];

    private static readonly string[] OfRecords = [.. OfObjects, "Clone", "Deconstruct", "PrintMembers"];

    private static readonly string[] UsedEverywhere = ["BitConverter", "MethodImplOptions", "Sbe", "Schema"];

    private readonly HashSet<string> taken = [.. reserved];

    /// <summary>It holds the names of the types' own members too, since C# lets no member share its type's name.</summary>
    public static NameScope ForNamespace() => new(
    [
        .. OfRecords, .. UsedEverywhere, "MessageHandler", "MessageType", "MessageTypeExtensions", "LayoutKind",
        "FlagsAttribute", "InlineArrayAttribute", "MethodImplAttribute", "StructLayoutAttribute",
        "Finalize", "Value", "Bytes", "IsEmpty", "MaxLength", "Padded", "Storage", "Describe", "IsKnown",
    ]);

    public static NameScope ForComposite(string name) => new([.. OfRecords, "LayoutKind", name]);

    public static NameScope ForHandler() => new("OnUnreadable");

    public static NameScope ForMessage(string name) =>
        ForBlock(name, "Encoded", "Length", "LengthOf", "MessageType", "Resume", "TryWrap", "Wrap");

    public static NameScope ForEntry(string name, string message) => ForBlock(name, message + "Encoder");

    public void Claim(XElement element, params string[] names)
    {
        if (names.FirstOrDefault(name => !taken.Add(name)) is { } clash)
            throw element.Refusal($"the generated code already uses the name {clash}");
    }

    private static NameScope ForBlock(string name, params string[] more) => new(
    [
        .. OfObjects, .. UsedEverywhere, .. more, name + "Decoder", name + "Encoder",
        "BlockLength", "EmptyLength", "LeastBlockLength", "Start",
    ]);
}
