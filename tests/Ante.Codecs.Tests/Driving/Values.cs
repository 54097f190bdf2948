using System.Globalization;
using System.Reflection;

namespace Ante.Codecs.Tests.Driving;

/// <summary>
/// A message's values as text, by paths such as <c>Changes[1].Bid.Price</c>. A group's own path holds its count, and data is hex.
/// </summary>
internal sealed class Values : Dictionary<string, string>
{
    public const string Absent = "absent";

    public int CountAt(string path) => int.Parse(this[path], CultureInfo.InvariantCulture);

    public void Put(string path, object value)
    {
        if (value is null or Enum or IConvertible || IsText(value.GetType()))
        {
            Add(path, TextOf(value));
            return;
        }

        foreach (var member in MembersOf(value.GetType()))
            Put(PathOf(path, member), value.GetType().GetProperty(member.Name).GetValue(value));
    }

    public object Get(string path, Type type)
    {
        if (Nullable.GetUnderlyingType(type) is { } present)
            return this[path] == Absent ? null : Get(path, present);
        if (type.IsEnum)
            return Enum.Parse(type, this[path]);
        if (type.IsPrimitive)
            return Convert.ChangeType(this[path], type, CultureInfo.InvariantCulture);
        if (IsText(type))
            return Reflect.Constructor<Func<ReadOnlySpan<char>, object>>(type)(this[path]);
        return Activator.CreateInstance(type, [.. MembersOf(type).Select(part => Get(PathOf(path, part), part.ParameterType))]);
    }

    private static string TextOf(object value) => value switch
    {
        null => Absent,
        Enum => string.Join(",", value.ToString().Split(", ").Order(StringComparer.Ordinal)),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture),
    };

    private static bool IsText(Type type) => type.GetField("MaxLength") is not null;

    private static ParameterInfo[] MembersOf(Type record) => record.GetConstructors().Single().GetParameters();

    /// <summary>A named number is a record of one value, which the real tool knows as a bare number.</summary>
    private static string PathOf(string path, ParameterInfo member) =>
        member.Member.DeclaringType.StructLayoutAttribute.Pack == 1 ? $"{path}.{member.Name}" : path;
}
