using System.Reflection;
using System.Text.RegularExpressions;

namespace Ante.Market.Tests.Snapshots;

/// <summary>
/// No script can show that a field which it never uses is saved. So every field that can hold the market's state must be listed in
/// <c>state.txt</c> as saved, derived from what is saved, or scratch that no command leaves anything in.
/// </summary>
public partial class StateInventoryTests
{
    private const BindingFlags Fields = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    [Test]
    public void Every_field_of_the_market_is_accounted_for_in_snapshots()
    {
        var listed = File.ReadLines(Repo.PathOf("tests/Ante.Market.Tests/Snapshots/state.txt"))
            .Where(line => line.Length > 0 && line[0] != '#')
            .Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            .ToList();
        Assert.That(listed.Select(words => words[0]), Is.All.AnyOf("saved", "derived", "scratch"));

        var accounted = listed.SelectMany(words => words[2..].Select(field => $"{words[1]}.{field}")).ToList();

        // A quote board's fields lie behind a pointer.
        var seen = new HashSet<Type>();
        var actual = typeof(Books.QuoteBoard).GetNestedTypes(BindingFlags.NonPublic).Prepend(typeof(Processor))
            .SelectMany(type => StateIn(type, seen))
            .ToList();
        if (string.Join(' ', actual.Except(accounted)) is { Length: > 0 } unlisted)
            Assert.Fail($"Save these in MarketSnapshot unless they need not be, and list them in state.txt: {unlisted}");
        if (string.Join(' ', accounted.Except(actual)) is { Length: > 0 } gone)
            Assert.Fail($"These are gone, so take them out of state.txt: {gone}");
    }

    private static IEnumerable<string> StateIn(Type type, HashSet<Type> seen)
    {
        var parts = type.HasElementType ? [type.GetElementType()] : type.GenericTypeArguments;
        var own = type.IsGenericType ? type.GetGenericTypeDefinition() : type;
        var isOurs = !type.HasElementType && !type.IsEnum && !type.IsGenericParameter && type.Assembly == typeof(Processor).Assembly;
        var fields = isOurs && seen.Add(own) ? own.GetFields(Fields) : [];

        // A reference to another part of the market holds no state itself.
        var names = fields.Where(
            field =>
                !(field.FieldType.Assembly == typeof(Processor).Assembly && field.FieldType is { IsClass: true, HasElementType: false }))
            .Select(field => $"{own.Name.Split('`')[0]}.{SourceName().Match(field.Name).Value}");
        return [.. names, .. parts.Concat(fields.Select(field => field.FieldType)).SelectMany(part => StateIn(part, seen))];
    }

    [GeneratedRegex(@"\w+")]
    private static partial Regex SourceName();
}
