using System.Net;

namespace Ante.Client;

/// <summary>One server, or one cluster, and the classes that trade there.</summary>
/// <param name="Folders">Its servers' data directories, for the operator's commands. A member's file has none.</param>
/// <param name="ResponsePort">Its servers' <c>response-port</c>, if the member is to ask for its events there.</param>
internal sealed record Partition(
    string Name, IReadOnlyList<IPEndPoint> Servers, IReadOnlyList<string> Classes, IReadOnlyList<string> Folders, int? ResponsePort = null);

/// <summary>A venue's partitions, and which classes trade on each. Give it to a client as <see cref="ClientOptions.Venue"/>.</summary>
public sealed class VenueFile
{
    /// <summary>Among a partition's classes, it stands for all that the file does not name.</summary>
    internal const string AllOthers = "*";

    internal const int MaxPartitions = 16;

    internal static readonly TextLimit Limit = TextLimit.OfLength("a venue file", 1 << 20);

    private readonly Dictionary<ClassName, int> places = [];
    private readonly int? placeOfOthers;

    internal VenueFile(IReadOnlyList<Partition> partitions, string? path)
    {
        (Partitions, Path) = (partitions, path);
        foreach (var (place, partition) in partitions.Index())
        {
            foreach (var name in partition.Classes)
            {
                if (name == AllOthers)
                    placeOfOthers = place;
                else
                    places[new ClassName(name)] = place;
            }
        }
    }

    internal IReadOnlyList<Partition> Partitions { get; }

    internal string? Path { get; }

    /// <summary>Reads a venue file, and looks up its hosts.</summary>
    /// <exception cref="FormatException">It is not a venue file. The message names the line and the cause.</exception>
    /// <exception cref="IOException">It cannot be read.</exception>
    public static VenueFile Read(string path) => From(() => SavedText.Read(path, Limit), path);

    /// <summary>The same from the file's text.</summary>
    /// <exception cref="FormatException">It is not a venue file. The message names the line and the cause.</exception>
    public static VenueFile Parse(string text) => From(
        () =>
        {
            using var reader = new LineReader(text, Limit);
            return reader.ReadToEnd();
        },
        path: null);

    internal static VenueFile From(Func<SavedText> read, string? path)
    {
        try
        {
            return new VenueFileReader(read().Text, path).Read();
        }
        catch (TextException problem)
        {
            throw new FormatException(problem.In(path ?? "venue"));
        }
    }

    internal bool Names(in ClassName name) => places.ContainsKey(name);

    /// <summary>Null if the file gives the class no partition.</summary>
    internal int? PlaceOf(in ClassName name) => places.TryGetValue(name, out var place) ? place : placeOfOthers;
}
