using System.Xml.Linq;

namespace Ante.Codecs.Generator.Reading;

/// <summary>
/// How a schema may grow. An older reader passes over new fields by the block's length, but nothing on the wire tells it of a new
/// group or new data, so those can only come last in a message. The real tool does not check this.
/// </summary>
internal static class Growth
{
    public static void CheckField(XElement element, Field field, Field? before)
    {
        if (before?.SinceVersion > Math.Max(field.SinceVersion, BirthOf(element.Parent!)) && element.Text("offset") is null)
            throw element.Refusal($"the newer field {before.Name} moves this older field: add it last, or in padding");
    }

    public static void CheckSection(XElement element, Section section, Section? before)
    {
        var birth = BirthOf(element.Parent!);
        if (before?.SinceVersion > Math.Max(section.SinceVersion, birth))
            throw element.Refusal($"it follows a newer part, {before.Name}, which an older reader would take for it");
        if (element.Parent!.Kind() == "group" && section.SinceVersion > birth)
            throw element.Refusal("a group can only gain fields: an older reader would take this for the next entry");
    }

    /// <summary>If entries could take no bytes, a short message could make its reader count through millions.</summary>
    public static void CheckEntry(XElement element, Block entry)
    {
        if (entry.Sections.Count == 0 && entry.Fields.All(field => field.SinceVersion > BirthOf(element)))
            throw element.Refusal("a group needs a field, group or data from its first version on");
    }

    /// <summary>The first version in which a message or group exists.</summary>
    private static int BirthOf(XElement block) =>
        block.AncestorsAndSelf().Where(element => element.Parent is not null).Max(element => element.SinceVersion());
}
